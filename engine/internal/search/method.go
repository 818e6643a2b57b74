package search

import (
	"larkspur/graph"
	"larkspur/internal/option"
)

// Method is one entry in the table of methods.
type Method struct {
	Description
	// New starts a search at generation 0.
	New func(Problem) Search
	// Bytes estimates the memory that a search needs. It may be nil.
	Bytes func(*graph.Graph, option.Values) int64
	// Warn returns a sentence where a search would take very long, else "".
	// It may be nil.
	Warn func(*graph.Graph, option.Values) string
}

// Description is what forms, links and help texts know of a method.
type Description struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Family is "larkspur", "paper" or "baseline".
	Family string `json:"family"`
	// Summary gives the idea in a sentence or two.
	Summary string `json:"summary"`
	// Paper cites the source by author and title.
	Paper string `json:"paper,omitempty"`
	// Generations is the length of a run with no limit; 0 runs to convergence.
	Generations int `json:"generations"`
	// Genome says that individuals have LAR genomes.
	Genome bool `json:"genome"`
	// Traced says that the method can explain a generation.
	Traced bool `json:"traced"`
	// Parallel says that the method uses more threads than one.
	Parallel bool `json:"parallel"`
	// IgnoresResolution says that the resolution changes the score alone.
	IgnoresResolution bool            `json:"ignoresResolution"`
	Options           []option.Option `json:"options"`
}

// The engine acts on these two options itself, in methods that list them.
const (
	// PopulationOption is lowered to name a size that fits in memory.
	PopulationOption = "population"
	// PatienceOption ends a run whose answer has stopped improving.
	PatienceOption = "patience"
)

// Patience returns the option that stops a run on convergence. It is off by default.
func Patience() option.Option {
	return option.Int(PatienceOption, "Patience", 0, 0, 1_000_000,
		"Stop after this many generations without a better partition; 0 never does.")
}
