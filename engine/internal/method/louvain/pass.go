package louvain

import (
	"slices"

	"larkspur/graph"
)

// tolerance times a node's degree is the least gain that counts. Rounding alone
// could otherwise send a node back and forth for ever.
const tolerance = 1e-11

// pass is one round of the paper's first phase.
type pass struct {
	*Search
	community graph.Partition
	total     []float64 // by community: the sum of its degrees
	size      []int32   // by community
	vacant    []int32   // communities with no nodes
	// slack is by node: how far its community led the next best at its last
	// visit, less the weight of the neighbours that have moved since. A node waits
	// in the queue while its slack is negative.
	slack []float64
}

func (s *Search) newPass(community graph.Partition) *pass {
	n := len(community)
	p := &pass{Search: s, community: community, total: make([]float64, n), size: make([]int32, n), slack: slices.Repeat([]float64{-1}, n)}
	for node, c := range community {
		p.total[c] += s.level.degrees[node]
		p.size[c]++
	}
	for c, nodes := range p.size {
		if nodes == 0 {
			p.vacant = append(p.vacant, int32(c))
		}
	}
	return p
}

// run visits all nodes in random order, and again those that a move has upset.
// It reports whether any node moved.
func (p *pass) run() (moved bool) {
	queue := make([]int32, len(p.community))
	p.random.Permute(queue)
	for ; len(queue) > 0; queue = queue[1:] {
		node := queue[0]
		from, to := p.community[node], p.choose(node)
		if to == from {
			continue
		}
		moved = true
		p.move(node, from, to)
		neighbours, weights := p.level.neighbours(node)
		for k, neighbour := range neighbours {
			if p.slack[neighbour] < 0 || p.community[neighbour] == to {
				continue
			}
			p.slack[neighbour] -= weights[k]
			if p.community[neighbour] == from {
				p.slack[neighbour] -= weights[k]
			}
			if p.slack[neighbour] < 0 {
				queue = append(queue, neighbour)
			}
		}
	}
	return moved
}

// choose returns the community where a node adds most to Q, which may be a vacant one.
func (p *pass) choose(node int32) int32 {
	neighbours, weights := p.level.neighbours(node)
	around, links := p.links.Count(p.community, neighbours, weights), p.links.Weight
	own, degree := p.community[node], p.level.degrees[node]
	cost := p.scale * degree
	best, most, second := own, links[own]-float64(cost*(p.total[own]-degree))+float64(tolerance*degree), 0.0
	if most < 0 && p.size[own] > 1 { // standing alone gains 0
		best, most = p.vacant[len(p.vacant)-1], 0
	}
	for _, c := range around {
		switch gain := links[c] - float64(cost*p.total[c]); {
		case c == own || gain <= second:
		case gain > most:
			best, most, second = c, gain, most
		default:
			second = gain
		}
	}
	p.slack[node] = max(most-second, 0)
	return best
}

func (p *pass) move(node, from, to int32) {
	if p.size[to] == 0 {
		p.vacant = p.vacant[:len(p.vacant)-1]
	}
	p.community[node] = to
	p.size[to]++
	p.size[from]--
	p.total[to] += p.level.degrees[node]
	p.total[from] -= p.level.degrees[node]
	if p.size[from] == 0 {
		p.total[from], p.vacant = 0, append(p.vacant, from)
	}
}
