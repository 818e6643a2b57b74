package leiden

// Anneal is local moving with noise, which is no part of Leiden: memetic uses
// it as mutation. A move's gain gets a random bonus of up to heat, in units of
// weight, so nodes cross ties and shallow barriers. The heat falls towards 0
// from sweep to sweep. Q may end lower, and communities may fall apart.
func (o *Optimiser) Anneal(net *Network, community []int32, sweeps int, heat float64) {
	o.countCommunities(net, community)
	slack := o.slack[:len(community)]
	clear(slack)
	for left := sweeps; left > 0; left-- {
		bonus := heat * float64(left) / float64(sweeps)
		for node := range int32(len(community)) {
			// Most nodes lie so deep in their communities that one visit is enough.
			if slack[node] < 3*heat {
				o.chooseNoisily(net, community, node, bonus)
			}
		}
	}
}

func (o *Optimiser) chooseNoisily(net *Network, community []int32, node int32, bonus float64) {
	around := o.tally.Gather(net, node, community)
	weight, total := o.tally.Weight, o.total
	own, degree := community[node], net.Degrees[node]
	cost := net.Scale * degree
	staying := weight[own] - float64(cost*(total[own]-degree))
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
		o.transfer(own, best, degree)
		community[node] = best
	}
}
