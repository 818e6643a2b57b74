package pool

import (
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/story"
)

// Pick returns the child to follow: the one with the most of the features that
// make a story worth telling, and the best among those. It returns nil after
// an interruption.
func (p *Pool[Gene]) Pick(features func(*Individual[Gene]) []bool) *Individual[Gene] {
	ranked := slices.Clone(p.Children)
	Sort(ranked)
	var picked *Individual[Gene]
	fewest := 0
	for _, child := range ranked {
		if p.Interrupted() {
			return nil
		}
		missing := len(slices.DeleteFunc(features(child), func(has bool) bool { return has }))
		if picked == nil || missing < fewest {
			picked, fewest = child, missing
		}
		if fewest == 0 {
			break
		}
	}
	return picked
}

// Rank returns a parent's place in the population, from 1.
func (p *Pool[Gene]) Rank(parent *Individual[Gene]) int { return slices.Index(p.Parents, parent) + 1 }

// TellParents returns the phase that sets two parents side by side. The
// introduction says how they were drawn; the lesson ends the caption.
func (p *Pool[Gene]) TellParents(introduction, lesson string, a, b *Individual[Gene], first, second search.Pane) search.Phase {
	return story.Phase("parents", "Two parents",
		introduction+" {titleA} ranks {rankA} of {population}, with {communitiesA|community|communities} and Q = {qA}. "+
			"{titleB} ranks {rankB}, with {communitiesB|community|communities} and Q = {qB}. "+lesson,
		story.Facts{
			"population": len(p.Parents),
			"titleA":     first.Title, "rankA": p.Rank(a), "communitiesA": first.Partition.Communities(), "qA": a.Q,
			"titleB": second.Title, "rankB": p.Rank(b), "communitiesB": second.Partition.Communities(), "qB": b.Q,
		}, first, second)
}

// TellSelection runs a selection, and returns where the child landed. The rule
// opens the caption, and may mention {population}, {children} and {elite}.
func (p *Pool[Gene]) TellSelection(rule string, child *Individual[Gene], pane search.Pane, selection func()) search.Phase {
	formerBest := p.Parents[0].Q
	standings := p.Standings(child, selection)
	facts := story.Facts{
		"population": len(p.Parents), "children": len(p.Children), "elite": len(p.Parents) - len(p.Children),
		"q": child.Q, "rank": p.Rank(child), "worst": p.Parents[len(p.Parents)-1].Q,
		"before": formerBest, "after": p.Parents[0].Q,
	}
	fate := story.If(p.Rank(child) > 0,
		" This child, with Q = {q}, enters the population at rank {rank}.",
		" This child, with Q = {q}, is left out; the last survivor has Q = {worst}.")
	phase := story.Phase("selection", "Selection",
		rule+fate+" The population's best "+story.Change(formerBest, p.Parents[0].Q)+".", facts, pane)
	phase.Standings = standings
	return phase
}

// Standings runs a selection, and returns who took part and who survived. Of a
// large population it returns an even sample, with the followed child.
func (p *Pool[Gene]) Standings(followed *Individual[Gene], selection func()) []search.Standing {
	const most = 400
	entrants, children := slices.Clone(p.all), setOf(p.Children)
	Sort(entrants)
	selection()
	survivors, stride := setOf(p.Parents), (len(entrants)+most-1)/most
	var standings []search.Standing
	for i, entrant := range entrants {
		if i%stride == 0 || entrant == followed {
			standings = append(standings, search.Standing{
				Modularity: entrant.Q, Score: entrant.Q, Child: children[entrant], Survives: survivors[entrant], Followed: entrant == followed,
			})
		}
	}
	return standings
}

func setOf[Gene Number](individuals []*Individual[Gene]) map[*Individual[Gene]]bool {
	set := make(map[*Individual[Gene]]bool, len(individuals))
	for _, individual := range individuals {
		set[individual] = true
	}
	return set
}
