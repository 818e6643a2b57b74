package measure

import (
	"math"
	"testing"

	"larkspur/graph"
)

func labelled(nodes int, label func(node int) int) graph.Partition {
	p := make(graph.Partition, nodes)
	for node := range p {
		p[node] = int32(label(node))
	}
	return p
}

// The expected values are scikit-learn 1.2.1's adjusted_mutual_info_score.
func TestAMIIsScikitLearns(t *testing.T) {
	for name, c := range map[string]struct {
		a, b graph.Partition
		want float64
	}{
		"one side all apart": {digits("0011"), digits("0123"), 0},
		"forced overlaps":    {digits("0000000001"), digits("0000000011"), 0.36528076005233284},
		"large groups": {
			labelled(20000, func(i int) int { return i * i % 20000 / 700 }),
			labelled(20000, func(i int) int { return i * i % 20000 / 997 }), 0.8362737756232858,
		},
		"many small groups": {
			labelled(3000, func(i int) int { return int(math.Sqrt(float64(i))) }),
			labelled(3000, func(i int) int { return i / 7 }), 0.6015082831974329,
		},
		"a giant on either side": {
			labelled(3000, func(i int) int { return i / 2900 }),
			labelled(3000, func(i int) int { return i % 1500 / 1400 }), 0.5106485783475924,
		},
	} {
		for _, got := range []float64{AMI(c.a, c.b), AMI(c.b, c.a)} {
			if !(math.Abs(got-c.want) < 1e-9) {
				t.Errorf("%s: AMI = %v, want %v", name, got, c.want)
			}
		}
	}
}

func BenchmarkAMI(b *testing.B) {
	coarse := labelled(1_000_000, func(i int) int { return int(math.Sqrt(float64(i))) })
	fine := labelled(1_000_000, func(i int) int { return int(math.Pow(float64(i), 0.7)) })
	for b.Loop() {
		AMI(coarse, fine)
	}
}
