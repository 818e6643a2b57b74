package constraint

import (
	"cmp"
	"fmt"
	"slices"
)

// findWitness makes as many communities as the rules allow, and merges those
// that are too many. Where that fails, it says why.
func (r *Rules) findWitness() error {
	var pinned, free, small []int32 // free nodes are single, and small ones need no company
	for node, c := range r.counts() {
		switch {
		case c.pins > 0:
			pinned = append(pinned, int32(node))
		case c.bound > 0:
			free = append(free, int32(node))
		default:
			small = append(small, int32(node))
		}
	}
	if r.Communities > 0 && len(pinned) > int(r.Communities) {
		return fmt.Errorf("pin has %d labels, which must stay apart, but communities is %d", len(pinned), r.Communities)
	}
	r.Witness = make([]int32, len(r.Nodes))
	free, small, err := r.fillPinned(pinned, free, small)
	if err != nil {
		return err
	}
	made, size := int32(len(pinned)), max(int(r.MinSize), 1)
	large := max(int32(slices.IndexFunc(pinned, func(node int32) bool { return r.Bound[node] > 0 })), 0)
	for ; len(free) >= size; free = free[size:] {
		r.assign(made, free[:size]...)
		large = made
		made++
	}
	for _, node := range small {
		r.assign(made, node)
		made++
	}
	r.assign(large, free...)
	if made < r.Communities {
		return r.tooFew(made, len(pinned) > 0)
	}
	// The communities that are too many have no pin, and are large or need not be.
	for node, community := range r.Witness {
		if r.Communities > 0 && community >= r.Communities {
			r.Witness[node] = 0
		}
	}
	return nil
}

func (r *Rules) assign(community int32, nodes ...int32) {
	for _, node := range nodes {
		r.Witness[node] = community
	}
}

// fillPinned gives each label a community of the least size, and returns the
// nodes that are left. A small component is worth a community by itself, which
// the nodes that it would stand in for are not, so it is used last.
func (r *Rules) fillPinned(pinned, free, small []int32) (freeLeft, smallLeft []int32, err error) {
	slices.SortStableFunc(pinned, func(a, b int32) int { return cmp.Compare(r.Nodes[b], r.Nodes[a]) })
	slices.SortStableFunc(small, func(a, b int32) int { return cmp.Compare(r.Nodes[b], r.Nodes[a]) })
	for community, node := range pinned {
		r.assign(int32(community), node)
		for size := r.Nodes[node]; r.Bound[node] > 0 && size < r.MinSize; {
			source := &free
			if len(free) == 0 {
				source = &small
			}
			if len(*source) == 0 {
				return nil, nil, fmt.Errorf("too few nodes are left to give each of the %d labels of pin a community of min-size %d",
					len(pinned), r.MinSize)
			}
			filler := (*source)[0]
			*source = (*source)[1:]
			r.assign(int32(community), filler)
			size += r.Nodes[filler]
		}
	}
	return free, small, nil
}

func (r *Rules) tooFew(most int32, pinned bool) error {
	nodes := int32(0)
	for _, n := range r.Nodes {
		nodes += n
	}
	request, pins := fmt.Sprintf("%d communities", r.Communities), ""
	if r.MinSize > 1 {
		request += fmt.Sprintf(" of min-size %d", r.MinSize)
	}
	if pinned {
		pins = ", pinned as they are,"
	}
	return fmt.Errorf("too few nodes for %s: the network's %d nodes%s make at most %d", request, nodes, pins, most)
}
