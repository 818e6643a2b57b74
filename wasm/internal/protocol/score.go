package protocol

import "larkspur/graph/measure"

var scoreOperations = operations{"score": (*Session).score}

// score compares a partition, or a cover, with known groups, given as pairs of node and group.
func (s *Session) score(request Request) (Reply, error) {
	var body struct{ Groups [][2]string }
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	partition, cover, err := s.communities(request)
	if err != nil {
		return Reply{}, err
	}
	groups, err := measure.NewGroups(s.graph, body.Groups)
	if err != nil {
		return Reply{}, err
	}
	return Reply{Body: map[string]any{"scores": groups.ScoresWithCover(partition, cover)}}, nil
}
