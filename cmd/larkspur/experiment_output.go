package main

import (
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"larkspur/engine/experiment"
)

func describeExperiments(w io.Writer) {
	fmt.Fprintln(w, "Kinds, each with its presets. What you leave out comes from a kind's first.")
	for _, kind := range experiment.Kinds() {
		fmt.Fprintf(w, "\n%s: %s\n", kind.Name, kind.Title)
		writeWrapped(w, "  ", kind.Summary)
		if kind.Values != "" {
			writeEntry(w, "--values", kind.Values)
		}
		writeOptions(w, kind.Options[2:]) // runs and seed have flags
		for _, preset := range experiment.Presets() {
			if preset.Quick.Kind == kind.Name {
				writeEntry(w, preset.Name, "Preset: "+strings.TrimSuffix(preset.Title+"; "+preset.Source, "; ")+".")
			}
		}
	}
}

func writeReport(c *console, r experiment.Report, format string) error {
	switch {
	case format == "json":
		return c.writeJSON(r)
	case r.Done == 0:
		return nil
	case format == "text":
		return c.write(textReport(r))
	case r.Stability != nil:
		c.notes(r.Stability.Verdict)
	}
	if format == "csv" {
		return c.write([]byte(r.CSV()))
	}
	if r.Stability == nil {
		return nil
	}
	return c.write([]byte(r.Stability.CSV()))
}

func textReport(r experiment.Report) []byte {
	var text bytes.Buffer
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	cells := make([]string, len(r.Columns))
	for i, column := range r.Columns {
		cells[i] = column.Label
	}
	fmt.Fprintln(table, strings.Join(cells, "\t"))
	for _, row := range r.Rows {
		for i, column := range r.Columns {
			cells[i] = cellText(row[column.Name], column)
		}
		fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	_ = table.Flush() // a buffer cannot fail
	if s := r.Stability; s != nil {
		fmt.Fprintln(&text)
		writeWrapped(&text, "", s.Verdict)
		fmt.Fprintf(&text, "The consensus has Q = %.4f. Communities: %d; --format nodes lists them.\n", s.Modularity, s.Communities)
	}
	return text.Bytes()
}

func cellText(value any, column experiment.Column) string {
	x, isNumber := value.(float64)
	switch {
	case value == nil:
		return "-"
	case !isNumber:
		return strings.Map(printable, fmt.Sprint(value))
	case column.Places == 0:
		return plain(x)
	case column.Spread:
		return "±" + strconv.FormatFloat(x, 'f', column.Places, 64)
	}
	return strconv.FormatFloat(x, 'f', column.Places, 64)
}
