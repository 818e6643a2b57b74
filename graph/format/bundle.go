package format

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"sort"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/format/internal/table"
	"larkspur/graph/format/internal/text"
	"larkspur/internal/archive"
)

// sheetChoices lays over c what is known of a workbook's sheets.
func sheetChoices(bundle archive.Bundle, c report.Choices) report.Choices {
	if bundle.Sheets {
		c.Encoding, c.Separator = "utf-8", cmp.Or(c.Separator, scan.ByComma.Name)
	}
	return c
}

// readBundle reads the likeliest file of an archive, or sheet of a workbook,
// as the network, and adds the table of nodes that may lie beside it.
func readBundle(bundle archive.Bundle, c report.Choices) (*draft.Network, error) {
	var names []string
	for _, file := range bundle.Files {
		names = append(names, file.Name)
	}
	files, err := candidates(bundle.Files, names, c.Sheet)
	if err != nil {
		return nil, err
	}
	d, file, err := readFirst(files, sheetChoices(bundle, c))
	if bundle.Sheets {
		d.Reading.Used.Encoding, d.Reading.Used.Separator = "", ""
	}
	if len(names) > 1 {
		d.Reading.Sheets, d.Reading.Used.Sheet = names, file.Name
	}
	if err != nil {
		return nil, inFile(report.WithReading(err, d.Reading), file.Name, len(names) > 1)
	}
	if len(names) > 1 {
		d.Note("The edges are read from %s, one of %d; choose the sheet to read another.", report.Quote(file.Name), len(names))
		addNodeTables(d, bundle, file)
	}
	network, err := d.Finish()
	if err == nil && bundle.Sheets {
		network.Info.Format = bundle.Format
	}
	return network, err
}

func inFile(err error, name string, several bool) error {
	if refusal := (*report.Error)(nil); several && errors.As(err, &refusal) {
		refusal.Message = report.Quote(name) + ", " + refusal.Message
	}
	return err
}

func candidates(files []archive.File, names []string, chosen string) ([]archive.File, error) {
	if chosen == "" {
		return byPromise(files), nil
	}
	i := scan.FindColumn(names, chosen)
	if i < 0 {
		return nil, report.Refuse(0, "there is no sheet or file %s; there are %s", report.Quote(chosen), report.QuoteAll(names))
	}
	return files[i : i+1], nil
}

// byPromise puts the likeliest file first, and keeps equals in their order.
func byPromise(files []archive.File) []archive.File {
	if len(files) == 1 {
		return files
	}
	sorted, scores := slices.Clone(files), map[string]int{}
	for i, file := range files {
		scores[file.Name] = promise(file)*len(files) - i
	}
	sort.Slice(sorted, func(i, j int) bool { return scores[sorted[i].Name] > scores[sorted[j].Name] })
	return sorted
}

// promise rates a file as the one with the edges, by its name and its first rows.
func promise(file archive.File) int {
	name, score := strings.ToLower(path.Base(file.Name)), 0
	for points, words := range map[int]string{
		-8: "readme licen citation meta. about notes info legend codebook",
		-4: "node vertex vertices attribute knoten nodos .clu .vec",
		2:  "edge link kanten arista arête out. ties relation matrix adjacency",
	} {
		if slices.ContainsFunc(strings.Fields(words), func(word string) bool { return strings.Contains(name, word) }) {
			score += points
		}
	}
	d, err := draft.Open(scan.Head(file.Content, 1<<12), name, report.Choices{})
	if err != nil {
		return score
	}
	if findReader(d).name != report.EdgeList || table.HasEdgeHeader(d) {
		return score + 6
	}
	return score
}

// readFirst passes over files that hold no network, but not over one that has
// a fault: reading another in its place would hide that.
func readFirst(files []archive.File, c report.Choices) (first *draft.Draft, file archive.File, firstErr error) {
	for i, candidate := range files {
		d, err := readFile(candidate.Content, candidate.Name, c)
		if err == nil || len(d.Edges) > 0 {
			return d, candidate, err
		}
		if i == 0 {
			first, firstErr = d, err
		}
		if promise(candidate) >= 6 {
			break
		}
	}
	return first, files[0], firstErr
}

// addNodeTables takes labels and attributes from the other files whose header
// names a column of ids.
func addNodeTables(d *draft.Draft, bundle archive.Bundle, edges archive.File) {
	for _, file := range bundle.Files {
		if file.Name == edges.Name || len(d.Declared) > 0 {
			continue
		}
		table.AddNodes(d, file, sheetChoices(bundle, report.Choices{}))
	}
}

// sideFile returns the file of an archive, or the sheet, that is least like a table of edges.
func sideFile(data []byte, name string) (archive.File, report.Choices, error) {
	bundle, err := text.Unpack(data, name, report.Choices{})
	if err != nil {
		return archive.File{}, report.Choices{}, err
	}
	files := byPromise(bundle.Files)
	for len(files) > 1 && strings.Contains(strings.ToLower(files[len(files)-1].Name), "readme") {
		files = files[:len(files)-1]
	}
	file := files[len(files)-1]
	return file, sheetChoices(bundle, report.Choices{}), nil
}
