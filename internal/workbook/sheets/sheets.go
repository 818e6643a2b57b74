// Package sheets turns a workbook into a zip of CSV files, one for each sheet,
// which package format reads like any other archive. It stands apart so that
// excelize is linked only where a workbook is opened.
package sheets

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"

	"larkspur/internal/archive"
)

// Convert takes an .xlsx or .ods workbook, which may itself be gzipped or
// zipped. Cells are taken as stored, not as shown, so no weight is rounded.
func Convert(data []byte, limit int64) ([]byte, error) {
	converted, err := convert(data, limit)
	if err != nil {
		return nil, fmt.Errorf("the workbook cannot be read: %w", err)
	}
	return converted, nil
}

func convert(data []byte, limit int64) ([]byte, error) {
	bundle, err := archive.Open(archive.File{Content: string(data)}, limit)
	if err != nil {
		return nil, err
	}
	if !bundle.Workbook {
		return nil, errors.New("it has no sheets")
	}
	read := readXLSX
	if bundle.Format == archive.ODS {
		read = readODS
	}
	b := &book{room: limit}
	if err := read(bundle.Files[0].Content, b); err != nil {
		return nil, err
	}
	return b.pack(bundle.Format)
}

// book gathers sheets as CSV text, within a limit of size.
type book struct {
	sheets []*sheet
	room   int64
	// out writes to the last sheet.
	out *csv.Writer
}

type sheet struct {
	name   string
	hidden bool
	text   bytes.Buffer
}

func (b *book) addSheet(name string, hidden bool) error {
	if len(b.sheets) == archive.MaxFiles {
		return fmt.Errorf("it has more than %d sheets, which is the limit", archive.MaxFiles)
	}
	s := &sheet{name: name, hidden: hidden}
	b.sheets, b.out = append(b.sheets, s), csv.NewWriter(&s.text)
	return nil
}

// addRows adds copies of a row to the last sheet. Empty rows are kept, so that
// a line of the CSV is a row of the sheet.
func (b *book) addRows(cells []string, copies int64) error {
	if copies == 0 {
		return nil
	}
	text := &b.sheets[len(b.sheets)-1].text
	start := text.Len()
	if err := b.out.WriteAll([][]string{cells}); err != nil {
		return err
	}
	line := text.Bytes()[start:]
	if copies > b.room/int64(len(line)) {
		return archive.ErrTooLarge
	}
	b.room -= copies * int64(len(line))
	text.Write(bytes.Repeat(line, int(copies-1)))
	return nil
}

// pack puts the visible sheets first.
func (b *book) pack(format string) ([]byte, error) {
	var packed bytes.Buffer
	out := zip.NewWriter(&packed)
	for _, hidden := range []bool{false, true} {
		for _, s := range b.sheets {
			if s.hidden != hidden {
				continue
			}
			file, err := out.CreateHeader(&zip.FileHeader{Name: s.name, Method: zip.Store})
			if err == nil {
				_, err = s.text.WriteTo(file)
			}
			if err != nil {
				return nil, fmt.Errorf("sheet %q: %w", s.name, err)
			}
			s.text = bytes.Buffer{}
		}
	}
	err := errors.Join(out.SetComment(archive.SheetsComment+format), out.Close())
	return packed.Bytes(), err
}
