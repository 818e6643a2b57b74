package format

import (
	"slices"
	"strings"

	"larkspur/internal/csvtext"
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

// guessQuote takes apostrophes for quotes only where nearly all rows have them so.
func guessQuote(lines []string) byte {
	quoted := countFunc(lines, func(line string) bool {
		line = trim(line)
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
