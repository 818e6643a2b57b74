package experiment

import "math"

// A larger network shares each row and column of its matrix among several nodes.
const largestMatrix = 200

// Matrix is a co-assignment matrix whose nodes are ordered by their consensus
// community, the surest first.
type Matrix struct {
	Network string `json:"network"`
	// Percent is the mean share of runs that put a cell's pairs together, or -1
	// where none of its pairs is counted.
	Percent [][]int8 `json:"percent"`
}

// eachPair visits every counted pair of different nodes once.
func (c *cell) eachPair(perEdge bool, visit func(a, b int32, share float64)) {
	count := func(a, b int32) {
		share, _ := c.together.Share(a, b)
		visit(a, b, share)
	}
	if perEdge {
		for edge := range c.graph.EachEdge {
			if edge.From != edge.To {
				count(edge.From, edge.To)
			}
		}
		return
	}
	for a := range int32(c.graph.Nodes()) {
		for b := range a {
			count(a, b)
		}
	}
}

func (c *cell) matrix(order []int32, perEdge bool) Matrix {
	size, line := min(len(order), largestMatrix), make([]int, len(order))
	for place, node := range order {
		line[node] = place * size / len(order)
	}
	sums, counts := make([]float64, size*size), make([]int, size*size)
	c.eachPair(perEdge, func(a, b int32, share float64) {
		at := max(line[a], line[b])*size + min(line[a], line[b])
		sums[at] += share
		counts[at]++
	})
	m := Matrix{Network: c.network, Percent: make([][]int8, size)}
	for row := range size {
		m.Percent[row] = make([]int8, size)
		for column := range size {
			switch at := max(row, column)*size + min(row, column); {
			case counts[at] > 0:
				m.Percent[row][column] = int8(math.Round(100 * sums[at] / float64(counts[at])))
			case row == column && !perEdge: // a node with itself
				m.Percent[row][column] = 100
			default:
				m.Percent[row][column] = -1
			}
		}
	}
	return m
}

// agreement returns the chance that a pair which one run puts together is
// together in another run too.
func (c *cell) agreement(perEdge bool) (chance float64, defined bool) {
	runs := float64(c.done())
	var once, twice float64
	c.eachPair(perEdge, func(_, _ int32, share float64) {
		together := math.Round(share * runs)
		once, twice = once+together, twice+float64(together*(together-1))
	})
	return twice / once / (runs - 1), once > 0 && runs > 1
}
