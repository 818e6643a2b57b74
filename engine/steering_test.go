package engine

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/internal/objective/objectivetest"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/component"
	"larkspur/internal/testkit"
)

// meets says whether a partition meets the settings' constraints, as the manual words them.
func meets(g *graph.Graph, s Settings, p graph.Partition) bool {
	if s.Communities > 0 && p.Communities() != s.Communities {
		return false
	}
	components := component.Of(g)
	sizes, componentSizes := component.Sizes(p), component.Sizes(components)
	pinned := map[int32]map[string]bool{} // the labels in each component
	for _, a := range s.Pin {
		i, _ := g.Index(a[0])
		if pinned[components[i]] == nil {
			pinned[components[i]] = map[string]bool{}
		}
		pinned[components[i]][a[1]] = true
		for _, b := range s.Pin {
			if j, _ := g.Index(b[0]); (p[i] == p[j]) != (a[1] == b[1]) {
				return false
			}
		}
	}
	for node, c := range components {
		if componentSizes[c] >= s.MinSize && sizes[p[node]] < s.MinSize {
			return false
		}
		if componentSizes[c] < s.MinSize && len(pinned[c]) < 2 && p[node] != p[slices.Index(components, c)] {
			return false
		}
	}
	return true
}

func pairsOf(g *graph.Graph, p graph.Partition) (pairs [][2]string) {
	for node, community := range p {
		pairs = append(pairs, [2]string{g.Names()[node], strconv.Itoa(int(community))})
	}
	return pairs
}

func drawSteered(t *rapid.T, maxNodes int) (search.Problem, Settings) {
	p, s := objectivetest.Draw(t, maxNodes), Defaults()
	s.Objective, s.Resolution, s.Seed, s.Threads = p.Objective, p.Resolution, uint64(rapid.Uint32().Draw(t, "seed")), 1
	if p.Objective == search.CPM {
		s.Density = new(max(p.Density, 0))
		p.Density = *s.Density
	}
	s.Communities, s.MinSize = rapid.IntRange(0, 5).Draw(t, "communities"), rapid.IntRange(0, 4).Draw(t, "min-size")
	for _, name := range p.Graph.Names() {
		if label := rapid.IntRange(0, 11).Draw(t, "label"); label > 8 {
			s.Pin = append(s.Pin, [2]string{name, strconv.Itoa(label)})
		}
	}
	return p, s
}

func TestSteeringFindsTheOptimumOrRefusesWhereThereIsNone(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p, s := drawSteered(rt, 8)
		s.Generations = new(150)
		value, optimum := objectivetest.Valuer(p), math.Inf(-1)
		for partition := range testkit.EveryPartition(p.Graph.Nodes()) {
			if meets(p.Graph, s, partition) {
				optimum = max(optimum, value(partition))
			}
		}
		result, err := Detect(t.Context(), p.Graph, s)
		if (err != nil) != math.IsInf(optimum, -1) {
			rt.Fatalf("the error is %v, and the optimum %v", err, optimum)
		}
		if err != nil {
			return
		}
		if !meets(p.Graph, s, result.Membership) {
			rt.Fatalf("%v breaks the constraints", result.Membership)
		}
		if found := value(result.Membership); math.Abs(found-optimum)+math.Abs(math.Abs(found)-math.Abs(result.Score)) > 1e-8 {
			rt.Fatalf("found %v, claimed %v, and the optimum is %v", found, result.Score, optimum)
		}
	})
}

func TestEveryIndividualMeetsTheConstraintsAndNoAnswerIsWorseThanTheStart(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p, s := drawSteered(rt, 60)
		g, value := p.Graph, objectivetest.Valuer(p)
		s.Generations = new(8)
		start := testkit.Partition(rt, g.Nodes()).Canonical()
		if earlier, err := Detect(t.Context(), g, s); err != nil {
			return
		} else if rapid.Bool().Draw(rt, "go on") {
			start = earlier.Membership
		}
		s.Start, s.Seed = pairsOf(g, start), s.Seed+1
		run, err := Start(g, s)
		if err != nil {
			rt.Fatal(err)
		}
		for ; !run.Done(); run.Step(t.Context()) {
			for rank := range run.Qualities() {
				if in, _ := run.Individual(rank); !meets(g, s, in.Partition) {
					rt.Fatalf("in generation %d, %v breaks the constraints", run.Generation(), in.Partition)
				}
			}
			if best, _ := run.Best(); meets(g, s, start) && value(best) < value(start)-1e-9 {
				rt.Fatalf("generation %d has %v, and the start had %v", run.Generation(), value(best), value(start))
			}
		}
	})
}

