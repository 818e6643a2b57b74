package measure

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph"
	"larkspur/internal/testkit"
)

func digits(text string) graph.Partition {
	p := make(graph.Partition, len(text))
	for i := range text {
		p[i] = int32(text[i] - '0')
	}
	return p
}

func pairs(text string) (pairs [][2]string) {
	for pair := range strings.FieldsSeq(text) {
		node, group, _ := strings.Cut(pair, "=")
		pairs = append(pairs, [2]string{node, group})
	}
	return pairs
}

func checkScores(t *testing.T, got, want map[string]float64) {
	t.Helper()
	if !maps.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 5e-7 }) {
		t.Errorf("scores are %v, want %v", got, want)
	}
}

func TestScores(t *testing.T) {
	same := map[string]float64{"nmi": 1, "ami": 1, "ari": 1, "vi": 0, "fvic": 1, "purity": 1}
	for name, c := range map[string]struct {
		known, found string
		want         map[string]float64
	}{
		"karate's optimum against its factions": {
			"0000000011000011001010111111111111", "0000111022100022102020233323322322",
			map[string]float64{"nmi": 0.687263, "ami": 0.671159, "ari": 0.541357, "vi": 0.629254, "fvic": 0.676471, "purity": 1},
		},
		"renumbered":     {"00112", "33001", same},
		"all together":   {"000", "111", same},
		"all apart":      {"012", "210", same},
		"one node":       {"0", "0", same},
		"nothing found":  {"0011", "0000", map[string]float64{"nmi": 0, "ami": 0, "ari": 0, "vi": math.Ln2, "fvic": 0.5, "purity": 0.5}},
		"at right angle": {"0011", "0101", map[string]float64{"nmi": 0, "ami": -0.5, "ari": -0.5, "vi": 2 * math.Ln2, "fvic": 0.5, "purity": 0.5}},
	} {
		t.Run(name, func(t *testing.T) { checkScores(t, GroupsOf(digits(c.known)).Scores(digits(c.found)), c.want) })
	}
}

// mostPlaced tries every one-to-one matching of the groups from the given one on.
func mostPlaced(counts [][]int, group int, taken uint) int {
	if group == len(counts) {
		return 0
	}
	most := mostPlaced(counts, group+1, taken)
	for community, count := range counts[group] {
		if count > 0 && taken&(1<<community) == 0 {
			most = max(most, count+mostPlaced(counts, group+1, taken|1<<community))
		}
	}
	return most
}

func TestMatchingIsOptimal(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		n, groups, communities := 7+rng.IntN(60), 1+rng.IntN(6), 1+rng.IntN(6)
		known, found, counts := make(graph.Partition, n), make(graph.Partition, n), make([][]int, groups)
		for group := range counts {
			counts[group] = make([]int, communities)
		}
		for node := range n {
			known[node], found[node] = int32(rng.IntN(1+rng.IntN(groups))), int32(rng.IntN(1+rng.IntN(communities)))
			counts[known[node]][found[node]]++
		}
		k, want := GroupsOf(known), mostPlaced(counts, 0, 0)
		if fvic, wrong := k.Scores(found)["fvic"], len(k.Misplaced(found)); fvic != float64(want)/float64(n) || wrong != n-want {
			t.Fatalf("table %v: FVIC %v with %d misplaced, but %d of %d can be placed", counts, fvic, wrong, want, n)
		}
	}
}

func TestScoresIgnoreNumbering(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 40).Draw(t, "nodes")
		known, found := testkit.Partition(t, n), testkit.Partition(t, n)
		a, b := GroupsOf(known), GroupsOf(known.Canonical())
		if !maps.Equal(a.Scores(found), b.Scores(found.Canonical())) || !slices.Equal(a.Misplaced(found), b.Misplaced(found.Canonical())) {
			t.Fatalf("%v, renumbered %v", a.Scores(found), b.Scores(found.Canonical()))
		}
	})
}

func TestNodesMissingFromEitherSide(t *testing.T) {
	k, err := NewGroups(testkit.Parse(t, "a b; b c; c d; d e"), pairs("d=y a=x b=x a=x c= e= q=x r=z"))
	if err != nil {
		t.Fatal(err)
	}
	want := []string{
		`2 nodes of the network are in no known group (such as "c") and left out of the scores.`,
		`2 nodes of the known groups are not in the network (such as "q") and left out of the scores.`,
	}
	if !slices.Equal(k.Notes(), want) || !slices.Equal(k.Names(), []string{"x", "y"}) || !slices.Equal(k.Partition(), digits("00212")) {
		t.Errorf("notes %q, names %q, partition %v", k.Notes(), k.Names(), k.Partition())
	}
	checkScores(t, k.Scores(digits("00012")), map[string]float64{"nmi": 1, "ami": 1, "ari": 1, "vi": 0, "fvic": 1, "purity": 1})
}

func TestUselessGroupsAreRefused(t *testing.T) {
	for text, want := range map[string]string{"": "are empty", "a=": "are empty", "x=1": `such as "x", and the network such as "a"`} {
		if _, err := NewGroups(testkit.Parse(t, "a b"), pairs(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func TestComplexMatching(t *testing.T) {
	g := testkit.Parse(t, "a b; b c; c d; d e; e f; f g; g h")
	k, err := NewGroups(g, pairs("a=1 b=1 c=1 c=2 d=2 q=2 r=2 s=2 f=3 t=3 u=4 v=4"))
	if err != nil {
		t.Fatal(err)
	}
	p := digits("00011223") // abc de fg h
	onmi := overlappingNMI(p.Cover(), graph.Cover{{0, 1, 2}, {2, 3}, {5}}, 8)
	checkScores(t, k.Scores(p), map[string]float64{"precision": 2.0 / 3, "recall": 1, "f": 0.8, "onmi": onmi})
	for rule, want := range map[Rule]Matching{
		{Affinity: 0.25, Smallest: 2}:             {3, 2, 1.0 / 3, 0.5, 0.4}, // cd and de have exactly 0.25
		{Affinity: 0.2, Smallest: 2, Whole: true}: {3, 4, 2.0 / 3, 0.5, 4.0 / 7},
		{Affinity: 0.2, Smallest: 3}:              {1, 1, 1, 1, 1},
		{Affinity: 0.2, Smallest: 9}:              {},
	} {
		if got := k.Complexes(p, rule); fmt.Sprintf("%.9v", got) != fmt.Sprintf("%.9v", want) {
			t.Errorf("%+v gives %+v, want %+v", rule, got, want)
		}
	}
}

// Unrelated partitions are the matching's hard case: every cell competes.
func BenchmarkScores(b *testing.B) {
	const nodes = 100_000
	for _, sizes := range [][2]int32{{100, 100}, {5000, 5000}, {5000, 500}, {500, 5000}, {30_000, 30_000}} {
		rng := rand.New(rand.NewPCG(1, 2))
		known, found := make(graph.Partition, nodes), make(graph.Partition, nodes)
		for node := range known {
			known[node], found[node] = rng.Int32N(sizes[0]), rng.Int32N(sizes[1])
		}
		k := GroupsOf(known)
		b.Run(fmt.Sprintf("groups=%d/communities=%d", sizes[0], sizes[1]), func(b *testing.B) {
			for b.Loop() {
				k.Scores(found)
			}
		})
	}
}
