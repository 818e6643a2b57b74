package graph

import (
	"reflect"
	"slices"
	"testing"
)

func TestCoverGivesEachNodeItsLargestCommunity(t *testing.T) {
	c := Cover{{5, 3, 4}, {3, 2, 1, 0}, {3, 4}}
	c.Sort()
	if want := (Cover{{0, 1, 2, 3}, {3, 4, 5}, {3, 4}}); !reflect.DeepEqual(c, want) {
		t.Fatalf("sorted, it is %v", c)
	}
	if got, want := c.ByNode(7), [][]int32{{0}, {0}, {0}, {0, 1, 2}, {1, 2}, {1}, nil}; !reflect.DeepEqual(got, want) {
		t.Errorf("by node, it is %v", got)
	}
	p := c.Partition(8)
	if !slices.Equal(p.Canonical(), Partition{0, 0, 0, 0, 1, 1, 2, 3}) {
		t.Errorf("its partition is %v", p)
	}
	if got, want := p.Cover(), (Cover{{0, 1, 2, 3}, {4, 5}, {6}, {7}}); !reflect.DeepEqual(got, want) {
		t.Errorf("the partition's cover is %v", got)
	}
}
