package testkit

import (
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/internal/cputime"
)

// Cover reads another program's communities: one on each line, as numbers of nodes.
func Cover(tb testing.TB, text string) graph.Cover {
	tb.Helper()
	cover := graph.Cover{}
	for line := range strings.Lines(text) {
		var members []int32
		for node := range strings.FieldsSeq(line) {
			members = append(members, int32(number(tb, node)))
		}
		cover = append(cover, members)
	}
	cover.Sort()
	return cover
}

// ReportProcessorTime is a benchmark's loop. It adds a time that a busy
// machine hardly changes, to set beside that of another program.
func ReportProcessorTime(b *testing.B, work func()) {
	began := cputime.Seconds()
	for b.Loop() {
		work()
	}
	b.ReportMetric((cputime.Seconds()-began)/float64(b.N), "cpu-s")
}
