package main

import (
	"math"
	"strings"
	"testing"

	"larkspur/internal/testkit"
)

func TestVerdictFollowsTheTolerance(t *testing.T) {
	for ours, want := range map[float64]string{
		0.504: "| 3 | 0.5 | 0.5040 | reproduced |  |\n",
		0.506: "| 3 | 0.5 | 0.5060 | **not reproduced**: higher | Not known. |\n",
		0.494: "| 3 | 0.5 | 0.4940 | **not reproduced**: lower | Too few runs. |\n",
	} {
		p := page{papers: []paperCount{{}}}
		p.figure(row{"runs": 3, "q": ours}, "q", 0.5, ofModularity, reasons{lower: "Too few runs."})
		if got := p.body.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestGrowth(t *testing.T) {
	rows := []row{{"edges": 10, "cpu": 3}, {"edges": 20, "cpu": 12}, {"edges": 50, "cpu": 75}}
	if got := growth(rows, func(r row) float64 { return r["cpu"] })["exponent"]; math.Abs(got-2) > 1e-9 {
		t.Errorf("the exponent is %v, want 2", got)
	}
}

func TestKeptRowsAreTakenUnlessRedone(t *testing.T) {
	kept := t.TempDir()
	purity := func(folder, redo string) (float64, error) {
		l := lab{folder: folder, kept: kept, redo: redo, done: map[string][]row{}}
		return l.compare("memetic", "karate", 1)["purity"], l.err
	}
	first, err := purity(testkit.DataPath(t, "networks"), "")
	again, againErr := purity("absent", "gals")
	if first != 1 || again != 1 || err != nil || againErr != nil {
		t.Errorf("purity %v (%v), then %v (%v)", first, err, again, againErr)
	}
	if _, err := purity("absent", "gals,memetic"); err == nil || !strings.Contains(err.Error(), "karate.txt") {
		t.Errorf("running again without the network gives %v", err)
	}
}
