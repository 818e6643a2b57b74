package table

import (
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// unwrapRows undoes what hides a table's cells: the quotes and the padding that
// a spreadsheet adds to a table pasted into one column, or the brackets of printed tuples.
func unwrapRows(d *draft.Draft) {
	if strings.HasPrefix(d.Text, "[(") && strings.Contains(scan.Head(scan.FirstLine(d.Text), 500), "), (") {
		d.Text = strings.ReplaceAll(d.Text, "), (", ")\n(") // a list that Python printed
	}
	lines := sampleLines(d.Text)
	for _, unwrap := range []func(string) (string, bool){unquotedRow, unbracketedRow, unpaddedRow, tupleNamesRow, separatedBy("\u00a0"), separatedBy("::")} {
		wrapped := scan.CountFunc(lines, func(line string) bool { _, is := unwrap(line); return is })
		if wrapped < 2 || wrapped < len(lines)-1 {
			continue
		}
		var text strings.Builder
		for line := range strings.Lines(d.Text) {
			inner, _ := unwrap(strings.TrimSuffix(line, "\n"))
			text.WriteString(inner + "\n")
		}
		d.Text = text.String()
		d.Note("The rows are tidied before they are split, so that the first is %s.", report.Quote(scan.FirstLine(scan.AfterComments(d.Text))))
		return
	}
}

func unquotedRow(line string) (string, bool) {
	bare := strings.TrimRight(line, ",; ")
	if len(bare) < 2 || bare[0] != '"' || bare[len(bare)-1] != '"' {
		return line, false
	}
	inner := bare[1 : len(bare)-1]
	if strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) || !strings.ContainsAny(inner, ",;\t") {
		return line, false
	}
	return strings.ReplaceAll(inner, `""`, `"`), true
}

func unbracketedRow(line string) (string, bool) {
	bare := strings.TrimRight(scan.Trim(line), ",")
	inner := strings.TrimRight(strings.TrimLeft(bare, "(["), ")]")
	if len(inner) > len(bare)-2 || strings.ContainsAny(inner, "()[]") || !strings.ContainsAny(inner, ", ") ||
		strings.IndexAny(bare, "([") != 0 {
		return line, false
	}
	return inner, true
}

// unpaddedRow takes off the semicolons of "a,b;;", or the commas of "a;b,,".
func unpaddedRow(line string) (string, bool) {
	for _, marks := range [...][2]string{{";", ", \t"}, {",", "; \t"}} {
		bare := strings.TrimRight(line, marks[0])
		if bare != line && !strings.Contains(bare, marks[0]) && strings.ContainsAny(bare, marks[1]) {
			return bare, true
		}
	}
	return line, false
}

// tupleNamesRow puts tabs into "(0, 0) (0, 1) {}", as NetworkX writes a grid.
func tupleNamesRow(line string) (string, bool) {
	if !strings.HasPrefix(line, "(") || !strings.Contains(line, ") (") {
		return line, false
	}
	return strings.Replace(line, ") ", ")\t", 2), true
}

// separatedBy takes a web page's no-break spaces, or MovieLens's "::", for separators where a row has no others.
func separatedBy(mark string) func(string) (string, bool) {
	return func(line string) (string, bool) {
		if !strings.Contains(line, mark) || strings.ContainsAny(line, " \t,;|") {
			return line, false
		}
		return strings.ReplaceAll(line, mark, " "), true
	}
}
