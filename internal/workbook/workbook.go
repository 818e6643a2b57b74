// Package workbook has the readers of package format, able to open workbooks
// too. It links excelize, which the page fetches only for a workbook.
package workbook

import (
	"errors"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/internal/archive"
	"larkspur/internal/workbook/sheets"
)

// Read is format.Read.
func Read(data []byte, name string, c format.Choices) (network *format.Network, err error) {
	err = opening(data, archive.Limit(c.Limits == "off"), func(data []byte) error {
		network, err = format.Read(data, name, c)
		return err
	})
	return network, err
}

// ReadGroups is format.ReadGroups.
func ReadGroups(data []byte, name string) (pairs [][2]string, err error) {
	err = opening(data, archive.Limit(false), func(data []byte) error {
		pairs, err = format.ReadGroups(data, name)
		return err
	})
	return pairs, err
}

// ReadAttributes is format.ReadAttributes.
func ReadAttributes(data []byte, name string, g *graph.Graph, known []format.Attribute) (attributes []format.Attribute, notes []string, err error) {
	err = opening(data, archive.Limit(false), func(data []byte) error {
		attributes, notes, err = format.ReadAttributes(data, name, g, known)
		return err
	})
	return attributes, notes, err
}

// opening calls read again with a workbook's sheets, if that is what it lacked.
func opening(data []byte, limit int64, read func([]byte) error) error {
	err := read(data)
	if !errors.Is(err, format.ErrWorkbook) {
		return err
	}
	if data, err = sheets.Convert(data, limit); err != nil {
		return err
	}
	return read(data)
}
