// Package scan takes a text apart into lines, rows, cells, names and numbers.
package scan

import (
	"strings"

	"larkspur/graph/format/internal/report"
)

// Guesses look at this much of a file.
const (
	SampleRows  = 400
	SampleBytes = 1 << 19
)

// FirstWord returns what precedes the first space.
func FirstWord(text string) string {
	word, _, _ := strings.Cut(text, " ")
	return word
}

// AfterComments skips the space and the comments, in any format's style, with which a text starts.
func AfterComments(text string) string {
	for {
		text = strings.TrimLeft(text, " \t\n\ufeff")
		switch {
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text, "*/")
		case IsMarked(text):
			_, text, _ = strings.Cut(text, "\n")
		default:
			return text
		}
	}
}

// IsMarked reports whether a line or a cell starts as a comment does.
func IsMarked(text string) bool {
	return text != "" && (text[0] == '#' || text[0] == '%' || text[0] == '/' && strings.HasPrefix(text, "//"))
}

// FirstLine returns what precedes the first line end.
func FirstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// LineAt returns the line, from 1, on which an offset lies.
func LineAt(text string, offset int) int { return 1 + strings.Count(text[:max(offset, 0)], "\n") }

// LineCounter is LineAt for offsets that mostly ascend.
type LineCounter struct {
	Text           string
	offset, passed int
}

// At returns the line on which an offset lies.
func (c *LineCounter) At(offset int) int {
	if offset < c.offset {
		c.passed -= strings.Count(c.Text[offset:c.offset], "\n")
	} else {
		c.passed += strings.Count(c.Text[c.offset:offset], "\n")
	}
	c.offset = offset
	return c.passed + 1
}

// NumberedLines yields each line, trimmed, with its number.
func NumberedLines(text string) func(func(int, string) bool) {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			if number++; !yield(number, Trim(line)) {
				return
			}
		}
	}
}

// FirstLines is the preview of a file that is no table.
func FirstLines(text string) [][]string {
	var rows [][]string
	for line := range strings.Lines(text) {
		if rows = append(rows, []string{report.Shorten(strings.TrimRight(line, "\n"), report.PreviewWidth)}); len(rows) == report.PreviewRows {
			break
		}
	}
	return rows
}

// HasPrefixFold is strings.HasPrefix in any letter case.
func HasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// Head returns the start of a text, for guesses whose cost must not grow with it.
func Head(text string, bytes int) string { return text[:min(len(text), bytes)] }

// FilledLines counts the lines that are not empty, as far as most.
func FilledLines(text string, most int) int {
	count := 0
	for i := 0; i < len(text) && count < most; i++ {
		if text[i] != '\n' && (i == 0 || text[i-1] == '\n') {
			count++
		}
	}
	return count
}

// FindByte is strings.IndexByte, but passes eight bytes at a time over a text
// that lacks c. In WebAssembly the library looks at each byte in turn.
func FindByte(text string, c byte) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	rest := text
	for ; len(rest) >= 8; rest = rest[8:] {
		word := uint64(rest[0]) | uint64(rest[1])<<8 | uint64(rest[2])<<16 | uint64(rest[3])<<24 |
			uint64(rest[4])<<32 | uint64(rest[5])<<40 | uint64(rest[6])<<48 | uint64(rest[7])<<56
		if word ^= ones * uint64(c); (word-ones)&^word&highs != 0 {
			break
		}
	}
	at := strings.IndexByte(rest, c)
	if at < 0 {
		return at
	}
	return len(text) - len(rest) + at
}
