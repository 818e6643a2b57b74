package protocol

import (
	"slices"
	"strings"
)

// findNodes returns how many names hold a text, whatever their case and
// accents, and the first Most of them. The very name comes first, then names
// that equal the text, then those that start with it.
func (s *Session) findNodes(request Request) (Reply, error) {
	var body struct {
		Text string
		Most int
	}
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	names := s.graph.Names()
	if s.foldedNames == nil {
		s.foldedNames = make([]string, len(names))
		for node, name := range names {
			s.foldedNames[node] = foldName(name)
		}
	}
	text := foldName(body.Text)
	var same, equal, starting, holding []int32
	for node, name := range s.foldedNames {
		switch at := strings.Index(name, text); {
		case at < 0:
		case names[node] == body.Text:
			same = append(same, int32(node))
		case name == text:
			equal = append(equal, int32(node))
		case at == 0:
			starting = append(starting, int32(node))
		default:
			holding = append(holding, int32(node))
		}
	}
	found := slices.Concat(same, equal, starting, holding)
	return Reply{
		Body:   map[string]any{"total": len(found)},
		Arrays: Arrays{"nodes": found[:min(len(found), max(body.Most, 0))]},
	}, nil
}

// foldName drops the accents of alphabets, but not the marks that are the
// vowels of other scripts.
func foldName(name string) string {
	return strings.Map(func(r rune) rune {
		if r >= '\u0300' && r <= '\u036f' {
			return -1
		}
		return r
	}, strings.ToLower(decompose(name)))
}
