// Package format reads networks from the files that people have, and writes
// them back with their communities.
//
// Content decides a file's format; its name is a hint. Every guess and every
// change is told in a note, and Choices overrule the guesses.
package format

import (
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/text"
)

// Read reads a network from a file's bytes, which may be gzipped or zipped.
// The name may be empty. A refusal is an *Error, or ErrWorkbook.
func Read(data []byte, name string, c report.Choices) (*draft.Network, error) {
	c, err := report.Checked(c)
	if err != nil {
		return nil, err
	}
	bundle, err := text.Unpack(data, name, c)
	if err != nil {
		return nil, err
	}
	return readBundle(bundle, c)
}
