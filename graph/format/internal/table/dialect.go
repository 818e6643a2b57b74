package table

import (
	"slices"
	"strings"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/internal/csvtext"
)

// sampleLines returns the first lines that hold something, without the
// comments unless there is little else.
func sampleLines(text string) []string {
	var plain, marked []string
	size := 0
	for line := range strings.Lines(text) {
		line = scan.Head(strings.TrimSuffix(line, "\n"), scan.SampleBytes)
		switch {
		case strings.Trim(line, " \t,;|\"") == "" || isRule(line):
		case !scan.IsMarked(scan.Trim(line)):
			plain, size = append(plain, line), size+len(line)
		case len(marked) < scan.SampleRows && !isSpacedComment(scan.Trim(line)):
			marked = append(marked, scan.Head(line, 1<<10))
		}
		if len(plain) == scan.SampleRows || size > scan.SampleBytes {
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
func findDialect(d *draft.Draft) scan.Dialect {
	declared, isDeclared := takeSepLine(d)
	unwrapRows(d)
	lines := sampleLines(d.Text)
	spelling := scan.Dialect{Quote: guessQuote(lines)}
	if i := slices.IndexFunc(scan.Separators, func(s scan.Separator) bool { return s.Name == d.Choices.Separator }); i >= 0 {
		spelling.Separator = scan.Separators[i]
		if spelling.Separator != scan.ByComma || !isOneColumn(lines) {
			return spelling
		}
	} else if isDeclared {
		spelling.Separator = declared
		return spelling
	}
	spelling.Separator = guessSeparator(lines, spelling.Quote)
	if arrow := findArrow(lines); arrow != "" && spelling.Mark == ' ' {
		d.Text, d.Directed = strings.ReplaceAll(d.Text, arrow, "\t"), strings.ContainsAny(arrow, ">→")
		d.Note("%s is read as standing between the two ends of an edge.", report.Quote(scan.Trim(arrow)))
		spelling.Separator = scan.ByTab
	}
	return spelling
}

func isOneColumn(lines []string) bool {
	return !slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, ",") })
}

// takeSepLine blanks the "sep=;" that tells a spreadsheet the separator.
func takeSepLine(d *draft.Draft) (scan.Separator, bool) {
	line := scan.FirstLine(d.Text)
	bare := strings.Trim(line, `"`)
	if !scan.HasPrefixFold(bare, "sep=") || len(bare) < 5 || strings.Trim(bare[5:], `,;" `) != "" {
		return scan.Separator{}, false
	}
	d.Text = d.Text[len(line):]
	for _, s := range scan.Separators {
		if s.Mark == bare[4] {
			return s, true
		}
	}
	return scan.Separator{Name: bare[4:5], Mark: bare[4]}, bare[4] < 128
}

// guessQuote takes apostrophes for quotes only where nearly all rows have them so.
func guessQuote(lines []string) byte {
	quoted := scan.CountFunc(lines, func(line string) bool {
		line = scan.Trim(line)
		return strings.HasPrefix(line, "'") && csvtext.Unguard(line) == line &&
			slices.ContainsFunc([]string{"',", "';", "'\t", "' ", "'|"}, func(end string) bool { return strings.Contains(line[1:], end) })
	})
	if quoted > 0 && 4*quoted >= 3*(len(lines)-1) {
		return '\''
	}
	return '"'
}

func findArrow(lines []string) string {
	for _, arrow := range []string{"<->", "-->", "->", "=>", "→", "↔", "--", " - ", " – "} {
		with := scan.CountFunc(lines, func(line string) bool { return strings.Count(line, arrow) == 1 })
		// "a -> b 2.5" is better read by its spaces, and so is a table in which a dash stands for "missing".
		weighted := scan.CountFunc(lines, func(line string) bool {
			before, after, _ := strings.Cut(line, arrow)
			return hasNumberAmongWords(after) || arrow == " - " && (hasNumberAmongWords(before) || after == "" && len(strings.Fields(line)) > 2 && line != lines[0])
		})
		if 4*with >= 3*len(lines) && with > 0 && weighted < with && (arrow != " - " || 8*weighted < with) {
			return arrow
		}
	}
	return ""
}

func hasNumberAmongWords(text string) bool {
	words := strings.Fields(text)
	return len(words) > 1 && scan.IsNumeric(words[len(words)-1])
}
