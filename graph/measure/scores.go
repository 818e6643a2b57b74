package measure

import (
	"larkspur/graph"
	"larkspur/internal/portable"
)

// Scores compares a partition with the groups, over the nodes that have one:
//
//	nmi     mutual information over the arithmetic mean of the two entropies
//	ami     the same, less what chance gives for these sizes; see AMI
//	ari     adjusted Rand index
//	vi      variation of information, in nats
//	fvic    share of nodes placed correctly under the best one-to-one matching
//	purity  share of nodes in their community's commonest group
//
// Where groups overlap it gives instead the precision, recall and f of Complexes,
// at an affinity over 0.2 and from 2 nodes up, and onmi: overlapping NMI.
func (k *Groups) Scores(p graph.Partition) map[string]float64 { return k.ScoresWithCover(p, nil) }

// ScoresWithCover is Scores for a result that may have a cover beside its
// partition. A cover always gets onmi, and is what complex matching sees.
func (k *Groups) ScoresWithCover(p graph.Partition, cover graph.Cover) map[string]float64 {
	var scores map[string]float64
	if k.Overlapping() {
		if cover == nil {
			cover = p.Cover()
		}
		m := k.CoverComplexes(cover, usualRule)
		scores = map[string]float64{"precision": m.Precision, "recall": m.Recall, "f": m.F}
	} else {
		scores = k.partitionScores(p)
	}
	if cover != nil {
		scores["onmi"] = overlappingNMI(cover, k.members, len(p))
	}
	return scores
}

func (k *Groups) partitionScores(p graph.Partition) map[string]float64 {
	t := k.crossTable(p)
	nmi, vi := t.information()
	_, placed := t.match()
	return map[string]float64{
		"nmi": nmi, "ami": t.adjustedInformation(vi), "ari": t.adjustedRand(), "vi": vi,
		"fvic": float64(placed) / float64(max(t.nodes, 1)), "purity": t.purity(),
	}
}

// Misplaced returns the nodes that FVIC counts as wrong, ascending. Where
// groups overlap there are none.
func (k *Groups) Misplaced(p graph.Partition) []int32 {
	misplaced := []int32{}
	if k.Overlapping() {
		return misplaced
	}
	t := k.crossTable(p)
	partner, _ := t.match()
	for node, group := range k.of {
		if group >= 0 && partner[t.column[p[node]]] != group {
			misplaced = append(misplaced, int32(node))
		}
	}
	return misplaced
}

// cell counts the nodes that a row shares with a column.
type cell struct{ column, count int32 }

// table is the sparse contingency table of groups (rows) and communities
// (columns), which are numbered as the rows meet them.
type table struct {
	rows        [][]cell
	rowSizes    []int32
	columnSizes []int32
	column      []int32 // of each community
	nodes       int
}

func (k *Groups) crossTable(p graph.Partition) *table {
	t := &table{column: make([]int32, len(p))}
	cells := make([]cell, 0, len(p))
	place := make([]int, len(p)) // of a community's latest cell, plus one
	for _, members := range k.members {
		first := len(cells)
		for _, node := range members {
			community := p[node]
			if place[community] == 0 {
				t.column[community] = int32(len(t.columnSizes))
				t.columnSizes = append(t.columnSizes, 0)
			}
			if place[community] <= first {
				cells = append(cells, cell{column: t.column[community]})
				place[community] = len(cells)
			}
			cells[place[community]-1].count++
			t.columnSizes[t.column[community]]++
		}
		t.rows, t.rowSizes = append(t.rows, cells[first:]), append(t.rowSizes, int32(len(members)))
		t.nodes += len(members)
	}
	return t
}

// information returns NMI and VI. VI is summed from the conditional entropies,
// so that it is exactly 0 for equal partitions.
func (t *table) information() (nmi, vi float64) {
	for row, cells := range t.rows {
		for _, c := range cells {
			count := float64(c.count)
			ratio := float64(t.rowSizes[row]) / count * (float64(t.columnSizes[c.column]) / count)
			vi += float64(count / float64(t.nodes) * portable.Log(ratio))
		}
	}
	entropies := t.entropy(t.rowSizes) + t.entropy(t.columnSizes)
	switch {
	case vi == 0:
		return 1, 0
	case len(t.rowSizes) == 1 || len(t.columnSizes) == 1:
		return 0, vi
	}
	return max(0, 1-vi/entropies), vi
}

func (t *table) entropy(sizes []int32) float64 {
	entropy := 0.0
	for _, size := range sizes {
		share := float64(size) / float64(t.nodes)
		entropy -= float64(share * portable.Log(share))
	}
	return entropy
}

// adjustedRand follows Hubert and Arabie, "Comparing partitions".
func (t *table) adjustedRand() float64 {
	var both, inRows, inColumns int64
	for row, cells := range t.rows {
		inRows += pairsOf(t.rowSizes[row])
		for _, c := range cells {
			both += pairsOf(c.count)
		}
	}
	for _, size := range t.columnSizes {
		inColumns += pairsOf(size)
	}
	if both == max(inRows, inColumns) { // equal partitions, whose denominator may be 0
		return 1
	}
	expected := float64(inRows) * float64(inColumns) / float64(pairsOf(int32(t.nodes)))
	return (float64(both) - expected) / (float64(float64(inRows+inColumns)/2) - expected)
}

func pairsOf(n int32) int64 { return int64(n) * int64(n-1) / 2 }

func (t *table) purity() float64 {
	commonest, pure := make([]int32, len(t.columnSizes)), 0
	for _, cells := range t.rows {
		for _, c := range cells {
			commonest[c.column] = max(commonest[c.column], c.count)
		}
	}
	for _, count := range commonest {
		pure += int(count)
	}
	return float64(pure) / float64(max(t.nodes, 1))
}
