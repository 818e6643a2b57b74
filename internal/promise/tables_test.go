package promise

import (
	"testing"

	"larkspur/engine"
	"larkspur/graph/format"
	"larkspur/graph/generate"
	"larkspur/graph/sample"
	"larkspur/internal/option"
)

// The tables' names stand in users' links, attributes, scripts and saved runs.
func TestPromisedTableEntries(t *testing.T) {
	var names []string
	add := func(owner string, options []option.Option) {
		names = append(names, owner)
		for _, o := range options {
			names = append(names, owner+" "+o.Name)
			for _, choice := range o.Choices {
				names = append(names, owner+" "+o.Name+"="+choice)
			}
		}
	}
	add("run", engine.SharedOptions())
	add("reading", format.ChoiceOptions())
	for _, method := range engine.Methods() {
		add("method "+method.Name, method.Options)
	}
	for _, model := range generate.Models() {
		add("model "+model.Name, model.Options)
	}
	for _, s := range sample.All() {
		add("sample "+s.Name, nil)
	}
	Keep(t, "names/tables.txt", names)
}
