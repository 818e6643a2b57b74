package report

import (
	"errors"
	"fmt"
	"strings"
)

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
	// Prominent is set for an alternative that the file itself suggests, such as keeping its direction.
	Prominent bool `json:"prominent,omitempty"`
}

func (e *Error) Error() string { return e.Message }

// IgnoreWeights gets past any fault in a weight.
var IgnoreWeights = Fix{Label: "ignore weights", Choices: Choices{Weight: None}}

// Refuse makes a refusal. Line 0 stands for the whole file.
func Refuse(line int, message string, values ...any) *Error {
	message = fmt.Sprintf(message, values...)
	if line > 0 {
		message = fmt.Sprintf("line %d: %s", line, message)
	}
	return &Error{Message: message, Line: line}
}

// Offer adds fixes, and names them in the message.
func (e *Error) Offer(fixes ...Fix) *Error {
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

// WithReading tells a refusal how far the file was understood.
func WithReading(err error, reading Reading) error {
	if refusal := (*Error)(nil); errors.As(err, &refusal) {
		refusal.Reading = &reading
	}
	return err
}
