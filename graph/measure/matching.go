package measure

import (
	"container/heap"
	"math"
	"slices"
)

// match pairs rows with columns so that their cells hold the most nodes. It
// returns each column's row, or -1, and that number of nodes.
func (t *table) match() (partner []int32, placed int) {
	columns := len(t.columnSizes)
	m := matcher{
		rows: t.rows, profit: make([]int32, len(t.rows)), price: make([]int32, columns),
		columnOf: slices.Repeat([]int32{-1}, len(t.rows)), rowOf: slices.Repeat([]int32{-1}, columns),
		distance: slices.Repeat([]int32{math.MaxInt32}, columns), from: make([]int32, columns),
	}
	for row := range t.rows {
		m.add(int32(row))
	}
	for row, cells := range t.rows {
		for _, c := range cells {
			if c.column == m.columnOf[row] {
				placed += int(c.count)
			}
		}
	}
	return m.rowOf, placed
}

// matcher is the Hungarian method on a sparse table: each row enters by a
// shortest augmenting path, whose search sees only the cells that compete.
// Always profit[row] + price[column] >= count, with equality in matched cells.
type matcher struct {
	rows            [][]cell
	profit, price   []int32
	columnOf, rowOf []int32

	distance, from []int32 // of each column in the present search
	reached        []int32
	queue          columnQueue
	end            pathEnd
}

// pathEnd is a row that takes a free column or, with column -1, goes without.
type pathEnd struct{ length, row, column int32 }

func (m *matcher) add(row int32) {
	for _, c := range m.rows[row] {
		m.profit[row] = max(m.profit[row], c.count-m.price[c.column])
	}
	m.end, m.queue, m.reached = pathEnd{length: math.MaxInt32}, m.queue[:0], m.reached[:0]
	m.scan(row, 0)
	for len(m.queue) > 0 && m.queue[0].distance < m.end.length {
		if next := heap.Pop(&m.queue).(queued); next.distance == m.distance[next.column] {
			m.scan(m.rowOf[next.column], next.distance)
		}
	}
	m.profit[row] -= m.end.length
	for _, column := range m.reached {
		rise := max(0, m.end.length-m.distance[column])
		m.price[column] += rise
		m.profit[m.rowOf[column]] -= rise
		m.distance[column] = math.MaxInt32
	}
	m.augment()
}

func (m *matcher) scan(row, distance int32) {
	distance += m.profit[row]
	if distance < m.end.length {
		m.end = pathEnd{distance, row, -1}
	}
	for _, c := range m.rows[row] {
		switch length := distance + m.price[c.column] - c.count; {
		case length >= m.end.length:
		case m.rowOf[c.column] < 0:
			m.end = pathEnd{length, row, c.column}
		case length < m.distance[c.column]:
			if m.distance[c.column] == math.MaxInt32 {
				m.reached = append(m.reached, c.column)
			}
			m.distance[c.column], m.from[c.column] = length, row
			heap.Push(&m.queue, queued{length, c.column, int32(len(m.reached))})
		}
	}
}

// augment walks back from the path's end: each row hands its column to the row
// that reached it.
func (m *matcher) augment() {
	for row, column := m.end.row, m.end.column; ; row = m.from[column] {
		if column >= 0 {
			m.rowOf[column] = row
		}
		if column, m.columnOf[row] = m.columnOf[row], column; column < 0 {
			return
		}
	}
}

type queued struct{ distance, column, arrival int32 }

// columnQueue serves equal distances in order of arrival, which keeps paths
// short where most cells hold one node.
type columnQueue []queued

func (q *columnQueue) Len() int      { return len(*q) }
func (q *columnQueue) Swap(i, j int) { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *columnQueue) Push(x any)    { *q = append(*q, x.(queued)) }

func (q *columnQueue) Less(i, j int) bool {
	a, b := (*q)[i], (*q)[j]
	return a.distance < b.distance || a.distance == b.distance && a.arrival < b.arrival
}

func (q *columnQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
