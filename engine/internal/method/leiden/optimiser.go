package leiden

// Optimiser holds the working memory of the three phases, so that they allocate
// nothing once it has grown. It serves one goroutine at a time.
type Optimiser struct {
	Random Random
	tally  Tally

	total  []float64 // by group: the sum of its degrees
	size   []int32   // by group: the number of its nodes
	vacant []int32   // groups with no nodes
	slack  []float64 // by node: see Move
	order  []int32   // nodes, in the order of their visits
	number []int32   // by group: its new number, or where its members start

	levels    [2]Network // each is contracted into the other
	community []int32    // by node of the present level
	part      []int32    // by node of the present level
}

// NewOptimiser returns an Optimiser for networks of at most n nodes.
func NewOptimiser(n int, seed uint64) *Optimiser {
	return &Optimiser{
		Random: Random(seed), tally: NewTally(n),
		total: make([]float64, n), size: make([]int32, n), vacant: make([]int32, 0, n),
		slack: make([]float64, n), order: make([]int32, n), number: make([]int32, n+1),
		community: make([]int32, n), part: make([]int32, n),
	}
}

// Iterate improves a partition in place by one iteration of Leiden and returns
// its modularity. The communities are connected and numbered without gaps.
func (o *Optimiser) Iterate(net *Network, partition []int32) float64 {
	return o.IterateWith(net, partition, func(*Network, []int32) {})
}

// IterateWith is Iterate with a further search, which may improve the
// communities of each level after local moving.
func (o *Optimiser) IterateWith(net *Network, partition []int32, improve func(*Network, []int32)) float64 {
	community := o.community[:net.Nodes()]
	copy(community, partition)
	// From here on, partition gives each node's place in the present level.
	Separate(partition)
	for level := 0; ; level++ {
		o.Move(net, community)
		improve(net, community)
		part := o.part[:net.Nodes()]
		o.refine(net, community, part)
		parts := o.Renumber(part)
		if parts == net.Nodes() {
			return net.Modularity()
		}
		coarse := &o.levels[level%2]
		o.Contract(net, part, parts, coarse)
		Lift(partition, part)
		// Each part starts in the community that it was cut from.
		o.Renumber(community)
		for node, p := range part {
			o.order[p] = community[node]
		}
		net, community = coarse, community[:parts]
		copy(community, o.order)
	}
}

// Renumber numbers the groups from 0 in order of their first nodes, and
// returns how many there are.
func (o *Optimiser) Renumber(group []int32) int {
	number, count := o.number[:len(group)], int32(0)
	clear(number)
	for node, g := range group {
		if number[g] == 0 {
			count++
			number[g] = count
		}
		group[node] = number[g] - 1
	}
	return int(count)
}
