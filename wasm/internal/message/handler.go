package message

import (
	"encoding/json"
	"fmt"
)

// Handler does the named operation of a program.
type Handler func(operation string, request Request) (Reply, error)

// NoOperation is a Handler's error for a name that it does not know.
func NoOperation(name string) error { return fmt.Errorf("the worker has no operation %q", name) }

// Answer returns the reply's JSON and its arrays. A panic becomes an error, so
// that one bad request does not take the worker with it.
func (h Handler) Answer(operation string, request Request) (body []byte, arrays Arrays, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error in %s: %v", operation, fault)
		}
	}()
	reply, err := h(operation, request)
	if err != nil {
		return nil, nil, err
	}
	body, err = json.Marshal(reply.Body)
	return body, reply.Arrays, err
}
