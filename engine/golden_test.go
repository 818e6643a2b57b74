package engine_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph/format"
)

// Golden results pin what a seed gives. web/test/node/golden.test.js holds the
// WebAssembly build to the same files.

var update = flag.Bool("update", false, "pin new golden runs, and those of a method whose revision has risen")

// Teachers' links depend on every other method, whose results never change.
var mayImprove = []string{"memetic", "leiden"}

// goldenRun is a line of testdata/golden/METHOD.jsonl. To add one, write its
// network and settings and run the test with -update.
type goldenRun struct {
	Network  string          `json:"network"` // a path from the top of the checkout
	Settings json.RawMessage `json:"settings"`
	Result   goldenResult    `json:"result"`
}

type goldenResult struct {
	Engine      int     `json:"engine"`
	Generations int     `json:"generations"`
	Modularity  float64 `json:"modularity"`
	// Membership begins the SHA-256 of the membership's JSON.
	Membership string `json:"membership"`
}

func TestGoldenResults(t *testing.T) {
	eachMethod(t, func(t *testing.T, method engine.Method) {
		t.Parallel()
		path := filepath.Join("testdata", "golden", method.Name+".jsonl")
		var pinned bytes.Buffer
		for line := range strings.Lines(string(must(os.ReadFile(path)))) {
			var run goldenRun
			if err := json.Unmarshal([]byte(line), &run); err != nil {
				t.Fatal(err)
			}
			got := run.repeat(t, method.Name)
			revised := got.Engine > run.Result.Engine && slices.Contains(mayImprove, method.Name)
			if *update && (revised || run.Result == goldenResult{}) {
				run.Result = got
			}
			if got != run.Result {
				t.Errorf("%s with %s:\n got %+v\nwant %+v\nOnly %v may change: raise the revision, then use -update.",
					run.Network, run.Settings, got, run.Result, mayImprove)
			}
			fmt.Fprintf(&pinned, "%s\n", must(json.Marshal(run)))
		}
		if pinned.Len() == 0 {
			t.Errorf("%s pins no run", path)
		}
		if *update {
			if err := os.WriteFile(path, pinned.Bytes(), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func (run goldenRun) repeat(t *testing.T, method string) goldenResult {
	t.Helper()
	network := must(format.Read(must(os.ReadFile(filepath.Join("..", run.Network))), run.Network, format.Choices{}))
	settings := settingsFor(method, 1)
	if err := json.Unmarshal(run.Settings, &settings); err != nil {
		t.Fatal(err)
	}
	result := mustDetect(t, network.Graph, settings)
	digest := sha256.Sum256(must(json.Marshal(result.Membership)))
	return goldenResult{result.Engine, result.Generations, result.Modularity, fmt.Sprintf("%x", digest[:8])}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
