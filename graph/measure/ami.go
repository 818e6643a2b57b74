package measure

import (
	"slices"

	"larkspur/graph"
	"larkspur/internal/portable"
)

// AMI returns the adjusted mutual information of two partitions of the same
// nodes: 1 where they are equal, and about 0 where they agree only by chance.
func AMI(a, b graph.Partition) float64 {
	t := GroupsOf(a).crossTable(b)
	_, vi := t.information()
	return t.adjustedInformation(vi)
}

// adjustedInformation returns (I − E) / (H − E), where I is the mutual
// information, E its expectation for these sizes and H the mean of the two
// entropies (Vinh, Epps and Bailey, "Information theoretic measures for
// clusterings comparison"). It uses I = H − VI/2.
func (t *table) adjustedInformation(vi float64) float64 {
	rows, columns := len(t.rowSizes), len(t.columnSizes)
	switch {
	case vi == 0:
		return 1
	case min(rows, columns) == 1 || max(rows, columns) == t.nodes:
		return 0 // every table with these sizes has the same information
	}
	return 1 - vi/(t.entropy(t.rowSizes)+t.entropy(t.columnSizes)-float64(2*t.expectedInformation()))
}

// expectedInformation takes each pair of sizes once. N nodes have fewer than
// √(2N) different sizes, so thousands of communities cost little more than ten.
func (t *table) expectedInformation() float64 {
	rows, columns := countSizes(t.rowSizes), countSizes(t.columnSizes)
	o := overlaps{nodes: t.nodes, logs: make([]float64, min(rows[len(rows)-1].size, columns[len(columns)-1].size)+1)}
	sum := 0.0
	for _, row := range rows {
		for _, column := range columns {
			sum += float64(float64(row.count) * float64(column.count) * o.meanInformation(row.size, column.size))
		}
	}
	return sum / float64(t.nodes)
}

type sizeCount struct{ size, count int }

// countSizes returns the different sizes, ascending.
func countSizes(sizes []int32) (counts []sizeCount) {
	for _, size := range slices.Sorted(slices.Values(sizes)) {
		if len(counts) == 0 || counts[len(counts)-1].size != int(size) {
			counts = append(counts, sizeCount{size: int(size)})
		}
		counts[len(counts)-1].count++
	}
	return counts
}

// overlaps is the hypergeometric law of the nodes that two random sets share.
type overlaps struct {
	nodes int
	logs  []float64 // ln n, once it has been needed
}

// meanInformation returns the mean of n ln(n / mean n) over the overlaps n of
// sets of a and b nodes. It walks from the likeliest overlap to either side by
// the ratios of the chances, and stops where these no longer count.
func (o overlaps) meanInformation(a, b int) float64 {
	const negligible = 1e-20
	rest := o.nodes - a - b
	rise := func(n int) float64 { // the chance of n + 1 over that of n
		return float64(a-n) * float64(b-n) / (float64(n+1) * float64(rest+n+1))
	}
	logMean := portable.Log(float64(a) * float64(b) / float64(o.nodes))
	mode := int(int64(a+1) * int64(b+1) / int64(o.nodes+2))
	total, sum := 0.0, 0.0
	add := func(n int, chance float64) {
		if n > 1 && o.logs[n] == 0 {
			o.logs[n] = portable.Log(float64(n))
		}
		total += chance
		sum += float64(chance * float64(n) * (o.logs[n] - logMean))
	}
	add(mode, 1)
	for n, chance := mode, 1.0; n < min(a, b) && chance > negligible; n++ {
		chance = float64(chance * rise(n))
		add(n+1, chance)
	}
	for n, chance := mode, 1.0; n > max(0, -rest) && chance > negligible; n-- {
		chance /= rise(n - 1)
		add(n-1, chance)
	}
	return sum / total
}
