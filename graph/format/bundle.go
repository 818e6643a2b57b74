package format

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"sort"
	"strings"

	"larkspur/internal/archive"
)

func unpack(data []byte, name string, c Choices) (archive.Bundle, error) {
	limit := archive.Limit(c.Limits == limitsOff)
	if int64(len(data)) > limit {
		return archive.Bundle{}, refuse(0, "%v", archive.ErrTooLarge)
	}
	bundle, err := archive.Open(archive.File{Name: name, Content: string(data)}, limit)
	switch {
	case err != nil:
		return bundle, refuse(0, "%v", err)
	case bundle.Workbook:
		return bundle, ErrWorkbook
	case len(bundle.Files) > 1:
		bundle.Files = slices.DeleteFunc(bundle.Files, func(f archive.File) bool { return trim(f.Content) == "" })
	}
	if len(bundle.Files) == 0 {
		return bundle, refuse(0, "the archive or workbook is empty, so it has no edges")
	}
	return bundle, nil
}

// sheetChoices lays over c what is known of a workbook's sheets.
func sheetChoices(bundle archive.Bundle, c Choices) Choices {
	if bundle.Sheets {
		c.Encoding, c.Separator = "utf-8", cmp.Or(c.Separator, byComma.name)
	}
	return c
}

// readBundle reads the likeliest file of an archive, or sheet of a workbook,
// as the network, and adds the table of nodes that may lie beside it.
func readBundle(bundle archive.Bundle, c Choices) (*Network, error) {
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
		d.reading.Used.Encoding, d.reading.Used.Separator = "", ""
	}
	if len(names) > 1 {
		d.reading.Sheets, d.reading.Used.Sheet = names, file.Name
	}
	if err != nil {
		return nil, inFile(withReading(err, d.reading), file.Name, len(names) > 1)
	}
	if len(names) > 1 {
		d.note("The edges are read from %s, one of %d; choose the sheet to read another.", quote(file.Name), len(names))
		d.addNodeTables(bundle, file)
	}
	network, err := d.finish()
	if err == nil && bundle.Sheets {
		network.Info.Format = "xlsx"
	}
	return network, err
}

func inFile(err error, name string, several bool) error {
	if refusal := (*Error)(nil); several && errors.As(err, &refusal) {
		refusal.Message = quote(name) + ", " + refusal.Message
	}
	return err
}

func candidates(files []archive.File, names []string, chosen string) ([]archive.File, error) {
	if chosen == "" {
		return byPromise(files), nil
	}
	i := findColumn(names, chosen)
	if i < 0 {
		return nil, refuse(0, "there is no sheet or file %s; there are %s", quote(chosen), quoteAll(names))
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
	d := newDraft(name, Choices{})
	text, err := d.decode(head(file.Content, 1<<12))
	if d.text = text; err != nil {
		return score
	}
	if d.findReader().name != edgeList {
		return score + 6
	}
	if t, err := newTable(d); err == nil && slices.ContainsFunc(t.rows, func(r row) bool { return namesEnds(r.cells) }) {
		return score + 6
	}
	return score
}

// readFirst passes over files that hold no network, but not over one that has
// a fault: reading another in its place would hide that.
func readFirst(files []archive.File, c Choices) (first *draft, file archive.File, firstErr error) {
	for i, candidate := range files {
		d, err := readFile(candidate.Content, candidate.Name, c)
		if err == nil || len(d.edges) > 0 {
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
func (d *draft) addNodeTables(bundle archive.Bundle, edges archive.File) {
	for _, file := range bundle.Files {
		if file.Name == edges.Name || len(d.declared) > 0 {
			continue
		}
		nodes, err := readNodeTable(file, sheetChoices(bundle, Choices{}))
		if err != nil || !nodes.namesNodes() {
			continue
		}
		key, matches := nodes.keyColumn(func(name string) bool { return d.ids.has(name) })
		if 2*matches < len(d.ids.names) {
			continue
		}
		for _, cells := range nodes.rows {
			if id := cellAt(cells, key); id != "" {
				d.describe(d.declare(id, 0), nodes.fields(cells, key))
			}
		}
		d.note("Nodes, labels and attributes are read from %s.", quote(file.Name))
	}
}
