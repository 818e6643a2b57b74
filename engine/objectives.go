package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Objective describes what a search can optimise.
type Objective struct {
	Name string `json:"name"`
	// Figure names its score, and Unit is what that is measured in, if anything.
	Figure string `json:"figure"`
	Unit   string `json:"unit"`
	// Minimise says that a lower score is better.
	Minimise bool `json:"minimise"`
	// Signed says that it takes negative weights.
	Signed bool `json:"signed"`
}

// The first is the default. Each method lists those that it can optimise.
var objectives = []Objective{
	{Name: search.Modularity, Figure: "modularity", Signed: true},
	{Name: search.Auto, Figure: "saving", Unit: "bits", Signed: true},
	{Name: search.Flow, Figure: "code length", Unit: "bits", Minimise: true},
	{Name: search.CPM, Figure: "CPM score", Signed: true},
}

// Objectives describes every objective.
func Objectives() []Objective { return slices.Clone(objectives) }

func objectiveNames() (names []string) {
	for _, o := range objectives {
		names = append(names, o.Name)
	}
	return names
}

// score turns a search's value, which it maximises, into the figure that people quote.
func (o Objective) score(value float64) float64 {
	if o.Minimise {
		return 0 - value // never −0
	}
	return value
}

// objective returns the row of a name that has been checked.
func (s Settings) objective() Objective {
	return objectives[slices.Index(objectiveNames(), cmp.Or(strings.TrimSpace(s.Objective), search.Modularity))]
}

// checkObjective refuses what the objective or the method would have to ignore.
func (s Settings) checkObjective(method search.Method) error {
	switch name := s.objective().Name; {
	case !slices.Contains(method.Objectives, name):
		able := methodsThat(func(m search.Method) bool { return slices.Contains(m.Objectives, name) })
		return fmt.Errorf("%s cannot optimise the objective %s; choose the method %s", method.Name, name, able)
	case name != search.Modularity && s.Resolution != 1:
		return fmt.Errorf("resolution belongs to the objective modularity, not to %s; leave it out", name)
	case name != search.CPM && s.Density != nil:
		return fmt.Errorf("density belongs to the objective cpm, not to %s; leave it out, or choose cpm", name)
	}
	return nil
}

// ErrNegativeWeights is wrapped by the refusal of a graph with negative weights.
// Reading it without them mends that.
var ErrNegativeWeights = errors.New("cannot use negative weights")

func (s Settings) checkSigns(g *graph.Graph, method search.Method) error {
	refuse := func(who, instead string) error {
		return fmt.Errorf(`%s %w, and this network has %d; choose %s, or drop them by reading it with negative set to "drop"`,
			who, ErrNegativeWeights, g.Negative(), instead)
	}
	switch {
	case g.Negative() == 0:
		return nil
	case !method.AnyKind:
		return refuse(method.Name, methodsOfAnyKind())
	case !s.objective().Signed:
		return refuse("the objective "+s.Objective, "modularity or cpm")
	}
	return nil
}

// readBy returns the graph that a method searches, and a note where that is not g.
func readBy(method search.Method, g *graph.Graph) (searched *graph.Graph, notes []string) {
	if method.AnyKind || g.Plain() {
		return g, nil
	}
	reading, kind := "undirected", "directed"
	if g.Modes() != nil {
		reading, kind = "undirected, with one kind of node", "two-mode"
	}
	return g.Undirected(), []string{fmt.Sprintf("%s reads this network as %s, and rates its own steps so. "+
		"The result's modularity is the %s one, which %s would search for.", method.Name, reading, kind, methodsOfAnyKind())}
}

func methodsOfAnyKind() string { return methodsThat(func(m search.Method) bool { return m.AnyKind }) }

// methodsThat names the methods that pass a test: "memetic or leiden".
func methodsThat(passes func(search.Method) bool) string {
	var names []string
	for _, method := range table {
		if passes(method) {
			names = append(names, method.Name)
		}
	}
	return strings.Join(names, " or ")
}
