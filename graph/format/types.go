package format

import (
	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/text"
	"larkspur/internal/option"
)

type (
	// Network is a graph with all else that its file held: its Graph, Info,
	// Attributes, EdgeAttributes, Positions and Reading, and the Run if the file was a saved run.
	Network = draft.Network
	// Info says what was read, with a note on every guess and every change.
	Info = report.Info
	// Attribute is a property of nodes or of edges, with a value for each of them.
	Attribute = draft.Attribute
	// Reading says how a file was read, so that a person can check and change it.
	Reading = report.Reading
	// Doubt is a guess that a person should check.
	Doubt = report.Doubt
	// Threshold is a value for the choice of that name, with the number of edges that it leaves.
	Threshold = report.Threshold
	// Run is what a saved run holds beside its network.
	Run = draft.Run
	// Choices overrule what Read would guess. The zero value guesses everything.
	// ChoiceOptions describes the fields.
	Choices = report.Choices
	// Error says why a file was refused, on which Line, and which Fixes would mend it.
	Error = report.Error
	// Fix is another way to read a file: Choices to lay over the present ones.
	Fix = report.Fix
	// Document is what Write writes. All but its Graph may be left out.
	Document = document.Document
)

// ErrWorkbook is returned for an .xlsx or .ods workbook, whose reader is a large
// library that is kept out of this package.
var ErrWorkbook = text.ErrWorkbook

// ChoiceOptions describes the fields of Choices under their JSON names, for
// forms and flags. Those of type "text" take a name or a number.
func ChoiceOptions() []option.Option { return report.ChoiceOptions() }
