package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"larkspur/graph"
)

// untangle lays out ever coarser forms of a level, and moves its bodies to
// where their clusters went. Clusters start where their members are, so a
// layout that is nearly right stays recognisable.
func (f *field) untangle(fine *level) {
	community := fine.community
	if f.apart == 0 {
		community = nil
	}
	cluster, count := fine.cluster(community, f.rng)
	if !worthCoarsening(count, fine) && community != nil {
		community = nil // each community is one body by now
		cluster, count = fine.cluster(nil, f.rng)
	}
	if !worthCoarsening(count, fine) || count < 3 {
		return
	}
	coarse := fine.contract(cluster, community)
	coarse.tune(f.apart)
	f.untangle(coarse)
	for left := stepsFor(count); left > 0; left-- {
		f.move(coarse, left)
	}
	fine.follow(coarse, cluster)
}

func worthCoarsening(clusters int, fine *level) bool { return 10*clusters < 9*len(fine.bodies) }

// cluster joins each body to the neighbour in its community that it is most
// tightly bound to for their mass. It returns the clusters and their number.
func (l *level) cluster(community graph.Partition, rng *rand.Rand) (graph.Partition, int) {
	n := len(l.bodies)
	partner, bond := graph.Singletons(n), make([]float64, n)
	for _, s := range l.springs {
		if community != nil && community[s.from] != community[s.to] {
			continue
		}
		// Chance breaks ties, which would else join a whole lattice in one chain.
		tightness := s.weight * (1 + 0.01*rng.Float64()) / (l.bodies[s.from].mass * l.bodies[s.to].mass)
		if tightness > bond[s.from] {
			partner[s.from], bond[s.from] = s.to, tightness
		}
		if tightness > bond[s.to] {
			partner[s.to], bond[s.to] = s.from, tightness
		}
	}
	cluster, count := slices.Repeat(graph.Partition{-1}, n), int32(0)
	for _, i := range rng.Perm(n) {
		if cluster[i] >= 0 {
			continue
		}
		if cluster[partner[i]] < 0 {
			cluster[partner[i]] = count
			count++
		}
		cluster[i] = cluster[partner[i]]
	}
	return cluster, int(count)
}

// contract returns the level whose bodies are the clusters.
func (l *level) contract(cluster, community graph.Partition) *level {
	centres := l.centres(cluster)
	coarse := &level{bodies: make([]body, len(centres)), component: make(graph.Partition, len(centres))}
	if community != nil {
		coarse.community = make(graph.Partition, len(centres))
	}
	for c, centre := range centres {
		coarse.bodies[c] = body{at: centre.at, mass: centre.mass, radius: 0.3 * math.Sqrt(centre.mass)}
	}
	for i, c := range cluster {
		coarse.component[c] = l.component[i]
		if community != nil {
			coarse.community[c] = community[i]
		}
	}
	coarse.springs = joinSprings(l.springs, cluster, len(centres))
	coarse.repulsions = joinSprings(l.repulsions, cluster, len(centres))
	return coarse
}

// joinSprings returns one spring for each pair of clusters that has any.
func joinSprings(springs []spring, cluster graph.Partition, clusters int) []spring {
	// The springs of each cluster form a linked list, in which 0 is the end.
	first, next := make([]int32, clusters), make([]int32, len(springs)+1)
	for i, s := range springs {
		if a, b := cluster[s.from], cluster[s.to]; a != b {
			next[i+1], first[min(a, b)] = first[min(a, b)], int32(i+1)
		}
	}
	joined := make([]spring, 0, len(springs)/2)
	place := slices.Repeat([]int{-1}, clusters)
	for from := range int32(clusters) {
		start := len(joined)
		for i := first[from]; i > 0; i = next[i] {
			s := springs[i-1]
			to := max(cluster[s.from], cluster[s.to])
			if place[to] < start {
				place[to] = len(joined)
				joined = append(joined, spring{from: from, to: to})
			}
			joined[place[to]].weight += s.weight
		}
	}
	return joined
}

// follow moves the bodies with their clusters, and gathers them into the area that they need.
func (l *level) follow(coarse *level, cluster graph.Partition) {
	centres := l.centres(cluster)
	inertia := make([]float64, len(centres))
	for i, c := range cluster {
		inertia[c] += l.bodies[i].mass * norm(l.bodies[i].at-centres[c].at)
	}
	for i, c := range cluster {
		b, mass := &l.bodies[i], centres[c].mass
		// A disc of mass m and density 1 has the moment of inertia m²/2π.
		shrink := min(1, mass/math.Sqrt(2*math.Pi*inertia[c]))
		b.at, b.velocity = coarse.bodies[c].at+scaled(b.at-centres[c].at, shrink), 0
	}
}
