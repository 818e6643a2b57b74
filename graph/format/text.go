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
