package measure

import "larkspur/graph"

// Rule says which communities and groups take part in complex matching, and
// when two of them match.
type Rule struct {
	// Affinity is ω: sets A and B match when |A∩B|² / (|A||B|) is over it.
	Affinity float64
	// Smallest is the size below which communities and groups are left out.
	Smallest int
	// Whole keeps groups as they were listed. Otherwise they are first cut down
	// to the nodes of the graph, which are all that a method can find.
	Whole bool
}

var usualRule = Rule{Affinity: 0.2, Smallest: 2}

// Matching is the outcome of complex matching.
type Matching struct {
	// Communities and Groups count those that took part.
	Communities, Groups int
	// Precision is the share of communities that match a group, Recall the share
	// of groups that match a community, and F their harmonic mean.
	Precision, Recall, F float64
}

// Complexes matches communities with groups that may overlap, as Jia et al. do
// in "Community detection in social and biological networks using differential
// evolution".
func (k *Groups) Complexes(p graph.Partition, rule Rule) Matching {
	return k.CoverComplexes(p.Cover(), rule)
}

// CoverComplexes is Complexes for communities that may overlap too.
func (k *Groups) CoverComplexes(cover graph.Cover, rule Rule) Matching {
	smallest := max(rule.Smallest, 1)
	sharedNodes, hit := newSharedNodes(cover, len(k.of)), make([]bool, len(cover))
	var groups, communities tally
	for group, members := range k.members {
		size, matched := len(members), false
		if rule.Whole {
			size = k.listed[group]
		}
		if size < smallest {
			continue
		}
		for _, c := range sharedNodes.with(members) {
			shared, other := int(c.count), len(cover[c.column])
			if other >= smallest && float64(shared*shared)/float64(size*other) > rule.Affinity {
				hit[c.column], matched = true, true
			}
		}
		groups.add(matched)
	}
	for _, size := range k.absent {
		if rule.Whole && size >= smallest {
			groups.add(false)
		}
	}
	for community, members := range cover {
		if len(members) >= smallest {
			communities.add(hit[community])
		}
	}
	m := Matching{Communities: communities.all, Groups: groups.all, Precision: communities.share(), Recall: groups.share()}
	if m.Precision > 0 {
		m.F = 2 * m.Precision * m.Recall / (m.Precision + m.Recall)
	}
	return m
}

type tally struct{ all, matched int }

func (t *tally) add(matched bool) {
	t.all++
	if matched {
		t.matched++
	}
}

func (t *tally) share() float64 { return float64(t.matched) / float64(max(t.all, 1)) }
