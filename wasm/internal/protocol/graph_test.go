package protocol

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"larkspur/internal/testkit"
	"larkspur/wasm/internal/message"
)

func TestAGraphOfAnyKindComesBackFromThePage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testkit.GraphOfAnyKind(t, 12)
		body, _ := json.Marshal(map[string]any{"names": g.Names()})
		var s Session
		if _, err := s.Call("open", Request{Body: body, Arrays: message.GraphArrays(g)}); err != nil {
			t.Fatal(err)
		}
		got, want := slices.Collect(s.graph.EachEdge), slices.Collect(g.EachEdge)
		if !slices.Equal(got, want) || !reflect.DeepEqual(s.graph.Kind(), g.Kind()) {
			t.Fatalf("%+v with %v, want %+v with %v", s.graph.Kind(), got, g.Kind(), want)
		}
	})
}
