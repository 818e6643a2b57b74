package engine

import (
	"errors"
	"fmt"
	"maps"
	"runtime"
	"sort"

	"larkspur/engine/internal/search"
	"larkspur/graph"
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
	Options    map[string]any `json:"options,omitempty"`
	Resolution float64        `json:"resolution"`
	// Generations limits the number of generations, unless it is nil.
	Generations *int `json:"generations,omitempty"`
	// Time limits the seconds spent searching, unless it is 0.
	Time float64 `json:"time,omitempty"`
	// Threads bounds the threads in use; 0 takes every core.
	Threads int `json:"threads,omitempty"`
	// Crew stands in for goroutines where threads share no memory.
	Crew search.Crew `json:"-"`
}

// Defaults returns the settings of a run that nobody has configured.
func Defaults() Settings { return Settings{Method: "memetic", Seed: 1, Resolution: 1} }

// SharedOptions describes the numbers in Settings, which every method takes.
func SharedOptions() []Option {
	return []Option{
		option.Int("seed", "Seed", 1, 0, 1<<53-1, "The same seed repeats a run exactly."),
		option.Float("resolution", "Resolution", 1, 0, 1000,
			"Above 1 favours more and smaller communities; below 1, fewer and larger ones."),
		option.Int("generations", "Generations", 0, 0, 1_000_000_000, "Stop after this many generations."),
		option.Float("time", "Time limit", 0, 0, 1_000_000, "Stop after this many seconds; 0 sets no limit."),
		option.Int("threads", "Threads", 0, 0, 256, "Use at most this many threads; 0 takes every core."),
	}
}

// Check returns an error that names the first setting out of range.
func (s Settings) Check() error {
	_, _, err := s.resolve()
	return err
}

func (s Settings) resolve() (search.Method, option.Values, error) {
	method, err := findMethod(s.Method)
	if err != nil {
		return method, nil, err
	}
	shared := map[string]any{"seed": s.Seed, "resolution": s.Resolution, "time": s.Time, "threads": s.Threads}
	if s.Generations != nil {
		shared["generations"] = *s.Generations
	}
	if _, err := option.Resolve("a run", SharedOptions(), shared); err != nil {
		return method, nil, err
	}
	values, err := option.Resolve(method.Name, method.Options, s.Options)
	return method, values, err
}

// Review looks at a run before it starts. It returns the error that Start
// would, and a sentence of warning where the run would take very long.
func Review(g *graph.Graph, s Settings) (warning string, err error) {
	method, values, err := s.resolve()
	if err != nil {
		return "", err
	}
	if err := checkFit(g, method, values); err != nil {
		return "", err
	}
	if method.Warn == nil || s.Time > 0 {
		return "", nil
	}
	return method.Warn(g, values), nil
}

// memoryBudget leaves the collector room within WebAssembly's 4 GB.
func memoryBudget() int64 {
	if runtime.GOARCH == "wasm" {
		return 1500 << 20
	}
	return 8000 << 20
}

func checkFit(g *graph.Graph, method search.Method, values option.Values) error {
	if g.Edges() == 0 {
		return errors.New("the graph has no edges, so it has no communities to find")
	}
	if method.Bytes == nil || method.Bytes(g, values) <= memoryBudget() {
		return nil
	}
	return fmt.Errorf("%s would need %d MB on this graph, and may use %d MB; %s",
		method.Name, method.Bytes(g, values)>>20, memoryBudget()>>20, smallerRun(g, method, values))
}

// smallerRun names the largest value that fits of the first option that can
// make the run fit, trying the population first.
func smallerRun(g *graph.Graph, method search.Method, values option.Values) string {
	advice := "lower its options or choose leiden"
	for _, o := range method.Options {
		if o.Type != "int" {
			continue
		}
		trial := maps.Clone(values)
		fitting := sort.Search(values.Int(o.Name)-int(o.Min), func(i int) bool {
			trial[o.Name] = o.Min + float64(i)
			return method.Bytes(g, trial) > memoryBudget()
		})
		if fitting > 0 {
			advice = fmt.Sprintf("%s=%d would fit", o.Name, int(o.Min)+fitting-1)
			if o.Name == search.PopulationOption {
				break
			}
		}
	}
	return advice
}
