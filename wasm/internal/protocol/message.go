package protocol

import (
	"encoding/json"
	"errors"
	"fmt"

	"larkspur/graph"
)

// Arrays are the parts of a message that cross as typed arrays. Each is a
// []byte, []int32, []float32, []float64 or graph.Partition.
type Arrays map[string]any

// Request is the argument of a call: its typed arrays, and the rest as JSON.
type Request struct {
	Body   []byte
	Arrays Arrays
	Crew   Crew // nil where the worker has no others to call on
}

// Reply is a call's outcome. The page gets one object with the fields of Body,
// which is nil or marshals to a JSON object, and the Arrays.
type Reply struct {
	Body   any
	Arrays Arrays
}

func (r Request) decode(into any) error {
	if err := json.Unmarshal(r.Body, into); err != nil {
		return fmt.Errorf("the request is not valid: %w", err)
	}
	return nil
}

// recode copies a value into another type, by way of JSON.
func recode(from, into any) error {
	data, err := json.Marshal(from)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, into)
}

// array returns the request's typed array of that name, or nil.
func array[T byte | int32 | float32 | float64](r Request, name string) []T {
	values, _ := r.Arrays[name].([]T)
	return values
}

// partition returns the array "membership" as a partition of the open graph.
func (s *Session) partition(r Request) (graph.Partition, error) {
	if s.graph == nil {
		return nil, errNoGraph
	}
	p := array[int32](r, "membership")
	fits := len(p) == s.graph.Nodes()
	for _, community := range p {
		fits = fits && community >= 0 && int(community) < len(p)
	}
	if !fits {
		return nil, errors.New("the partition is not one of the open graph")
	}
	return p, nil
}

// Failure returns an error as the page gets it: a JSON object with a message,
// and the exported fields of the errors that it wraps.
func Failure(err error) []byte {
	fields := map[string]any{}
	for inner := err; inner != nil; inner = errors.Unwrap(inner) {
		_ = recode(inner, &fields) // an error that is no object adds no fields
	}
	fields["message"] = err.Error()
	data, _ := json.Marshal(fields) // every value came from JSON
	return data
}
