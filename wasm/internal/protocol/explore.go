package protocol

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"larkspur/graph"
	"larkspur/graph/measure"
)

var exploreOperations = operations{
	"communities": (*Session).listCommunities,
	"findNodes":   (*Session).findNodes,
	"knownGroups": (*Session).knownGroups,
	"part":        (*Session).part,
	"models":      (*Session).listModels,
	"makeNetwork": (*Session).makeNetwork,
}

type exploreState struct {
	foldedNames []string // made by the first search for a node
}

// communityRow is a row of the page's list of communities.
type communityRow struct {
	Number int32 `json:"number"`
	measure.Community
}

var communityOrders = map[string]func(communityRow) float64{
	"size":        func(c communityRow) float64 { return float64(c.Size) },
	"density":     func(c communityRow) float64 { return c.Density },
	"conductance": func(c communityRow) float64 { return c.Conductance },
	"incoming":    func(c communityRow) float64 { return float64(c.Incoming) },
	"secondMode":  func(c communityRow) float64 { return float64(c.SecondMode) },
	"negative":    func(c communityRow) float64 { return -c.Negative },
}

// listCommunities returns one page of the sorted list, so that the page's work
// does not grow with the number of communities. It is the page that holds the
// community Around, if that is given, and else the one nearest to Page.
func (s *Session) listCommunities(request Request) (Reply, error) {
	var body struct {
		Resolution     float64
		Sort           string
		Ascending      bool
		Page, PageSize int
		Around         *int32
	}
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	partition, cover, err := s.communities(request)
	if err != nil {
		return Reply{}, err
	}
	key, known := communityOrders[body.Sort]
	if !known || body.PageSize < 1 {
		return Reply{}, fmt.Errorf("communities cannot be listed by %q in pages of %d", body.Sort, body.PageSize)
	}
	var described []measure.Community
	if cover != nil {
		described = measure.CoverCommunities(s.graph, cover, body.Resolution)
	} else {
		described = measure.Communities(s.graph, partition, body.Resolution)
	}
	rows := []communityRow{}
	for number, community := range described {
		if community.Size > 0 {
			rows = append(rows, communityRow{int32(number), community})
		}
	}
	slices.SortFunc(rows, func(a, b communityRow) int {
		order := cmp.Compare(key(b), key(a))
		if body.Ascending {
			order = -order
		}
		return cmp.Or(order, cmp.Compare(a.Number, b.Number))
	})
	if body.Around != nil {
		body.Page = slices.IndexFunc(rows, func(c communityRow) bool { return c.Number == *body.Around }) / body.PageSize
	}
	page := max(0, min(body.Page, (len(rows)-1)/body.PageSize))
	shown := rows[page*body.PageSize : min(len(rows), (page+1)*body.PageSize)]
	return Reply{Body: map[string]any{"total": len(rows), "page": page, "rows": shown}}, nil
}

// knownGroups describes known groups, and names the nodes that a partition,
// if one is given, has misplaced.
func (s *Session) knownGroups(request Request) (Reply, error) {
	var body struct{ Groups [][2]string }
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	groups, err := measure.NewGroups(s.graph, body.Groups)
	if err != nil {
		return Reply{}, err
	}
	arrays := Arrays{"partition": groups.Partition()}
	if request.Arrays["membership"] != nil {
		partition, err := s.partition(request)
		if err != nil {
			return Reply{}, err
		}
		arrays["misplaced"] = groups.Misplaced(partition)
	}
	return Reply{Arrays: arrays, Body: map[string]any{
		"names": groups.Names(), "notes": groups.Notes(), "overlapping": groups.Overlapping(),
	}}, nil
}

// part returns one community as a network of its own. Its nodes keep their order.
func (s *Session) part(request Request) (Reply, error) {
	var body struct{ Community int32 }
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	partition, cover, err := s.communities(request)
	if err != nil {
		return Reply{}, err
	}
	var names []string
	place := slices.Repeat([]int32{-1}, len(partition))
	for node, communities := range communitiesByNode(partition, cover) {
		if slices.Contains(communities, body.Community) {
			place[node], names = int32(len(names)), append(names, s.graph.Names()[node])
		}
	}
	var edges []graph.Edge
	for e := range s.graph.EachEdge {
		if place[e.From] >= 0 && place[e.To] >= 0 {
			edges = append(edges, graph.Edge{From: place[e.From], To: place[e.To], Weight: e.Weight})
		}
	}
	if len(edges) == 0 {
		return Reply{}, errors.New("this community has no edges inside it, so there is nothing to search")
	}
	g, err := graph.New(names, edges, graph.AddRepeats)
	if err != nil {
		return Reply{}, err
	}
	return madeNetwork(g, "community", "This is one community of a larger network, without the edges that leave it."), nil
}

func communitiesByNode(p graph.Partition, cover graph.Cover) [][]int32 {
	if cover != nil {
		return cover.ByNode(len(p))
	}
	return slices.Collect(slices.Chunk([]int32(p), 1))
}
