package engine

import (
	"errors"
	"fmt"
	"maps"
	"runtime"
	"sort"

	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/memory"
	"larkspur/internal/option"
)

// Review looks at a run before it starts. It returns the error that Start
// would, and a sentence of warning where the run would take very long.
func Review(g *graph.Graph, s Settings) (warning string, err error) {
	method, values, err := s.resolveFor(g)
	if err != nil {
		return "", err
	}
	if _, err := s.steeringOf(g); err != nil {
		return "", err
	}
	if method.Seconds == nil || s.Time > 0 {
		return "", nil
	}
	return warnOfLongRun(method.Name, method.Seconds(g, values)), nil
}

// resolveFor is resolve with the checks that need the graph.
func (s Settings) resolveFor(g *graph.Graph) (search.Method, option.Values, error) {
	method, values, err := s.resolve()
	if err != nil {
		return method, nil, err
	}
	if err := s.checkSigns(g, method); err != nil {
		return method, nil, err
	}
	return method, values, checkFit(g, method, values)
}

// warnOfLongRun speaks up from ten minutes on.
func warnOfLongRun(method string, seconds float64) string {
	const minute, hour, day = 60, 3600, 24 * 3600
	var length string
	switch {
	case seconds < 10*minute:
		return ""
	case seconds < hour:
		length = "up to an hour"
	case seconds < day:
		length = "hours"
	case seconds < 30*day:
		length = "days"
	default:
		length = "months or more"
	}
	return fmt.Sprintf("%s may take %s on this graph; set a time limit, or choose memetic or leiden.", method, length)
}

// memoryBudget leaves the collector room within WebAssembly's 4 GB.
func memoryBudget() int64 {
	if runtime.GOARCH == "wasm" {
		return memory.Budget(1500 << 20)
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
