package testkit

import (
	"os/exec"
	"strings"
	"testing"

	"larkspur/graph"
	"larkspur/internal/cputime"
)

// Python returns the command that runs a script, and skips the test where the
// module that it needs is not installed.
func Python(tb testing.TB, module, script string, args ...string) *exec.Cmd {
	tb.Helper()
	const python = "/usr/bin/python3" // the one that has the system's packages
	if exec.CommandContext(tb.Context(), python, "-c", "import "+module).Run() != nil {
		tb.Skipf("Python's %s is not installed", module)
	}
	return exec.CommandContext(tb.Context(), python, append([]string{"-c", script}, args...)...)
}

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
