package format

import (
	"cmp"
	"errors"
	"slices"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/format/internal/syntax/dimacs"
	"larkspur/graph/format/internal/syntax/dl"
	"larkspur/graph/format/internal/syntax/dot"
	"larkspur/graph/format/internal/syntax/gdf"
	"larkspur/graph/format/internal/syntax/gml"
	"larkspur/graph/format/internal/syntax/json"
	"larkspur/graph/format/internal/syntax/lgl"
	"larkspur/graph/format/internal/syntax/metis"
	"larkspur/graph/format/internal/syntax/mtx"
	"larkspur/graph/format/internal/syntax/pajek"
	"larkspur/graph/format/internal/syntax/tgf"
	"larkspur/graph/format/internal/syntax/vna"
	"larkspur/graph/format/internal/syntax/xml"
	"larkspur/graph/format/internal/table"
)

// reader is one format. A new format is a package under internal/syntax, an
// entry here, and its name in internal/report/formats.go.
type reader struct {
	name string
	// sniff recognises the format by its content. The tables have none: they
	// are what is left, and table.Read tells them apart.
	sniff func(d *draft.Draft, start string) bool
	read  func(*draft.Draft) error
}

var readers = []reader{
	{report.EdgeList, nil, table.Read},
	{report.AdjacencyMatrix, nil, table.Read},
	{report.AdjacencyList, nil, table.Read},
	{"ncol", nil, table.Read},
	{report.SIF, nil, table.Read},
	{"graphml", xml.Sniff, xml.Read},
	{"gexf", nil, xml.Read},
	{"json", json.Sniff, json.Read},
	{"mtx", mtx.Sniff, mtx.Read},
	{"pajek", pajek.Sniff, pajek.Read},
	{"gml", gml.Sniff, gml.Read},
	{"dot", dot.Sniff, dot.Read},
	{"dl", dl.Sniff, dl.Read},
	{"gdf", gdf.Sniff, gdf.Read},
	{"dimacs", dimacs.Sniff, dimacs.Read},
	{"tgf", tgf.Sniff, tgf.Read},
	{"lgl", lgl.Sniff, lgl.Read},
	{"vna", vna.Sniff, vna.Read},
	{"metis", metis.Sniff, metis.Read},
}

func findReader(d *draft.Draft) reader {
	if i := slices.IndexFunc(readers, func(r reader) bool { return r.name == d.Choices.Format }); i >= 0 {
		return readers[i]
	}
	c, start := d.Choices, scan.AfterComments(d.Text)
	if c.Separator == "" && c.Source == "" && c.Target == "" {
		for _, r := range readers {
			if r.sniff != nil && r.sniff(d, start) {
				return r
			}
		}
	}
	return readers[0]
}

// readFile reads one unpacked file, as far as the draft of its network.
func readFile(content, name string, c report.Choices) (*draft.Draft, error) {
	d, err := read(content, name, c)
	if better := (draft.BetterWeight{}); errors.As(err, &better) {
		c.Weight = better.Name
		d, err = read(content, name, c)
	}
	if err == nil && len(d.Edges) == 0 {
		err = d.NoEdges()
	}
	return d, report.WithReading(err, d.Reading)
}

func read(content, name string, c report.Choices) (*draft.Draft, error) {
	d, err := draft.Open(content, name, c)
	if err != nil {
		return d, err
	}
	d.Reading.Preview = scan.FirstLines(d.Text)
	chosen := findReader(d)
	d.Reading.Used.Format = chosen.name
	if err = chosen.read(d); err == nil && d.Err == nil {
		d.DeclareModesByAttribute()
	}
	return d, cmp.Or(d.Err, err)
}
