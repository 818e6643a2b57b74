// Package files is the operations of the program that reads and writes files.
// They keep no state: one that needs a graph finds it in its request.
package files

import (
	"bytes"
	"errors"

	"larkspur/graph/format"
	"larkspur/wasm/internal/message"
)

var operations = map[string]func(message.Request) (message.Reply, error){
	"read":           read,
	"readGroups":     readGroups,
	"readAttributes": readAttributes,
	"readingChoices": readingChoices,
	"write":          write,
}

// Call does the named operation.
func Call(name string, request message.Request) (message.Reply, error) {
	if operation, found := operations[name]; found {
		return operation(request)
	}
	return message.Reply{}, message.NoOperation(name)
}

// fileRequest goes with the array "bytes".
type fileRequest struct {
	Name       string
	Choices    format.Choices
	Attributes []format.Attribute
}

// workbookError asks the page to send the file again once it has opened it.
type workbookError struct {
	Workbook bool `json:"workbook"`
}

func (workbookError) Error() string { return format.ErrWorkbook.Error() }

func fileFailure(err error) (message.Reply, error) {
	if errors.Is(err, format.ErrWorkbook) {
		err = workbookError{true}
	}
	return message.Reply{}, err
}

func read(request message.Request) (message.Reply, error) {
	var file fileRequest
	if err := request.Decode(&file); err != nil {
		return message.Reply{}, err
	}
	network, err := format.Read(message.Array[byte](request, "bytes"), file.Name, file.Choices)
	if err != nil {
		return fileFailure(err)
	}
	arrays := message.GraphArrays(network.Graph)
	if network.Positions != nil {
		arrays["positions"] = network.Positions
	}
	return message.Reply{Arrays: arrays, Body: struct {
		*format.Network
		Names        []string `json:"names"`
		Correlations bool     `json:"correlations,omitempty"`
	}{network, network.Graph.Names(), network.Graph.Kind().Correlations}}, nil
}

func readGroups(request message.Request) (message.Reply, error) {
	var file fileRequest
	if err := request.Decode(&file); err != nil {
		return message.Reply{}, err
	}
	pairs, err := format.ReadGroups(message.Array[byte](request, "bytes"), file.Name)
	if err != nil {
		return fileFailure(err)
	}
	return message.Reply{Body: map[string]any{"pairs": pairs}}, nil
}

func readAttributes(request message.Request) (message.Reply, error) {
	var file fileRequest
	if err := request.Decode(&file); err != nil {
		return message.Reply{}, err
	}
	g, err := message.Graph(request)
	if err != nil {
		return message.Reply{}, err
	}
	attributes, notes, err := format.ReadAttributes(message.Array[byte](request, "bytes"), file.Name, g, file.Attributes)
	if err != nil {
		return fileFailure(err)
	}
	return message.Reply{Body: map[string]any{"attributes": attributes, "notes": notes}}, nil
}

// write writes the request's graph, with the arrays "membership" and "positions" if they are given.
func write(request message.Request) (message.Reply, error) {
	body := struct {
		Format                     string
		Attributes, EdgeAttributes []format.Attribute
		Resolution                 float64
		Colours                    []string
		format.Run
	}{Resolution: 1}
	if err := request.Decode(&body); err != nil {
		return message.Reply{}, err
	}
	g, err := message.Graph(request)
	if err != nil {
		return message.Reply{}, err
	}
	var file bytes.Buffer
	err = format.Write(&file, body.Format, format.Document{
		Graph: g, Attributes: body.Attributes, EdgeAttributes: body.EdgeAttributes,
		Resolution: body.Resolution, Colours: body.Colours, Run: body.Run,
		Positions: message.Array[float32](request, "positions"), Membership: message.Array[int32](request, "membership"),
	})
	return message.Reply{Arrays: message.Arrays{"bytes": file.Bytes()}}, err
}

// readingChoices returns the table from which the page builds its form.
func readingChoices(message.Request) (message.Reply, error) {
	return message.Reply{Body: map[string]any{"choices": format.ChoiceOptions()}}, nil
}
