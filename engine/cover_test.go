package engine_test

import (
	"encoding/json"
	"strings"
	"testing"

	"larkspur/internal/testkit"
)

func TestAResultHasACoverWhereTheMethodHasOne(t *testing.T) {
	const bowTie = "a b; b c; c a; c d; d e; e c; c f; d f; e f; f g"
	for _, c := range []struct{ method, options, want string }{
		{"clique-percolation", `{"k":3}`, `"membership":[1,1,0,0,0,0,2],"cover":[[2,3,4,5],[0,1,2]]`},
		{"clique-percolation", `{"k":5}`, `"membership":[0,1,2,3,4,5,6],"cover":[]`},
		{"mcode", `{}`, `"cover":[[2,3,4,5]]`},
		{"mcl", `{}`, ""},
	} {
		s := settingsFor(c.method, 1)
		if err := json.Unmarshal([]byte(c.options), &s.Options); err != nil {
			t.Fatal(err)
		}
		got := string(must(json.Marshal(mustDetect(t, testkit.Parse(t, bowTie), s))))
		if !strings.Contains(got, c.want) || strings.Contains(got, "cover") != (c.want != "") {
			t.Errorf("%s with %s gives %s", c.method, c.options, got)
		}
	}
}
