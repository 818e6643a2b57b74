package protocol

import (
	"bytes"
	"errors"

	"larkspur/graph/format"
)

var fileOperations = operations{
	"read":           (*Session).read,
	"readGroups":     (*Session).readGroups,
	"readAttributes": (*Session).readAttributes,
	"readingChoices": (*Session).readingChoices,
	"write":          (*Session).write,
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

func fileFailure(err error) (Reply, error) {
	if errors.Is(err, format.ErrWorkbook) {
		err = workbookError{true}
	}
	return Reply{}, err
}

// read leaves the open graph as it is, so that a refused file costs nothing.
func (*Session) read(request Request) (Reply, error) {
	var file fileRequest
	if err := request.decode(&file); err != nil {
		return Reply{}, err
	}
	network, err := format.Read(array[byte](request, "bytes"), file.Name, file.Choices)
	if err != nil {
		return fileFailure(err)
	}
	arrays := graphArrays(network.Graph)
	if network.Positions != nil {
		arrays["positions"] = network.Positions
	}
	return Reply{Arrays: arrays, Body: struct {
		*format.Network
		Names []string `json:"names"`
	}{network, network.Graph.Names()}}, nil
}

func (*Session) readGroups(request Request) (Reply, error) {
	var file fileRequest
	if err := request.decode(&file); err != nil {
		return Reply{}, err
	}
	pairs, err := format.ReadGroups(array[byte](request, "bytes"), file.Name)
	if err != nil {
		return fileFailure(err)
	}
	return Reply{Body: map[string]any{"pairs": pairs}}, nil
}

func (s *Session) readAttributes(request Request) (Reply, error) {
	var file fileRequest
	if err := request.decode(&file); err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	attributes, notes, err := format.ReadAttributes(array[byte](request, "bytes"), file.Name, s.graph, file.Attributes)
	if err != nil {
		return fileFailure(err)
	}
	return Reply{Body: map[string]any{"attributes": attributes, "notes": notes}}, nil
}

// write writes the open graph, with the arrays "membership" and "positions" if they are given.
func (s *Session) write(request Request) (Reply, error) {
	body := struct {
		Format     string
		Attributes []format.Attribute
		Resolution float64
		Colours    []string
		format.Run
	}{Resolution: 1}
	if err := request.decode(&body); err != nil {
		return Reply{}, err
	}
	var file bytes.Buffer
	err := format.Write(&file, body.Format, format.Document{
		Graph: s.graph, Attributes: body.Attributes, Resolution: body.Resolution, Colours: body.Colours, Run: body.Run,
		Positions: array[float32](request, "positions"), Membership: array[int32](request, "membership"),
	})
	return Reply{Arrays: Arrays{"bytes": file.Bytes()}}, err
}

// readingChoices returns the table from which the page builds its form.
func (*Session) readingChoices(Request) (Reply, error) {
	return Reply{Body: map[string]any{"choices": format.ChoiceOptions()}}, nil
}
