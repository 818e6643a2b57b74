// Package format reads networks from the files that people have, and writes
// them back with their communities.
//
// Content decides a file's format; its name is a hint. Every guess and every
// change is told in a note, and Choices overrule the guesses.
package format

import (
	"errors"

	"larkspur/graph"
)

// Network is a graph with all else that its file held.
type Network struct {
	Graph      *graph.Graph `json:"-"`
	Info       Info         `json:"info"`
	Attributes []Attribute  `json:"attributes"`
	// Positions holds x and y for each node, with y downwards, or is nil.
	Positions []float32 `json:"-"`
	Reading   Reading   `json:"reading"`
	// Run is set where the file was a saved run.
	Run *Run `json:"run,omitempty"`
}

// Info says what was read.
type Info struct {
	Format string `json:"format"`
	Nodes  int    `json:"nodes"`
	// Edges counts distinct pairs, self-loops included; Weight is their sum.
	Edges  int     `json:"edges"`
	Weight float64 `json:"weight"`
	// Notes holds a sentence on every guess and every change.
	Notes []string `json:"notes"`
}

// Attribute is a property of nodes, with a value for each node of the graph.
// An empty value is a missing one.
type Attribute struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// Reading says how a file was read, so that a person can check and change it.
type Reading struct {
	// Summary is one line, such as "6 nodes, 7 edges, 3 repeated pairs merged".
	Summary string `json:"summary"`
	// Used holds the choices that bear on this file, as given or as guessed.
	Used Choices `json:"used"`
	// Columns names a table's columns, or the numeric attributes of edges.
	Columns []string `json:"columns,omitempty"`
	// Sheets names the sheets of a workbook or the files of an archive.
	Sheets []string `json:"sheets,omitempty"`
	// Preview holds a table's first rows, or the first lines of other files.
	Preview [][]string `json:"preview,omitempty"`
	// Alternatives are the other readings of whatever reads two ways.
	Alternatives []Fix `json:"alternatives,omitempty"`
}

// Read reads a network from a file's bytes, which may be gzipped or zipped.
// The name may be empty. A refusal is an *Error, or ErrWorkbook.
func Read(data []byte, name string, c Choices) (*Network, error) {
	c, err := c.checked()
	if err != nil {
		return nil, err
	}
	bundle, err := unpack(data, name, c)
	if err != nil {
		return nil, err
	}
	return readBundle(bundle, c)
}

// readFile reads one unpacked file, as far as the draft of its network.
func readFile(content, name string, c Choices) (*draft, error) {
	d := newDraft(name, c)
	err := d.read(content)
	if better := (betterWeight{}); errors.As(err, &better) {
		c.Weight = better.name
		d = newDraft(name, c)
		err = d.read(content)
	}
	if err == nil && len(d.edges) == 0 {
		err = d.noEdges()
	}
	return d, withReading(err, d.reading)
}

func (d *draft) read(content string) error {
	text, err := d.decode(content)
	if err != nil {
		return err
	}
	d.text = text
	d.reading.Preview = firstLines(text)
	chosen := d.findReader()
	d.reading.Used.Format = chosen.name
	if err := chosen.read(d); d.err == nil {
		return err
	}
	return d.err
}
