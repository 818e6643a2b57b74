package report

import (
	"strconv"
	"strings"
)

// Quote shows a piece of a user's file within a message.
func Quote(text string) string { return strconv.Quote(Shorten(text, 50)) }

// Shorten returns a copy, so that no message or preview keeps a file in memory.
func Shorten(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i] + "…"
		}
	}
	return strings.Clone(text)
}

// Counted writes "1 node" or "1,200 nodes".
func Counted(n int, noun string) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if n != 1 {
		noun += "s"
	}
	return digits + " " + noun
}

// Tally counts the lines to which something happened, and keeps the first.
type Tally struct {
	Count, Line int
	Example     string
}

// Add counts a case.
func (t *Tally) Add(line int, example string) {
	if t.Count++; t.Count == 1 {
		t.Line, t.Example = line, example
	}
}

// Where points at the first case, as in ` (first on line 3: "fig")`.
func (t *Tally) Where() string {
	var parts []string
	if t.Line > 0 {
		parts = append(parts, "line "+strconv.Itoa(t.Line))
	}
	if t.Example != "" {
		parts = append(parts, Quote(t.Example))
	}
	switch {
	case len(parts) == 0:
		return ""
	case t.Count > 1:
		return " (the first is " + strings.Join(parts, ": ") + ")"
	default:
		return " (" + strings.Join(parts, ": ") + ")"
	}
}

// QuoteAll quotes the first few names.
func QuoteAll(names []string) string {
	var quoted []string
	for _, name := range names[:min(len(names), PreviewColumns)] {
		quoted = append(quoted, Quote(name))
	}
	return strings.Join(quoted, ", ")
}
