package format_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"larkspur/graph/format"
)

// An opened file is what a library found in it, in words that do not depend on the order of nodes.
type opened struct {
	File, Library string
	Directed      bool
	// Edges holds "community mode community mode weight since" for each edge.
	Edges []string
}

// describeEdges spells a document's edges as testdata/open.py does.
func describeEdges(doc format.Document, withAttributes bool) (edges []string) {
	end := func(node int32) string {
		mode := uint8(0)
		if doc.Graph.Modes() != nil {
			mode = doc.Graph.Modes()[node]
		}
		return fmt.Sprint(doc.Membership[node], mode)
	}
	for i, e := range slices.Collect(doc.Graph.EachEdge) {
		ends, since := []string{end(e.From), end(e.To)}, 0.0
		if !doc.Graph.Directed() {
			slices.Sort(ends)
		}
		if withAttributes {
			_, _ = fmt.Sscan(doc.EdgeAttributes[1].Values[i], &since)
		}
		edges = append(edges, fmt.Sprintf("%s %s %.12e %.12e", ends[0], ends[1], e.Weight, since))
	}
	slices.Sort(edges)
	return edges
}

// Debian's Python has both libraries; another one on the path may not.
func TestExportsOpenUntouchedInOtherLibraries(t *testing.T) {
	const python = "/usr/bin/python3"
	if exec.Command(python, "-c", "import importlib.util as u; assert u.find_spec('igraph') and u.find_spec('networkx')").Run() != nil {
		t.Skip("python3-igraph and python3-networkx are not installed")
	}
	folder, docs := t.TempDir(), map[string]format.Document{}
	for seed := range 24 {
		doc := rapid.Custom(drawDocumentOfAnyKind).Example(seed)
		for _, name := range append([]string{"pajek", "clu"}, graphFormats...) {
			file := fmt.Sprint(seed, ".", name)
			docs[file] = doc
			must(t, os.WriteFile(filepath.Join(folder, file), write(t, name, doc), 0o600))
		}
	}
	script := exec.Command(python, "testdata/open.py", folder)
	script.Stderr = t.Output()
	output, err := script.Output()
	must(t, err)
	var all []opened
	must(t, json.Unmarshal(output, &all))
	if len(all) < 8*24 {
		t.Fatalf("only %d files were opened", len(all))
	}
	for _, got := range all {
		doc := docs[got.File]
		want := describeEdges(doc, !strings.HasSuffix(got.File, "pajek"))
		if got.Directed != doc.Graph.Directed() || !slices.Equal(got.Edges, want) {
			t.Errorf("got %v, want directed %v and %q", got, doc.Graph.Directed(), want)
		}
	}
}
