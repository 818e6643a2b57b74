package engine

import (
	"fmt"
	"slices"

	"larkspur/engine/internal/constraint"
	"larkspur/engine/internal/search"
	"larkspur/graph"
	"larkspur/internal/component"
)

// steering is a run's constraints and start, in terms of its graph.
type steering struct {
	search.Steering
	start, pin labelling
	notes      []string
}

// Steered reports that the settings have a constraint or a start.
func (s Settings) Steered() bool { return s.steeredBy() != "" }

// steeredBy names the first setting that steers the search, if any does.
func (s Settings) steeredBy() string {
	switch {
	case s.Communities != 0:
		return "communities"
	case s.MinSize > 1:
		return "min-size"
	case len(s.Pin) > 0:
		return "pin"
	case len(s.Start) > 0:
		return "start"
	}
	return ""
}

// checkSteering refuses what the objective or the method would have to ignore.
func (s Settings) checkSteering(method search.Method) error {
	switch name := s.steeredBy(); {
	case name == "":
		return nil
	case !method.Steerable:
		able := methodsThat(func(m search.Method) bool { return m.Steerable })
		return fmt.Errorf("%s cannot honour %s; choose the method %s, or leave it out", method.Name, name, able)
	case s.objective().Name == search.Auto:
		return fmt.Errorf("the objective auto chooses the scale by itself and cannot honour %s; choose modularity, flow or cpm", name)
	}
	return nil
}

// steeringOf looks the settings' nodes up, and refuses a request that no partition meets.
func (s Settings) steeringOf(g *graph.Graph) (steering, error) {
	st := steering{Steering: search.Steering{Communities: s.Communities, MinSize: s.MinSize}}
	if len(s.Start) > 0 {
		if err := st.takeStart(label(g, s.Start)); err != nil {
			return st, err
		}
	}
	if len(s.Pin) > 0 {
		if err := st.takePin(label(g, s.Pin)); err != nil {
			return st, err
		}
	}
	if !st.Constrained() {
		return st, nil
	}
	_, _, err := constraint.Compile(g, st.Steering)
	return st, err
}

// takeStart forgives nodes that came or went, since a start is often of an earlier snapshot.
func (st *steering) takeStart(start labelling) error {
	if len(start.labels) == 0 {
		return fmt.Errorf("start gives a community to no node of the network%s", suchAs("; it has names", start.strangers))
	}
	st.start, st.Start = start, slices.Clone(start.of)
	next := int32(len(start.labels))
	for node, community := range st.Start {
		if community < 0 {
			st.Start[node] = next
			next++
		}
	}
	note := func(nodes int, sentence string, example []string) {
		if nodes > 0 {
			st.notes = append(st.notes, fmt.Sprintf(sentence, counted(nodes, "node", "nodes"), suchAs(",", example)))
		}
	}
	note(int(next)-len(start.labels), "%s that the start lacks began alone%s.", nil)
	note(len(start.strangers), "The network lacks %s of the start%s.", start.strangers)
	note(len(start.twice), "%s with several labels in the start took the first%s.", start.twice)
	return nil
}

// takePin forgives nothing: a pin that was dropped would be a constraint ignored.
func (st *steering) takePin(pin labelling) error {
	switch {
	case len(pin.strangers) > 0:
		return fmt.Errorf("pin names the node %q, which the network lacks; correct it or leave it out", pin.strangers[0])
	case len(pin.twice) > 0:
		return fmt.Errorf("pin gives the node %q two labels, and it can be in only one community", pin.twice[0])
	case len(pin.labels) > 0:
		st.pin, st.Pin = pin, pin.of
	}
	return nil
}

func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

func suchAs(lead string, names []string) string {
	if len(names) == 0 {
		return ""
	}
	return fmt.Sprintf("%s such as %q", lead, names[0])
}

// describe adds to a result the labels that its communities carry on, and the notes.
func (st *steering) describe(g *graph.Graph, result *Result) {
	if st.Start != nil || st.Pin != nil {
		result.Labels = make([]string, result.Communities)
		st.start.handOn(result.Membership, result.Labels)
		st.pin.handOn(result.Membership, result.Labels)
	}
	result.Notes = append(result.Notes, st.notes...)
	if st.Start == nil && !st.Constrained() {
		return
	}
	if broken := disconnected(g, result.Membership); broken > 0 {
		why := "the constraints force that, or make it the best choice"
		if !st.Constrained() {
			why = "the start has that, and nothing better was found"
		}
		result.Notes = append(result.Notes, fmt.Sprintf("%s arrows form several trees: %s.",
			counted(broken, "community is disconnected, so its", "communities are disconnected, so their"), why))
	}
}

// disconnected counts the communities that have several components.
func disconnected(g *graph.Graph, p graph.Partition) (count int) {
	parts := component.Within(g, p)
	sizes, partSizes, seen := component.Sizes(p), component.Sizes(parts), make([]bool, len(p))
	for node, community := range p {
		if partSizes[parts[node]] < sizes[community] && !seen[community] {
			seen[community] = true
			count++
		}
	}
	return count
}
