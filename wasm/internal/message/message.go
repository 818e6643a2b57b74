// Package message is the form of a call from the page to a worker, and of its reply, whichever program answers it.
package message

import (
	"encoding/json"
	"errors"
	"fmt"

	"larkspur/graph"
)

// Arrays are the parts of a message that cross as typed arrays. Each is a
// []byte, []int32, []float32, []float64 or graph.Partition.
type Arrays map[string]any

// Class names the JavaScript class as which one of the Arrays crosses.
func Class(values any) string {
	switch values.(type) {
	case []byte:
		return "Uint8Array"
	case []int32, graph.Partition:
		return "Int32Array"
	case []float32:
		return "Float32Array"
	case []float64:
		return "Float64Array"
	}
	panic(fmt.Sprintf("a %T is no typed array", values))
}

// Request is the argument of a call: its typed arrays, and the rest as JSON.
type Request struct {
	Body   []byte
	Arrays Arrays
}

// Reply is a call's outcome. The page gets one object with the fields of Body,
// which is nil or marshals to a JSON object, and the Arrays.
type Reply struct {
	Body   any
	Arrays Arrays
}

// Decode reads the request's JSON.
func (r Request) Decode(into any) error {
	if err := json.Unmarshal(r.Body, into); err != nil {
		return fmt.Errorf("the request is not valid: %w", err)
	}
	return nil
}

// Recode copies a value into another type, by way of JSON.
func Recode(from, into any) error {
	data, err := json.Marshal(from)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, into)
}

// Array returns the request's typed array of that name, or nil.
func Array[T byte | int32 | float32 | float64](r Request, name string) []T {
	values, _ := r.Arrays[name].([]T)
	return values
}

// Failure returns an error as the page gets it: a JSON object with a message,
// and the exported fields of the errors that it wraps.
func Failure(err error) []byte {
	fields := map[string]any{}
	for inner := err; inner != nil; inner = errors.Unwrap(inner) {
		_ = Recode(inner, &fields) // an error that is no object adds no fields
	}
	fields["message"] = err.Error()
	data, _ := json.Marshal(fields) // every value came from JSON
	return data
}
