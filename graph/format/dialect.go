package format

import (
	"slices"
	"strings"
)

// Guesses look at this much of a file.
const sampleRows, sampleBytes = 400, 1 << 19

// sampleLines returns the first lines that hold something, without the
// comments unless there is little else.
func sampleLines(text string) []string {
	var plain, marked []string
	size := 0
	for line := range strings.Lines(text) {
		line = head(strings.TrimSuffix(line, "\n"), sampleBytes)
		switch {
		case strings.Trim(line, " \t,;|\"") == "" || isRule(line):
		case !isMarked(trim(line)):
			plain, size = append(plain, line), size+len(line)
		case len(marked) < sampleRows && !isSpacedComment(trim(line)):
			marked = append(marked, head(line, 1<<10))
		}
		if len(plain) == sampleRows || size > sampleBytes {
			break
		}
	}
	if len(plain) == 0 {
		return marked
	}
	return plain
}

// isSpacedComment reports whether a marked text is unlike a hashtag.
func isSpacedComment(text string) bool {
	rest := strings.TrimLeft(text, "#%/")
	return rest == "" || rest[0] <= ' '
}

// isRule picks out the lines with which Markdown and databases draw tables.
func isRule(line string) bool {
	return strings.Trim(line, "-=+|:_ \t") == "" && (strings.Contains(line, "---") || strings.Contains(line, "==="))
}

// findDialect settles the separator and the quote, and may rewrite the text
// into a plain table, line for line.
func (d *draft) findDialect() dialect {
	declared, isDeclared := d.takeSepLine()
	d.unwrapRows()
	lines := sampleLines(d.text)
	spelling := dialect{quote: guessQuote(lines)}
	if i := slices.Index(separatorNames(), d.choices.Separator); i >= 0 {
		spelling.separator = separators[i]
		if spelling.separator != byComma || !isOneColumn(lines) {
			return spelling
		}
	} else if isDeclared {
		spelling.separator = declared
		return spelling
	}
	spelling.separator = guessSeparator(lines, spelling.quote)
	if arrow := findArrow(lines); arrow != "" && spelling.mark == ' ' {
		d.text, d.directed = strings.ReplaceAll(d.text, arrow, "\t"), strings.ContainsAny(arrow, ">→")
		d.note("%s is read as standing between the two ends of an edge.", quote(trim(arrow)))
		spelling.separator = byTab
	}
	return spelling
}

func isOneColumn(lines []string) bool {
	return !slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, ",") })
}

// takeSepLine blanks the "sep=;" that tells a spreadsheet the separator.
func (d *draft) takeSepLine() (separator, bool) {
	line := firstLine(d.text)
	bare := strings.Trim(line, `"`)
	if !hasPrefixFold(bare, "sep=") || len(bare) < 5 || strings.Trim(bare[5:], `,;" `) != "" {
		return separator{}, false
	}
	d.text = d.text[len(line):]
	for _, s := range separators {
		if s.mark == bare[4] {
			return s, true
		}
	}
	return separator{bare[4:5], bare[4]}, bare[4] < 128
}

// unwrapRows undoes what makes each row one cell: the quotes that a spreadsheet
// adds to a table pasted into one column, or the brackets of printed tuples.
func (d *draft) unwrapRows() {
	lines := sampleLines(d.text)
	for _, unwrap := range []func(string) (string, bool){unquotedRow, unbracketedRow} {
		wrapped := countFunc(lines, func(line string) bool { _, is := unwrap(line); return is })
		if wrapped < 2 || wrapped < len(lines)-1 {
			continue
		}
		var text strings.Builder
		for line := range strings.Lines(d.text) {
			inner, _ := unwrap(strings.TrimSuffix(line, "\n"))
			text.WriteString(inner + "\n")
		}
		d.text = text.String()
		d.note("Each row is wrapped in quotes or brackets, which are taken off.")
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
	bare := strings.TrimRight(trim(line), ",")
	inner := strings.TrimRight(strings.TrimLeft(bare, "(["), ")]")
	if len(inner) > len(bare)-2 || strings.ContainsAny(inner, "()[]") || !strings.ContainsAny(inner, ", ") ||
		strings.IndexAny(bare, "([") != 0 {
		return line, false
	}
	return inner, true
}

// guessQuote takes apostrophes for quotes only where nearly all rows have them so.
func guessQuote(lines []string) byte {
	quoted := countFunc(lines, func(line string) bool {
		line = trim(line)
		return strings.HasPrefix(line, "'") && !isFormula(line) &&
			slices.ContainsFunc([]string{"',", "';", "'\t", "' ", "'|"}, func(end string) bool { return strings.Contains(line[1:], end) })
	})
	if quoted > 0 && 4*quoted >= 3*(len(lines)-1) {
		return '\''
	}
	return '"'
}

func findArrow(lines []string) string {
	for _, arrow := range []string{"<->", "-->", "->", "=>", "→", "↔", "--", " - ", " – "} {
		with := countFunc(lines, func(line string) bool { return strings.Count(line, arrow) == 1 })
		// "a -> b 2.5" is better read by its spaces.
		weighted := countFunc(lines, func(line string) bool {
			_, after, _ := strings.Cut(line, arrow)
			words := strings.Fields(after)
			return len(words) > 1 && isNumeric(words[len(words)-1])
		})
		if 4*with >= 3*len(lines) && with > 0 && weighted < with {
			return arrow
		}
	}
	return ""
}

// split is how a separator divides the sampled lines.
type split struct {
	rows [][]string
	// divided counts the rows with several cells, regular those of the usual width.
	divided, regular int
	named            bool
}

func trySeparator(lines []string, spelling dialect) split {
	var s split
	var widths []int
	for _, line := range lines {
		scanner := scanRows(withoutTail(line), spelling, row{})
		if !scanner.next() {
			continue
		}
		s.rows = append(s.rows, scanner.cells)
		if filled(scanner.cells) > 1 {
			s.divided++
			s.named = s.named || len(s.rows) < 30 && namesEnds(scanner.cells)
			widths = append(widths, scanner.span)
		}
	}
	_, s.regular = mode(widths)
	return s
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
		if candidate.named && (s != byTab || 2*candidate.divided >= spaced.divided) && candidate.divided > 1 {
			return s
		}
		if 4*candidate.regular > 5*bestSplit.regular && (2*candidate.divided > spaced.divided || candidate.named) {
			best, bestSplit = s, candidate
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

func filled(cells []string) int {
	return countFunc(cells, func(cell string) bool { return cell != "" })
}

func countFunc[T any](items []T, counts func(T) bool) int {
	count := 0
	for _, item := range items {
		if counts(item) {
			count++
		}
	}
	return count
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

// mode returns the commonest value, the least of equals, and how often it occurs.
func mode(values []int) (value, count int) {
	counts := map[int]int{}
	for _, v := range values {
		if counts[v]++; counts[v] > count || counts[v] == count && v < value {
			value, count = v, counts[v]
		}
	}
	return value, count
}
