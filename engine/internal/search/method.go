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
	// Seconds estimates how long a run with no limit takes, to within its order
	// of size. It may be nil.
	Seconds func(*graph.Graph, option.Values) float64
}

// Description is what forms, links and help texts know of a method.
type Description struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Engine is the method's revision, from 1. It is raised whenever a seed gives
	// another result than before.
	Engine int `json:"engine"`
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
	// Deterministic says that the seed has no effect.
	Deterministic bool `json:"deterministic"`
	// Objectives names those that the method can optimise.
	Objectives []string `json:"objectives"`
	// AnyKind says that the method heeds direction, modes and signs. Any other
	// reads a network as undirected, and refuses negative weights.
	AnyKind bool `json:"anyKind"`
	// Steerable says that the method takes constraints and a start.
	Steerable bool `json:"steerable"`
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
