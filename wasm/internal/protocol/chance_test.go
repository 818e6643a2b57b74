package protocol

import (
	"testing"

	"larkspur/engine"
	"larkspur/graph/generate"
)

func ringSession(t *testing.T) *Session {
	t.Helper()
	g, _, err := generate.Generate("ring", map[string]any{"cliques": 30, "size": 5}, 1)
	if err != nil {
		t.Fatal(err)
	}
	return &Session{graph: g}
}

func TestTheTestAgainstChanceReportsCopyByCopy(t *testing.T) {
	s := ringSession(t)
	for copies := range 6 {
		reply := mustCall(t, s, "chance", `{"milliseconds": -1}`, nil).Body.(map[string]any)
		verdict, done := reply["chance"].(engine.Chance)
		if got := len(s.chance.Trials()[0].Copies); got != copies || reply["done"] != done || done != (copies == 5) {
			t.Fatalf("after %d copies: %v", copies, reply)
		}
		if done && !*verdict.Significant {
			t.Error(verdict.Verdict)
		}
	}
}
