// Package heading knows what the names of columns and attributes mean.
package heading

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"larkspur/graph/format/internal/scan"
)

// Vocabulary is a set of the words that headers use, in the form of Key.
type Vocabulary func() map[string]bool

func words(list string) Vocabulary {
	return sync.OnceValue(func() map[string]bool {
		set := map[string]bool{}
		for word := range strings.FieldsSeq(list) {
			set[Key(word)] = true
		}
		return set
	})
}

// Key keeps a header's letters and digits, in lower case and without accents.
func Key(cell string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(scan.Head(cell, 100)))
}

// Has reports whether the name is known.
func (v Vocabulary) Has(cell string) bool { return v()[Key(cell)] }

// HasWithAffix also takes "FromNodeId", "source_name" and "Edge Weight".
func (v Vocabulary) HasWithAffix(cell string) bool {
	key := Key(cell)
	for range 3 {
		if v()[key] {
			return true
		}
		for _, affix := range [...]string{"id", "node", "name", "label", "vertex", "edge", "link", "gene", "user", "knoten", "nodo", "index"} {
			if rest := strings.TrimSuffix(strings.TrimPrefix(key, affix), affix); rest != key && len(rest) > 1 {
				key = rest
				break
			}
		}
	}
	return false
}

// HasAsPart also takes "Source airport" and "weight (kg)".
func (v Vocabulary) HasAsPart(cell string) bool {
	parts := strings.FieldsFunc(cell, func(r rune) bool { return !unicode.IsLetter(r) })
	return len(parts) <= 3 && slices.ContainsFunc(parts, v.Has)
}

// NamesEnds reports whether cells are surely the header of a table of edges.
func NamesEnds(cells []string) bool {
	cells = cells[:min(len(cells), 200)]
	return slices.ContainsFunc(cells, sourceWords[0].HasWithAffix) && slices.ContainsFunc(cells, targetWords[0].HasWithAffix)
}

// PlainWeight is the rank of the word "weight" itself.
const PlainWeight = 5

// WeightRank is 0 for a name that does not suggest a weight, and higher the more it does.
func WeightRank(name string) int {
	for rank, v := range slices.Backward(weightWords[:]) {
		if v.HasWithAffix(name) {
			return 2*rank + 1
		}
	}
	if weightWords[len(weightWords)-1].HasAsPart(name) {
		return 4
	}
	return 0
}

// IsNeverWeight reports whether a name says that its numbers are no weights.
func IsNeverWeight(name string) bool {
	role := Of(name).Role
	return role != Unknown && role != Distance && role < Tie
}
