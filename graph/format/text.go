package format

import "strings"

const previewRows, previewColumns, previewWidth = 8, 12, 120

// lineAt returns the line, from 1, on which an offset lies.
func lineAt(text string, offset int) int { return 1 + strings.Count(text[:max(offset, 0)], "\n") }

// lineCounter is lineAt for offsets that mostly ascend.
type lineCounter struct {
	text           string
	offset, passed int
}

func (c *lineCounter) at(offset int) int {
	if offset < c.offset {
		c.passed -= strings.Count(c.text[offset:c.offset], "\n")
	} else {
		c.passed += strings.Count(c.text[c.offset:offset], "\n")
	}
	c.offset = offset
	return c.passed + 1
}

// numberedLines yields each line, trimmed, with its number.
func numberedLines(text string) func(func(int, string) bool) {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			if number++; !yield(number, trim(line)) {
				return
			}
		}
	}
}

func firstLines(text string) [][]string {
	var rows [][]string
	for line := range strings.Lines(text) {
		if rows = append(rows, []string{shorten(strings.TrimRight(line, "\n"), previewWidth)}); len(rows) == previewRows {
			break
		}
	}
	return rows
}

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// head returns the start of a text, for guesses whose cost must not grow with it.
func head(text string, bytes int) string { return text[:min(len(text), bytes)] }

// filledLines counts the lines that are not empty, as far as most.
func filledLines(text string, most int) int {
	count := 0
	for i := 0; i < len(text) && count < most; i++ {
		if text[i] != '\n' && (i == 0 || text[i-1] == '\n') {
			count++
		}
	}
	return count
}

// findByte is strings.IndexByte, but passes eight bytes at a time over a text
// that lacks c. In WebAssembly the library looks at each byte in turn.
func findByte(text string, c byte) int {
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
