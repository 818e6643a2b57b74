package engine_test

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"larkspur/engine"
	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

//go:embed testdata/leidenalg_scores.py
var leidenalgScores string

// leidenalgCase is a graph and our result on it.
type leidenalgCase struct {
	Directed bool
	Edges    []graph.Edge
	Result   engine.Result
}

func TestScoresAgreeWithLeidenalg(t *testing.T) {
	var cases []leidenalgCase
	for _, g := range graphsOfEachKind(t) {
		for _, method := range []string{"leiden", "memetic"} {
			for _, s := range []engine.Settings{
				{Resolution: 1}, {Resolution: 1.7}, {Objective: "cpm", Resolution: 1}, {Objective: "cpm", Resolution: 1, Density: new(0.1)},
			} {
				s.Method, s.Generations = method, new(3)
				cases = append(cases, leidenalgCase{g.Directed(), slices.Collect(g.EachEdge), mustDetect(t, g, s)})
			}
		}
	}
	program := testkit.Python(t, "leidenalg", leidenalgScores)
	program.Stdin, program.Stderr = bytes.NewReader(must(json.Marshal(cases))), os.Stderr
	var scores []float64
	if err := json.Unmarshal(must(program.Output()), &scores); err != nil || len(scores) != len(cases) {
		t.Fatalf("leidenalg gave %d scores for %d cases: %v", len(scores), len(cases), err)
	}
	for i, c := range cases {
		if r := c.Result; r.Communities < 2 || math.Abs(r.Score-scores[i]) > 1e-10 {
			t.Errorf("case %d, %s: %d communities score %v, and %v in leidenalg", i, r.Objective, r.Communities, r.Score, scores[i])
		}
	}
}

// graphsOfEachKind are plain, directed and two-mode, each without and with signs.
func graphsOfEachKind(t *testing.T) (graphs []*graph.Graph) {
	planted := plantedGraph(t, 4, 20, 8, 3)
	modes := make([]uint8, planted.Nodes())
	for node := range modes {
		modes[node] = uint8(node % 2)
	}
	for _, kind := range []graph.Kind{{}, {Directed: true}, {Modes: modes}} {
		for _, signed := range []bool{false, true} {
			var edges []graph.Edge
			for i, e := range slices.Collect(planted.EachEdge) {
				if e.Weight = 1 + float64(i%7)/4; signed && i%5 == 0 {
					e.Weight = -e.Weight
				}
				if kind.Modes == nil || modes[e.From] != modes[e.To] {
					edges = append(edges, e)
				}
				if kind.Directed && i%3 == 0 {
					edges = append(edges, graph.Edge{From: e.To, To: e.From, Weight: 0.5})
				}
			}
			graphs = append(graphs, must(graph.NewOfKind(planted.Names(), edges, graph.AddRepeats, kind)))
		}
	}
	return graphs
}

func TestMemeticReachesThePeersOfEachKindAndOfFlow(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes seconds")
	}
	readings := map[string]format.Choices{"directed": {Direction: "keep"}, "two-mode": {Modes: "two"}}
	rows := strings.Split(strings.TrimSpace(string(must(os.ReadFile(testkit.DataPath(t, "networks", "peers.tsv"))))), "\n")
	for _, row := range rows[1:] {
		cells := strings.Split(row, "\t")
		data, err := os.ReadFile(testkit.DataPath(t, "networks", cells[0]+".txt"))
		if err != nil {
			continue // the large ones are gzipped, and left to the benchmark
		}
		s, sign := engine.Defaults(), 1.0
		if s.Generations = new(300); cells[1] == "flow" {
			s.Objective, sign = "flow", -1
		}
		run := mustStart(t, must(format.Read(data, "edges.txt", readings[cells[1]])).Graph, s)
		short := func() bool { return sign*(run.Score()-must(strconv.ParseFloat(cells[2], 64))) < -5e-7 }
		for short() && !run.Done() {
			run.Step(t.Context())
		}
		if short() {
			t.Errorf("%s, %s: the score is %.6f, and the peer's %s", cells[0], cells[1], run.Score(), cells[2])
		}
	}
}
