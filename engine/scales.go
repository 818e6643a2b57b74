package engine

import (
	"slices"

	"larkspur/engine/internal/scales"
	"larkspur/graph"
)

// Scale is one of the clearly different partitions that the objective "auto" offers.
type Scale struct {
	// Resolution is the middle, in log γ, of the range in which it is best.
	Resolution  float64 `json:"resolution"`
	Communities int     `json:"communities"`
	// Saving is the bits by which it shortens the description of the network.
	Saving float64 `json:"saving"`
	// Modularity is Q at the resolution 1.
	Modularity float64 `json:"modularity"`
	// Membership is numbered from 0, largest community first.
	Membership graph.Partition `json:"membership,omitempty"`
	// Chosen marks the run's answer.
	Chosen bool `json:"chosen"`
}

// FrontPoint is an individual under "auto". Its Q at the resolution γ is
// Inside − γ·Expected.
type FrontPoint struct {
	Resolution  float64 `json:"resolution"`
	Communities int     `json:"communities"`
	// Inside is the share of the weight that lies inside communities, and
	// Expected the share that chance would put there.
	Inside   float64 `json:"inside"`
	Expected float64 `json:"expected"`
	Saving   float64 `json:"saving"`
	Chosen   bool    `json:"chosen"`
	// Rank is its place in Qualities.
	Rank int `json:"rank"`
}

// Scales returns up to 12 scales, coarse to fine. There are none under other
// objectives than "auto", or where the graph has negative weights.
func (r *Run) Scales() (listed []Scale) {
	front := r.front()
	if front == nil {
		return nil
	}
	for _, s := range front.Scales() {
		listed = append(listed, Scale{s.Resolution, s.Communities, s.Saving, s.Modularity(1), slices.Clone(s.Partition), s.Chosen})
	}
	return listed
}

// Front returns the population from which Scales are taken, coarse to fine.
func (r *Run) Front() (points []FrontPoint) {
	front := r.front()
	if front == nil {
		return nil
	}
	ranked := front.Ranked()
	for _, p := range front.Points() {
		points = append(points, FrontPoint{p.Resolution, p.Communities, p.Inside, p.Expected, p.Saving, p.Chosen, slices.Index(ranked, p.Point)})
	}
	return points
}

// front is whole even after an interruption.
func (r *Run) front() *scales.Front {
	if search, has := r.search.(interface{ Front() *scales.Front }); has {
		return search.Front()
	}
	return nil
}
