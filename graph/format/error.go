package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// ErrWorkbook is returned for an Excel workbook, whose reader is a large
// library that is kept out of this package.
var ErrWorkbook = errors.New("this is an Excel workbook; save its sheet as CSV")

// Error says why a file was refused, and what would mend it.
type Error struct {
	// Message gives the cause, after the line where there is one.
	Message string `json:"message"`
	// Line counts from 1, and is 0 where the fault is the whole file's.
	Line int `json:"line,omitempty"`
	// Fixes are choices under which the fault would not arise.
	Fixes []Fix `json:"fixes,omitempty"`
	// Reading says how far the file was understood.
	Reading *Reading `json:"reading,omitempty"`
}

// Fix is another way to read a file: choices to lay over the present ones.
type Fix struct {
	Label   string  `json:"label"`
	Choices Choices `json:"choices"`
}

func (e *Error) Error() string { return e.Message }

var ignoreWeights = Fix{"ignore weights", Choices{Weight: none}}

func refuse(line int, message string, values ...any) *Error {
	message = fmt.Sprintf(message, values...)
	if line > 0 {
		message = fmt.Sprintf("line %d: %s", line, message)
	}
	return &Error{Message: message, Line: line}
}

// offer adds fixes, and names them in the message.
func (e *Error) offer(fixes ...Fix) *Error {
	labels := make([]string, len(fixes))
	for i, fix := range fixes {
		labels[i] = `"` + fix.Label + `"`
	}
	lead := "; choose "
	if e.Line > 0 {
		lead = "; fix it or choose "
	}
	e.Message += lead + strings.Join(labels, " or ")
	e.Fixes = append(e.Fixes, fixes...)
	return e
}

func withReading(err error, reading Reading) error {
	if refusal := (*Error)(nil); errors.As(err, &refusal) {
		refusal.Reading = &reading
	}
	return err
}

// quote shows a piece of a user's file within a message.
func quote(text string) string { return strconv.Quote(shorten(text, 50)) }

// shorten returns a copy, so that no message or preview keeps a file in memory.
func shorten(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i] + "…"
		}
	}
	return strings.Clone(text)
}

// counted writes "1 node" or "1,200 nodes".
func counted(n int, noun string) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if n != 1 {
		noun += "s"
	}
	return digits + " " + noun
}

// tally counts the lines to which something happened, and keeps the first.
type tally struct {
	count, line int
	example     string
}

func (t *tally) add(line int, example string) {
	if t.count++; t.count == 1 {
		t.line, t.example = line, example
	}
}

// where points at the first case, as in ` (first on line 3: "fig")`.
func (t *tally) where() string {
	var parts []string
	if t.line > 0 {
		parts = append(parts, "line "+strconv.Itoa(t.line))
	}
	if t.example != "" {
		parts = append(parts, quote(t.example))
	}
	switch {
	case len(parts) == 0:
		return ""
	case t.count > 1:
		return " (the first is " + strings.Join(parts, ": ") + ")"
	default:
		return " (" + strings.Join(parts, ": ") + ")"
	}
}
