package optimise

import "larkspur/engine/internal/objective"

// Anneal is local moving with noise, which is no part of Leiden: memetic uses
// it as mutation. A move's gain gets a random bonus of up to heat, in units of
// weight, so nodes cross ties and shallow barriers. The heat falls towards 0
// from sweep to sweep. The value may end lower, and communities may fall apart.
func (o *Optimiser) Anneal(net *objective.Network, community []int32, sweeps int, heat float64) {
	o.ledger.Open(net, community, len(community))
	slack := o.slack[:len(community)]
	clear(slack)
	for left := sweeps; left > 0 && !o.stopsAt(net); left-- {
		bonus := heat * float64(left) / float64(sweeps)
		for node, own := range community {
			// Most nodes lie so deep in their communities that one visit is enough.
			if slack[node] < 3*heat {
				o.chooseNoisily(net, int32(node), own, bonus)
			}
		}
	}
}

func (o *Optimiser) chooseNoisily(net *objective.Network, node, own int32, bonus float64) {
	around := o.ledger.Gather(node)
	weight, total, mass := o.ledger.Weight, o.ledger.Total, net.Masses[node]
	cost := net.Scale * mass
	staying := weight[own] - float64(cost*(total[own]-mass))
	best, most, second := own, staying, 0.0
	for _, c := range around {
		gain := weight[c] - float64(cost*total[c])
		if weight[c] = 0; c == own {
			continue
		}
		if gain > second {
			second = gain
		}
		// A product of two draws is mostly small, like an exponential one, and needs no logarithm.
		draws := float64(o.Random.Below(64)*o.Random.Below(64)) / (64 * 64)
		if gain += float64(bonus * draws); gain > most {
			best, most = c, gain
		}
	}
	if o.slack[node] = staying - second; best != own {
		o.ledger.Move(node, best)
	}
}
