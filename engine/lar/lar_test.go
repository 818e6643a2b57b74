package lar_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/engine/lar"
	"larkspur/graph"
	"larkspur/internal/testkit"
)

// components joins the linked nodes by the plainest means, as an independent check.
func components(n int, linked func(a, b int32) bool) graph.Partition {
	p := graph.Singletons(n)
	for range n {
		for a := range int32(n) {
			for b := range int32(n) {
				if linked(a, b) || linked(b, a) {
					p[a] = min(p[a], p[b])
				}
			}
		}
	}
	return p.Canonical()
}

func TestDecodingFindsTheComponents(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 25).Draw(t, "genes")
		decoder := lar.NewDecoder(n)
		for range 2 { // the second time, on what the first left behind
			genome := lar.Genome(rapid.SliceOfN(rapid.Int32Range(0, int32(max(n-1, 0))), n, n).Draw(t, "genome"))
			want := components(n, func(a, b int32) bool { return genome[a] == b })
			if got := decoder.Decode(genome).Canonical(); !slices.Equal(got, want) {
				t.Fatalf("decoded to %v, want %v", got, want)
			}
			for node, inDegree := range decoder.InDegrees() {
				marginal := !slices.Contains(genome, int32(node))
				if marginal != (inDegree == 0) || marginal != slices.Contains(genome.Marginal(), int32(node)) {
					t.Fatalf("gene %d has in-degree %d, and the marginal genes are %v", node, inDegree, genome.Marginal())
				}
			}
		}
	})
}

func TestOperatorsKeepGenomesSafe(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 80)
		rng, n := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), g.Nodes()
		a, b, child := make(lar.Genome, n), make(lar.Genome, n), make(lar.Genome, n)
		check := func(operator string, genome lar.Genome) {
			if !genome.Safe(g) {
				t.Fatalf("%s gave the unsafe genome %v", operator, genome)
			}
			for node, target := range genome {
				if neighbours, _ := g.Neighbours(target); int(target) == node && len(neighbours) > 0 {
					t.Fatalf("%s pointed node %d, which has neighbours, at itself", operator, node)
				}
			}
		}
		lar.Random(a, g, rng)
		check("Random", a)
		lar.RandomWalk(b, g, rng)
		check("RandomWalk", b)
		lar.UniformCrossover(child, a, b, rng)
		check("UniformCrossover", child)
		lar.Mutate(child, g, 3, rng)
		check("Mutate", child)

		node, source := rng.Int32N(int32(n)), a.Decode()
		lar.CopyCommunity(child, a, source, node)
		check("CopyCommunity", child)
		copied := child.Decode()
		for i := range source {
			if source[i] == source[node] && copied[i] != copied[node] {
				t.Fatalf("node %d did not come along with node %d", i, node)
			}
		}
	})
}

func TestSpanningDecodesToTheConnectedParts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.Graph(t, 20)
		p := testkit.Partition(t, g.Nodes())
		want := components(g.Nodes(), func(a, b int32) bool {
			neighbours, _ := g.Neighbours(a)
			return p[a] == p[b] && slices.Contains(neighbours, b)
		})
		if genome := lar.Spanning(g, p); !genome.Safe(g) || !slices.Equal(genome.Decode().Canonical(), want) {
			t.Fatalf("the genome %v is not a safe one of %v", genome, want)
		}
	})
}

func TestUnsafeGenomesAreKnown(t *testing.T) {
	path := testkit.Parse(t, "a b; b c")
	for _, genome := range []lar.Genome{{2, 0, 1}, {1, 0}, {1, 0, 7}, {-1, 0, 1}} {
		if genome.Safe(path) {
			t.Errorf("%v passes for safe", genome)
		}
	}
}

func TestRandomChoicesHaveTheirOdds(t *testing.T) {
	const draws = 20_000
	g, rng := testkit.Parse(t, "a b 3; a c 1"), rand.New(rand.NewPCG(1, 2))
	genome, toB := make(lar.Genome, 3), 0.0
	for range draws {
		if lar.RandomWalk(genome, g, rng); genome[0] == 1 {
			toB++
		}
	}
	child, fromB := make(lar.Genome, draws), 0.0
	lar.UniformCrossover(child, make(lar.Genome, draws), slices.Repeat(lar.Genome{1}, draws), rng)
	for _, gene := range child {
		fromB += float64(gene)
	}
	if math.Abs(toB/draws-0.75) > 0.01 || math.Abs(fromB/draws-0.5) > 0.01 {
		t.Errorf("the walk took an edge of 3/4 of the weight %v of the time; a parent gave %v of the genes", toB/draws, fromB/draws)
	}
}