func TestKarateInTwo(t *testing.T) {
	s := Defaults()
	s.Communities = 2
	for s.Seed = 1; s.Seed <= 5; s.Seed++ {
		// 29/78 is the highest Q of any split in two.
		result, err := Detect(t.Context(), testkit.Network(t, "karate"), s)
		if err != nil || result.Communities != 2 || math.Abs(result.Modularity-0.371795) > 1e-6 {
			t.Errorf("seed %d: %d communities, Q = %v, error %v", s.Seed, result.Communities, result.Modularity, err)
		}
	}
}

func TestSteeredRunsRepeatOnAnyNumberOfThreads(t *testing.T) {
	g, s := testkit.Network(t, "football"), Defaults()
	s.Communities, s.MinSize, s.Generations = 5, 23, new(30)
	s.Pin = [][2]string{{g.Names()[0], "x"}, {g.Names()[1], "x"}, {g.Names()[2], "y"}}
	var first graph.Partition
	for s.Threads = 1; s.Threads <= 3; s.Threads++ {
		result, err := Detect(t.Context(), g, s)
		if err != nil || !meets(g, s, result.Membership) {
			t.Fatal(err, result.Membership)
		}
		if first == nil {
			first = result.Membership
		} else if !slices.Equal(first, result.Membership) {
			t.Errorf("%d threads give another partition", s.Threads)
		}
	}
}

const twoTriangles = "a b\nb c\na c\nc d\nd e\ne f\nd f\nf g\ne g\n"

func TestRequestsThatCannotBeMetAreRefused(t *testing.T) {
	three := [][2]string{{"a", "1"}, {"b", "2"}, {"c", "3"}}
	for reason, change := range map[string]func(*Settings){
		"only 7 nodes":                  func(s *Settings) { s.Communities = 8 },
		"3 labels, which must stay":     func(s *Settings) { s.Communities, s.Pin = 2, three },
		"7 nodes make at most 2":        func(s *Settings) { s.Communities, s.MinSize = 3, 3 },
		"each of the 3 labels":          func(s *Settings) { s.MinSize, s.Pin = 3, three },
		`"z", which the network lacks`:  func(s *Settings) { s.Pin = [][2]string{{"z", "1"}} },
		`"a" two labels`:                func(s *Settings) { s.Pin = [][2]string{{"a", "1"}, {"a", "2"}} },
		`it has names such as "z"`:      func(s *Settings) { s.Start = [][2]string{{"z", "1"}} },
		"leiden cannot honour min-size": func(s *Settings) { s.Method, s.MinSize = "leiden", 2 },
		"gals cannot honour start":      func(s *Settings) { s.Method, s.Start = "gals", three },
		"auto chooses the scale":        func(s *Settings) { s.Objective, s.Communities = "auto", 2 },
		"communities must be":           func(s *Settings) { s.Communities = -1 },
	} {
		s := Defaults()
		change(&s)
		if _, err := Review(testkit.Parse(t, twoTriangles), s); !strings.Contains(fmt.Sprint(err), reason) {
			t.Errorf("the error is %v, and should say %q", err, reason)
		}
	}
}

func TestLabelsFollowTheStartAndNumbersTheSize(t *testing.T) {
	s := Defaults()
	s.Start = [][2]string{{"a", "old"}, {"b", "old"}, {"c", "old"}, {"d", "old"}, {"e", "new"}, {"f", "new"}, {"gone", "new"}}
	result, err := Detect(t.Context(), testkit.Parse(t, twoTriangles), s)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(result.Membership, graph.Partition{1, 1, 1, 0, 0, 0, 0}) || !slices.Equal(result.Labels, []string{"new", "old"}) {
		t.Errorf("the partition is %v, with the labels %q", result.Membership, result.Labels)
	}
	if notes := strings.Join(result.Notes, " "); !strings.Contains(notes, "1 node that the start lacks") || !strings.Contains(notes, `1 node of the start, such as "gone"`) {
		t.Errorf("the notes are %q", notes)
	}
}

func TestADisconnectedCommunityGetsANoteAndSeveralTrees(t *testing.T) {
	g, s := testkit.Parse(t, twoTriangles), Defaults()
	s.Pin, s.Generations = [][2]string{{"a", "x"}, {"g", "x"}, {"c", "y"}, {"d", "y"}}, new(20)
	run, err := Start(g, s)
	if err != nil {
		t.Fatal(err)
	}
	if notes := run.Result().Notes; len(notes) != 1 || !strings.Contains(notes[0], "disconnected") {
		t.Errorf("the notes are %q", notes)
	}
	best, _ := run.Individual(0)
	for node, gene := range best.Genome {
		if neighbours, _ := g.Neighbours(int32(node)); best.Partition[gene] != best.Partition[node] || int(gene) != node && !slices.Contains(neighbours, gene) {
			t.Errorf("the gene of %d points to %d", node, gene)
		}
	}
}
