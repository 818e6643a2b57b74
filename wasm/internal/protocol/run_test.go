package protocol

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"larkspur/internal/testkit"
	"larkspur/wasm/internal/message"
)

func mustCall(t *testing.T, s *Session, operation, body string, arrays Arrays) Reply {
	t.Helper()
	reply, err := s.Call(operation, Request{Body: []byte(body), Arrays: arrays})
	if err != nil {
		t.Fatal(err)
	}
	return reply
}

func TestOpenRebuildsTheGraphToTheLastBit(t *testing.T) {
	g := testkit.Parse(t, "b a 0.1; a b 0.2; 10 10 3; 2 10; alone")
	names, _ := json.Marshal(map[string]any{"names": g.Names()})
	var s Session
	if mustCall(t, &s, "open", string(names), message.GraphArrays(g)); !reflect.DeepEqual(s.graph, g) {
		t.Errorf("got %+v, want %+v", s.graph, g)
	}
}

func TestFramesCarryOnlyTheArraysThatChanged(t *testing.T) {
	s := Session{graph: testkit.Parse(t, "a b")}
	first := mustCall(t, &s, "start", `{"settings": {"method": "gals", "generations": "3"}}`, nil)
	if len(first.Arrays) != 4 {
		t.Errorf("generation 0 has the arrays %v", first.Arrays)
	}
	rest := mustCall(t, &s, "advance", `{"generations": 9, "milliseconds": 1e6}`, nil)
	if frames := rest.Body.(*batch).Frames; len(frames) != 3 || !frames[2].Done || len(rest.Arrays) != 0 {
		t.Errorf("got %+v with the arrays %v", frames, rest.Arrays)
	}
}

func TestMendDropsEachBadSettingWithASentence(t *testing.T) {
	const body = `{"usual": "gals", "settings":
		{"method": "x", "seed": "-1", "time": "2", "options": {"population": "30", "patience": "soon"}}}`
	got := mustCall(t, &Session{}, "mend", body, nil).Body.(map[string]any)
	want := map[string]any{"method": "gals", "time": 2.0, "options": map[string]any{"population": 30.0}}
	if !reflect.DeepEqual(got["settings"], want) || len(got["problems"].([]string)) != 3 {
		t.Errorf("got %v", got)
	}
}

func TestBadCallsFailAndLeaveTheSessionAlive(t *testing.T) {
	var s Session
	for _, c := range [][3]string{
		{"start", `{}`, "no graph is open"},
		{"advance", `{}`, "no run has started"},
		{"start", `{"settings": {"sed": 1}}`, `no option "sed"`},
		{"start", `{"settings": {"options": 1}}`, "options must be an object"},
		{"start", `[`, "not valid"},
		{"open", `{"names": ["a"]}`, "not those of a graph"},
		{"dance", `{}`, `no operation "dance"`},
	} {
		if _, err := s.Call(c[0], Request{Body: []byte(c[1])}); !strings.Contains(fmt.Sprint(err), c[2]) {
			t.Errorf("%s %s: got %v, want %q", c[0], c[1], err, c[2])
		}
	}
	faulty := func(string, Request) (Reply, error) { panic("a fault") }
	_, _, err := message.Handler(faulty).Answer("open", Request{})
	if !strings.Contains(string(message.Failure(err)), "internal error in open") {
		t.Errorf("a panic became %v", err)
	}
}

func TestRepliesCarryOnlyTheScalesThatChanged(t *testing.T) {
	s := ringSession(t)
	first := mustCall(t, s, "start", `{"settings": {"objective": "auto"}}`, nil)
	if first.Arrays["scale.0"] == nil || first.Body.(*batch).Result.Scales != nil {
		t.Errorf("generation 0 has the arrays %v", first.Arrays)
	}
	rest := mustCall(t, s, "advance", `{"generations": 1000000, "milliseconds": 1e6}`, nil)
	frames := rest.Body.(*batch).Frames
	last := frames[len(frames)-1]
	if rest.Arrays[fmt.Sprint("scale.", len(last.Scales)-1)] == nil || len(last.Front) != len(last.Qualities) {
		t.Errorf("the last frame is %+v", last)
	}
	if again := mustCall(t, s, "advance", `{}`, nil); len(again.Arrays) != 0 {
		t.Errorf("the arrays %v came twice", again.Arrays)
	}
}
