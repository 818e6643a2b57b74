package format

import (
	"slices"
	"strings"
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

func trySeparator(lines []string, spelling dialect) split {
	var s split
	var widths []int
	for _, line := range lines {
		scanner := scanRows(withoutTail(line), spelling, row{})
		if scanner.next(); scanner.err != nil { // a cell that goes on in the next line
			scanner = scanRows(line+`"`, spelling, row{})
			scanner.next()
		}
		if len(scanner.cells) == 0 {
			continue
		}
		s.rows = append(s.rows, scanner.cells)
		if filled(scanner.cells) > 1 && !splitsQuotes(line, scanner.cells) {
			s.divided++
			s.named = s.named || len(s.rows) < 30 && (namesEnds(scanner.cells) || idWords.has(scanner.cells[0]) && groupWords.has(scanner.cells[1]))
			widths = append(widths, scanner.span)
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
	if before, _, found := strings.Cut(line, "{'"); found && strings.HasSuffix(trim(line), "}") {
		return before + "0"
	}
	line = strings.TrimRight(line, " ")
	last := strings.LastIndexByte(line, ' ') + 1
	if strings.Count(line[last:], ",") == 1 && isNumeric(line[last:]) && strings.Contains(trim(line[:last]), " ") &&
		!strings.ContainsAny(line[:last], ",;\t|") {
		return line[:last] + "0"
	}
	return line
}

// guessSeparator prefers a true separator to spaces, which names often hold.
func guessSeparator(lines []string, quote byte) separator {
	try := func(s separator) split { return trySeparator(lines, dialect{separator: s, quote: quote}) }
	spaced := try(bySpace)
	best, bestSplit := bySpace, split{}
	for _, s := range separators[:slices.Index(separators, bySpace)] {
		candidate := try(s)
		// A header may have been added by hand, with another separator than the rows'.
		if candidate.named && (candidate.divided > 1 || spaced.divided < 2) && (s != byTab || 2*candidate.divided >= spaced.divided) {
			return s
		}
		if 4*candidate.regular > 5*bestSplit.regular && 2*candidate.divided > spaced.divided {
			best, bestSplit = s, candidate
		}
	}
	if shared, _ := bestSplit.sharedNames(previewColumns); best != bySpace && shared == 0 {
		// Pipes and semicolons also occur within cells; then another separator makes more sense of the rows.
		for _, s := range separators[slices.Index(separators, best)+1 : slices.Index(separators, byAlignment)] {
			other := try(s)
			if shared, of := other.sharedNames(2); other.regular >= bestSplit.regular && shared > 1 && 5*shared >= of {
				return s
			}
		}
	}
	switch {
	case best == byTab && mixesTabsAndSpaces(bestSplit, spaced):
		return bySpace
	case best != bySpace:
		return best
	case isAligned(try(byAlignment), spaced):
		return byAlignment
	case spaced.divided == 0 && try(byColon).divided > 0:
		return byColon
	}
	return bySpace
}

// mixesTabsAndSpaces reports whether tabs are only one kind of white space here.
func mixesTabsAndSpaces(tabbed, spaced split) bool {
	if tabbed.named {
		return false
	}
	allNumbers := !slices.ContainsFunc(spaced.rows, func(cells []string) bool { return !all(cells, isNumeric) })
	hasGaps := slices.ContainsFunc(tabbed.rows, func(cells []string) bool { return slices.Contains(cells, "") })
	return spaced.regular == len(spaced.rows) && tabbed.regular < spaced.regular || allNumbers && !hasGaps && hasSpacedCell(tabbed.rows)
}

func hasSpacedCell(rows [][]string) bool {
	return slices.ContainsFunc(rows, func(cells []string) bool { return strings.Contains(cells[0]+cellAt(cells, 1), " ") })
}

// isAligned recognises columns padded with spaces, whose names hold single ones.
func isAligned(aligned, spaced split) bool {
	textual := countFunc(aligned.rows, func(cells []string) bool { return len(cells) > 1 && !all(strings.Fields(cells[1]), isNumeric) })
	return aligned.divided == spaced.divided && 10*aligned.regular >= 8*aligned.divided &&
		2*textual > aligned.divided && hasSpacedCell(aligned.rows)
}
