package engine

import (
	"larkspur/engine/internal/search"
	"larkspur/internal/option"
)

// Settings choose a method and say when it stops. Start from Defaults.
//
// With neither Generations nor Time a run has its method's own length. With
// both, it stops at the first.
type Settings struct {
	Method string `json:"method"`
	Seed   uint64 `json:"seed"`
	// Options holds the method's options by name, as values or as text.
	Options map[string]any `json:"options,omitempty"`
	// Objective names one of Objectives. Empty is "modularity".
	Objective string `json:"objective,omitempty"`
	// Resolution is γ of modularity. It must stay 1 under other objectives.
	Resolution float64 `json:"resolution"`
	// Density is γ of "cpm". Nil takes the graph's mean weight of a pair.
	Density *float64 `json:"density,omitempty"`
	// Chance asks for the test against chance, which "auto" always has.
	Chance bool `json:"chance,omitempty"`
	// Communities asks for exactly so many, unless it is 0.
	Communities int `json:"communities,omitempty"`
	// MinSize allows no smaller community, unless its whole component is smaller.
	MinSize int `json:"min-size,omitempty"`
	// Start is a partition to begin from, as pairs of a node's name and a label.
	// Nodes that it lacks begin alone.
	Start [][2]string `json:"start,omitempty"`
	// Pin has such pairs too. These nodes stay together if they share a label, and apart if not.
	Pin [][2]string `json:"pin,omitempty"`
	// Generations limits the number of generations, unless it is nil.
	Generations *int `json:"generations,omitempty"`
	// Time limits the seconds spent searching, unless it is 0.
	Time float64 `json:"time,omitempty"`
	// Threads bounds the threads in use; 0 takes every core.
	Threads int `json:"threads,omitempty"`
	// Crew stands in for goroutines where threads share no memory.
	//
	// Deprecated: this is plumbing between Larkspur's own web workers. It keeps
	// working, but a program needs only Threads.
	Crew search.Crew `json:"-"`
}

// Defaults returns the settings of a run that nobody has configured.
func Defaults() Settings { return Settings{Method: "memetic", Seed: 1, Resolution: 1} }

// SharedOptions describes the settings other than the method and its options.
func SharedOptions() []Option {
	return []Option{
		option.Int("seed", "Seed", 1, 0, 1<<53-1, "The same seed repeats a run exactly."),
		option.Choice("objective", "Objective", objectiveNames(), "What to optimise: modularity; auto, the scale that the data "+
			"supports; flow, the code length of a random walk; or cpm, groups of a least density."),
		option.Float("resolution", "Resolution", 1, 0, 1000,
			"Above 1 favours more and smaller communities; below 1, fewer and larger ones."),
		option.Float("density", "Density", 0, 0, 1e12,
			"Under cpm, the least weight for each pair of nodes in a community. Left out, it is the network's own mean."),
		option.Bool("chance", "Test against chance", false,
			"Also search shuffled copies of the network, and give a verdict on it."),
		option.Int("communities", "Communities", 0, 0, 1_000_000_000, "Find exactly this many communities; 0 leaves their number free."),
		option.Int("min-size", "Least size", 0, 0, 1_000_000_000,
			"No community has fewer nodes than this, unless its whole component has."),
		option.Int("generations", "Generations", 0, 0, 1_000_000_000, "Stop after this many generations."),
		option.Float("time", "Time limit", 0, 0, 1_000_000, "Stop after this many seconds; 0 sets no limit."),
		option.Int("threads", "Threads", 0, 0, 256, "Use at most this many threads; 0 takes every core."),
	}
}

// Check returns an error that names the first setting that is out of range, or
// that does not go with the others.
func (s Settings) Check() error {
	_, _, err := s.resolve()
	return err
}

func (s Settings) resolve() (search.Method, option.Values, error) {
	method, err := findMethod(s.Method)
	if err != nil {
		return method, nil, err
	}
	shared := map[string]any{
		"seed": s.Seed, "resolution": s.Resolution, "time": s.Time, "threads": s.Threads,
		"communities": s.Communities, "min-size": s.MinSize,
	}
	if s.Generations != nil {
		shared["generations"] = *s.Generations
	}
	if s.Objective != "" {
		shared["objective"] = s.Objective
	}
	if s.Density != nil {
		shared["density"] = *s.Density
	}
	if _, err := option.Resolve("a run", SharedOptions(), shared); err != nil {
		return method, nil, err
	}
	if err := s.checkObjective(method); err != nil {
		return method, nil, err
	}
	if err := s.checkSteering(method); err != nil {
		return method, nil, err
	}
	values, err := option.Resolve(method.Name, method.Options, s.Options)
	return method, values, err
}
