package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// split is how a separator divides the sampled lines.
type split struct {
	rows [][]string
	// divided counts the rows with several cells, regular those of the usual width.
	divided, regular int
	named            bool
}

// sharedNames counts the names that are in two of the first columns, as a network's are, and all names there.
func (s split) sharedNames(columns int) (count, of int) {
	first, shared := map[string]int{}, map[string]bool{}
	for _, cells := range s.rows {
		for column, cell := range cells[:min(columns, len(cells))] {
			if seen, found := first[cell]; !found {
				first[cell] = column
			} else if seen != column && cell != "" {
				shared[cell] = true
			}
		}
	}
	return len(shared), len(first)
}

func trySeparator(lines []string, spelling scan.Dialect) split {
	var s split
	var widths []int
	for _, line := range lines {
		scanner := scan.Rows(withoutTail(line), spelling, scan.Row{})
		if scanner.Next(); scanner.Err != nil { // a cell that goes on in the next line
			scanner = scan.Rows(line+`"`, spelling, scan.Row{})
			scanner.Next()
		}
		if len(scanner.Cells) == 0 {
			continue
		}
		s.rows = append(s.rows, scanner.Cells)
		if filled(scanner.Cells) > 1 && !splitsQuotes(line, scanner.Cells) {
			s.divided++
			s.named = s.named || len(s.rows) < 30 && (heading.NamesEnds(scanner.Cells) || heading.IDWords.Has(scanner.Cells[0]) && heading.GroupWords.Has(scanner.Cells[1]))
			widths = append(widths, scanner.Span)
		}
	}
	_, s.regular = mode(widths)
	return s
}

// splitsQuotes recognises a cut through a quoted cell, as of `a,"b;c"` at its
// semicolon: the line's quotes pair up, but a cell is left with one that opens.
func splitsQuotes(line string, cells []string) bool {
	return strings.Count(line, `"`)%2 == 0 && slices.ContainsFunc(cells, func(cell string) bool {
		opens := strings.Contains(cell, `,"`) || strings.Contains(cell, `;"`) || strings.Contains(cell, "\t\"")
		return opens && strings.Count(cell, `"`)%2 == 1 && strings.Contains(line, cell)
	})
}

// withoutTail hides the commas at the end of "a b 2,5" and "a b {'w': 1, 'x': 2}".
func withoutTail(line string) string {
	if before, _, found := strings.Cut(line, "{'"); found && strings.HasSuffix(scan.Trim(line), "}") {
		return before + "0"
	}
	line = strings.TrimRight(line, " ")
	last := strings.LastIndexByte(line, ' ') + 1
	if strings.Count(line[last:], ",") == 1 && scan.IsNumeric(line[last:]) && strings.Contains(scan.Trim(line[:last]), " ") &&
		!strings.ContainsAny(line[:last], ",;\t|") {
		return line[:last] + "0"
	}
	return line
}

// guessSeparator prefers a true separator to spaces, which names often hold.
func guessSeparator(lines []string, quote byte) scan.Separator {
	try := func(s scan.Separator) split { return trySeparator(lines, scan.Dialect{Separator: s, Quote: quote}) }
	spaced := try(scan.BySpace)
	best, bestSplit := scan.BySpace, split{}
	for _, s := range scan.Separators[:slices.Index(scan.Separators, scan.BySpace)] {
		candidate := try(s)
		// A header may have been added by hand, with another separator than the rows'.
		if candidate.named && (candidate.divided > 1 || spaced.divided < 2) && (s != scan.ByTab || 2*candidate.divided >= spaced.divided) {
			return s
		}
		if 4*candidate.regular > 5*bestSplit.regular && 2*candidate.divided > spaced.divided {
			best, bestSplit = s, candidate
		}
	}
	if shared, _ := bestSplit.sharedNames(report.PreviewColumns); best != scan.BySpace && shared == 0 {
		// Pipes and semicolons also occur within cells; then another separator makes more sense of the rows.
		for _, s := range scan.Separators[slices.Index(scan.Separators, best)+1 : slices.Index(scan.Separators, scan.ByAlignment)] {
			other := try(s)
			if shared, of := other.sharedNames(2); other.regular >= bestSplit.regular && shared > 1 && 5*shared >= of {
				return s
			}
		}
	}
	switch {
	case best == scan.ByTab && mixesTabsAndSpaces(bestSplit, spaced):
		return scan.BySpace
	case best != scan.BySpace:
		return best
	case isAligned(try(scan.ByAlignment), spaced):
		return scan.ByAlignment
	case spaced.divided == 0 && try(scan.ByColon).divided > 0:
		return scan.ByColon
	}
	return scan.BySpace
}

// mixesTabsAndSpaces reports whether tabs are only one kind of white space here.
func mixesTabsAndSpaces(tabbed, spaced split) bool {
	if tabbed.named {
		return false
	}
	allNumbers := !slices.ContainsFunc(spaced.rows, func(cells []string) bool { return !scan.All(cells, scan.IsNumeric) })
	hasGaps := slices.ContainsFunc(tabbed.rows, func(cells []string) bool { return slices.Contains(cells, "") })
	return spaced.regular == len(spaced.rows) && tabbed.regular < spaced.regular || allNumbers && !hasGaps && hasSpacedCell(tabbed.rows)
}

func hasSpacedCell(rows [][]string) bool {
	return slices.ContainsFunc(rows, func(cells []string) bool { return strings.Contains(cells[0]+scan.CellAt(cells, 1), " ") })
}

// isAligned recognises columns padded with spaces, whose names hold single ones.
func isAligned(aligned, spaced split) bool {
	textual := scan.CountFunc(aligned.rows, func(cells []string) bool {
		return len(cells) > 1 && !scan.All(strings.Fields(cells[1]), scan.IsNumeric)
	})
	return aligned.divided == spaced.divided && 10*aligned.regular >= 8*aligned.divided &&
		2*textual > aligned.divided && hasSpacedCell(aligned.rows)
}
