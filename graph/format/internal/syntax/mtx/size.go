package mtx

import (
	"strings"

	"larkspur/graph/format/internal/scan"
)

// size is the line that gives the numbers of rows, of columns and, in a sparse file, of entries.
type size struct{ rows, columns, entries int }

func parseSize(line string) (s size, numbers int) {
	cells := strings.Fields(scan.Head(line, 100))
	if len(cells) < 2 || len(cells) > 3 || !scan.All(cells, scan.IsWhole) {
		return s, 0
	}
	return size{scan.DeclaredCount(cells[0]), scan.DeclaredCount(cells[1]), scan.DeclaredCount(scan.CellAt(cells, 2))}, len(cells)
}

// counts reports whether a text has a line for each entry.
func (s size) counts(entries string) bool {
	count := 0
	for _, line := range scan.NumberedLines(entries) {
		if line != "" && !scan.IsMarked(line) {
			count++
		}
		if count > s.entries {
			break
		}
	}
	return count > 0 && count == s.entries
}

// holds reports whether the first entries lie within the matrix, and how many cells the last of them has.
func (s size) holds(entries string) (within bool, width int) {
	rows := scan.Rows(entries, scan.Spaced, scan.Row{})
	for read := 0; read < scan.SampleRows && rows.Next(); read++ {
		if rows.Marked {
			continue
		}
		if !s.has(scan.DeclaredCount(rows.Cells[0]), scan.DeclaredCount(scan.CellAt(rows.Cells, 1))) {
			return false, len(rows.Cells)
		}
		width = len(rows.Cells)
	}
	return true, width
}

func (s size) has(row, column int) bool {
	return row >= 1 && row <= s.rows && column >= 1 && column <= s.columns
}

// lacksOnlyBanner recognises a sparse file by a first line that fits the rest.
// Without the extension, a few lines are too little, and a square matrix is left to be a list of edges.
func lacksOnlyBanner(start string, hinted bool) bool {
	first, rest, _ := strings.Cut(start, "\n")
	s, numbers := parseSize(first)
	if numbers < 3 || !hinted && (s.rows == s.columns || s.entries < 8) {
		return false
	}
	within, width := s.holds(rest)
	return within && (width <= 3 && s.counts(rest) || hinted && width == 2)
}

// startsWithSize tells a sparse file's line of sizes from its first entry.
func startsWithSize(start string) bool {
	first, rest, _ := strings.Cut(start, "\n")
	s, numbers := parseSize(first)
	within, width := s.holds(rest)
	if numbers < 3 {
		return numbers == 2 && within && (s.rows == s.columns || width > 2)
	}
	return within || width == 2 || min(s.rows, s.columns) > 1 && (s.rows == s.columns || s.counts(rest))
}

// commentedSize finds among the comments a line of sizes that fits the entries.
func commentedSize(comments, entries string) (size, bool) {
	for line := range strings.Lines(scan.Head(comments, 1<<12)) {
		if s, numbers := parseSize(strings.TrimLeft(line, "%# ")); numbers == 3 && s.counts(entries) {
			within, _ := s.holds(entries)
			return s, within
		}
	}
	return size{}, false
}
