package protocol

import (
	"slices"
	"strconv"

	"larkspur/engine"
	"larkspur/graph"
)

// frame is what the page learns of one generation. Its arrays travel beside
// it as "membership.N", "genome.N" and "best.N", and only when they changed.
type frame struct {
	Generation  int       `json:"generation"`
	Elapsed     float64   `json:"elapsed"`
	Done        bool      `json:"done"`
	Modularity  float64   `json:"modularity"`
	Score       float64   `json:"score"`
	Communities int       `json:"communities"`
	Qualities   []float64 `json:"qualities"`
	Diversity   float64   `json:"diversity"`
	// Pictured are the ranks of the individuals in "population.N".
	Pictured []int `json:"pictured,omitempty"`
	// Cover is there only when it has changed.
	Cover graph.Cover `json:"cover,omitzero"`

	// A steered run's labels and notes follow its best partition.
	Labels []string `json:"labels,omitempty"`
	Notes  []string `json:"notes,omitempty"`

	// Under auto every frame has the front, and the last of a reply the scales.
	// Their partitions travel as "scale.K", and only when they changed.
	Front  []engine.FrontPoint `json:"front,omitempty"`
	Scales []engine.Scale      `json:"scales,omitempty"`
}

// batch is the reply that carries frames.
type batch struct {
	Frames []frame        `json:"frames"`
	Result *engine.Result `json:"result,omitempty"`
	Phases []engine.Phase `json:"phases,omitempty"`
	arrays Arrays
}

// attach adds an array to the frame that comes next.
func (b *batch) attach(name string, values []int32) {
	b.arrays[name+"."+strconv.Itoa(len(b.Frames))] = values
}

// runState remembers what the page has been sent.
type runState struct {
	resolution     float64
	byModularity   bool // the score is the modularity, to the last bit
	steered        bool
	sentResult     engine.Result // of a steered run
	sentIndividual engine.Individual
	sentPopulation []int32
	sentBest       graph.Partition
	sentModularity float64
	sentScales     []engine.Scale
	sentCover      graph.Cover
}

func (s *Session) addFrame(b *batch) {
	shown, _ := s.run.Individual(0)
	front := s.run.Front()
	if front != nil {
		shown.Genome = nil // the other scales have none, and all should look alike
	}
	if !slices.Equal(shown.Partition, s.sentIndividual.Partition) {
		b.attach("membership", shown.Partition)
	}
	if !slices.Equal(shown.Genome, s.sentIndividual.Genome) {
		b.attach("genome", shown.Genome)
	}
	s.sentIndividual = shown

	best, _ := s.run.Best()
	if best = best.Canonical(); !slices.Equal(best, s.sentBest) {
		s.sentBest, s.sentModularity = best, s.graph.Modularity(best, s.resolution)
		b.attach("best", best)
		if s.steered {
			s.sentResult = s.run.Result()
		}
	}
	score := s.sentModularity
	if !s.byModularity {
		score = s.run.Score()
	}
	var changedCover graph.Cover
	if cover := s.run.Cover(); s.sentCover == nil || !slices.EqualFunc(cover, s.sentCover, slices.Equal) {
		s.sentCover, changedCover = cover, cover
	}
	qualities := s.run.Qualities()
	pictured := s.attachPopulation(b, len(qualities))
	b.Frames = append(b.Frames, frame{
		Generation: s.run.Generation(), Elapsed: s.run.Elapsed().Seconds(), Done: s.run.Done(),
		Modularity: s.sentModularity, Score: score, Communities: int(slices.Max(best)) + 1,
		Qualities: qualities, Diversity: s.run.Diversity(), Pictured: pictured, Front: front, Cover: changedCover,
		Labels: s.sentResult.Labels, Notes: s.sentResult.Notes,
	})
}

// reply completes a batch whose last frame is where the run stands.
func (s *Session) reply(b *batch) Reply {
	last, scales := &b.Frames[len(b.Frames)-1], s.run.Scales()
	for k, scale := range scales {
		if k >= len(s.sentScales) || !slices.Equal(scale.Membership, s.sentScales[k].Membership) {
			b.arrays["scale."+strconv.Itoa(k)] = []int32(scale.Membership)
		}
		scale.Membership = nil
		last.Scales = append(last.Scales, scale)
	}
	s.sentScales = scales
	return Reply{Body: b, Arrays: b.arrays}
}
