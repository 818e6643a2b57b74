package format

import (
	"strings"

	"larkspur/graph"
	"larkspur/internal/archive"
)

const severalGraphs = "The file holds several graphs; the first is read."

type separator struct {
	name string
	mark byte
}

var byTab = separator{"tab", '\t'}
var separators = []separator{byTab, {"comma", ','}, {"semicolon", ';'}, {"space", ' '}}

type reader struct {
	name string
	read func(*draft) error
}

func readerNames() []string                   { return []string{"edgelist", "json"} }
func encodingNames() []string                 { return []string{"utf-8"} }
func separatorNames() []string                { return []string{"tab", "comma", "semicolon", "space"} }
func usualEncoding(s string) string           { return s }
func readerByExtension(string) (reader, bool) { return reader{}, false }
func isNeverWeight(string) bool               { return false }
func weightRank(name string) int              { return map[string]int{"weight": 2, "value": 1}[name] }

func unpack(data []byte, name string, _ Choices) (archive.Bundle, error) {
	return archive.Open(archive.File{Name: name, Content: string(data)}, archive.Limit(false))
}

func readBundle(b archive.Bundle, c Choices) (*Network, error) {
	if b.Workbook || len(b.Files) == 0 {
		return nil, ErrWorkbook
	}
	d, err := readFile(b.Files[0].Content, b.Files[0].Name, c)
	if err != nil {
		return nil, err
	}
	return d.finish()
}

func (d *draft) decode(s string) (string, error) { return strings.TrimPrefix(s, "\ufeff"), nil }

func (d *draft) findReader() (reader, error) {
	if strings.HasPrefix(trim(d.text), "{") {
		return reader{"json", readJSON}, nil
	}
	return reader{"edgelist", func(d *draft) error {
		for number, line := range numberedLines(d.text) {
			if cells := append(plainCells(line), ""); len(cells) > 2 && !strings.EqualFold(cells[0], "source") && line[0] != '#' {
				d.weighted(d.node(cells[0]), d.node(cells[1]), cells[2], number)
			}
		}
		return nil
	}}, nil
}

func plainCells(line string) []string {
	for _, s := range separators {
		if strings.Contains(line, string(s.mark)) {
			return strings.Split(line, string(s.mark))
		}
	}
	return nil
}

// ReadGroups reads known groups as pairs of node and group.
func ReadGroups(data []byte, _ string) (pairs [][2]string, err error) {
	for _, line := range numberedLines(string(data)) {
		if cells := plainCells(line); len(cells) > 1 {
			pairs = append(pairs, [2]string{cells[0], cells[1]})
		}
	}
	return pairs, nil
}

// ReadAttributes reads a table with a row for each node.
func ReadAttributes(data []byte, name string, g *graph.Graph, known []Attribute) (attributes []Attribute, notes []string, err error) {
	return known, nil, refuse(0, "tables of attributes cannot be read yet")
}
