//go:build !wasm

// Command prepare reads the samples when the site is built, so that a page opens
// them without the readers. It writes what the operation "read" answers for each
// into the folder that it is given, as web/src/runtime/samples.js takes it.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"larkspur/graph/sample"
	"larkspur/internal/drawing"
	"larkspur/wasm/internal/message"
	"larkspur/wasm/internal/protocol/files"
)

// prepared is a sample's file.
type prepared struct {
	Sample sample.Sample         `json:"sample"`
	Body   json.RawMessage       `json:"body"`
	Arrays map[string]typedArray `json:"arrays"`
	// Drawing lets the page show a small sample before the engine has arrived.
	Drawing *drawing.Drawing `json:"drawing,omitempty"`
}

// typedArray holds the name of a JavaScript class, and values as its method "from" takes them.
type typedArray struct {
	Class  string `json:"class"`
	Values any    `json:"values"`
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: prepare FOLDER")
	}
	for _, s := range sample.All() {
		data, err := prepare(s)
		if err == nil {
			err = os.WriteFile(filepath.Join(os.Args[1], s.Name+".json"), data, 0o644)
		}
		if err != nil {
			log.Fatalf("%s: %v", s.Name, err)
		}
	}
}

func prepare(s sample.Sample) ([]byte, error) {
	data, small := sample.Data(s.Name)
	if !small {
		data, _ = sample.LargeData(s.Name)
	}
	request := message.Request{Body: fmt.Appendf(nil, `{"name": %q}`, s.File), Arrays: message.Arrays{"bytes": data}}
	body, arrays, err := message.Handler(files.Call).Answer("read", request)
	if err != nil {
		return nil, err
	}
	file := prepared{Sample: s, Body: body, Arrays: typedArrays(arrays)}
	if small {
		g, err := message.Graph(message.Request{Body: body, Arrays: arrays})
		if err != nil {
			return nil, err
		}
		const usualAspect = 1.5
		file.Drawing = new(drawing.AtRest(g, usualAspect))
	}
	return json.Marshal(file)
}

func typedArrays(arrays message.Arrays) map[string]typedArray {
	typed := map[string]typedArray{}
	for name, values := range arrays {
		class := message.Class(values)
		if bytes, ok := values.([]byte); ok { // which JSON would write in base 64
			numbers := make([]int, len(bytes))
			for i, b := range bytes {
				numbers[i] = int(b)
			}
			values = numbers
		}
		typed[name] = typedArray{class, values}
	}
	return typed
}
