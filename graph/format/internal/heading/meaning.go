package heading

import (
	"slices"
	"strings"
	"unicode"

	"larkspur/graph/format/internal/scan"
)

// Role is what a heading says that its column holds.
type Role int

// The roles. From Significance to Measure they are no nodes, and before Tie no weights.
const (
	Unknown Role = iota
	Significance
	Time
	Distance
	Measure
	Layer
	Category
	ID
	Label
	Tie // a type if it holds words, else perhaps a strength
	Amount
	Weight
)

// How plainly a heading names an end: as in "Source airport", "sender", "source_id" and "source".
const (
	InPart  = 1
	Weakly  = 2
	Surely  = 3
	Exactly = 4
)

// AnyKind is the Kind of a word such as "node" or "partner".
const AnyKind = 1

// Meaning is what a heading says of its column.
type Meaning struct {
	Role Role
	// Source and Target are 0, or say how plainly it names that end.
	Source, Target int
	// Kind is 0, or the same number for words that may name the same nodes, such as "employee" and "manager".
	Kind  int
	Words []string
}

// Of reads a heading. Its last telling word decides, so "start_time" is a time and "source_class" a category.
func Of(cell string) Meaning {
	m := Meaning{Words: split(cell), Source: plainness(cell, sourceWords), Target: plainness(cell, targetWords)}
	for i, word := range slices.Backward(m.Words) {
		if m.Kind <= AnyKind {
			m.Kind = max(m.Kind, kindOf(word))
		}
		role := roleOf(word)
		switch {
		case len(word) == 1 && i > 0: // as in "name_x"
		case i > 0 && (word == "number" || word == "num") && m.Role == Unknown:
			m.Role = ID
		case role == Significance, m.Role == Unknown && (m.Kind == 0 || role >= ID && role != Tie):
			m.Role = role
		}
	}
	switch {
	case roleOf(Key(cell)) == Significance:
		m.Role = Significance
	case WeightRank(cell) > 0:
		m.Role = Weight
	}
	return m
}

// IsKnown reports whether the heading has any word that headings have.
func (m Meaning) IsKnown() bool { return m.Role != Unknown || m.Kind > 0 || m.Source+m.Target > 0 }

// IsNoNode reports whether the heading says that its column holds no nodes.
func (m Meaning) IsNoNode() bool {
	return m.Role >= Significance && m.Role <= Measure || m.Role >= Amount
}

func plainness(cell string, ranks [2]Vocabulary) int {
	switch parts := split(cell); {
	case ranks[0].Has(cell):
		return Exactly
	case ranks[0].HasWithAffix(cell):
		return Surely
	case ranks[1].HasWithAffix(cell):
		return Weakly
	case slices.ContainsFunc(parts, func(word string) bool { return ranks[0]()[word] || len(word) > 2 && ranks[1]()[word] }):
		return InPart
	}
	return 0
}

func kindOf(word string) int {
	return 1 + slices.IndexFunc(kindWords, func(v Vocabulary) bool { return v()[word] })
}

func roleOf(word string) Role {
	for _, r := range roleWords {
		if r.words()[word] {
			return r.role
		}
	}
	if len(word) > 1 && slices.ContainsFunc(weightWords[:], func(v Vocabulary) bool { return v()[word] }) || word == "n" {
		return Amount
	}
	return Unknown
}

// split returns the words of "FromNodeId", "gene_1" or "movieid", in the form of Key.
func split(cell string) []string {
	var spaced []rune
	last := ' '
	for _, r := range scan.Head(cell, 100) {
		if unicode.IsLower(last) && unicode.IsUpper(r) || unicode.IsDigit(last) != unicode.IsDigit(r) {
			spaced = append(spaced, ' ')
		}
		spaced, last = append(spaced, r), r
	}
	var list []string
	for _, word := range strings.FieldsFunc(string(spaced), func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M, unicode.Nd) }) {
		word = Key(word)
		for _, end := range [...]string{"id", "name", "time", "date", "type"} {
			if stem, cut := strings.CutSuffix(word, end); cut && roleOf(word) == Unknown && (kindOf(stem) > 0 || plainStem(stem)) {
				list, word = append(list, stem), end
			}
		}
		list = append(list, word)
	}
	return list
}

func plainStem(stem string) bool {
	return len(stem) > 2 && isSide(stem, sourceWords) || isSide(stem, targetWords)
}

func isSide(word string, ranks [2]Vocabulary) bool { return ranks[0]()[word] || ranks[1]()[word] }

// Twins reports whether two headings are a first and a second of one stem, as "gene1" and "gene2"
// or "start_station" and "end_station" are. The order is 1 if so, -1 if they are the other way round, and else 0.
func Twins(first, second Meaning) (stem string, order int) {
	a, b := first.Words, second.Words
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		stem, a, b = stem+a[0], a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		stem, a, b = stem+a[len(a)-1], a[:len(a)-1], b[:len(b)-1]
	}
	inOrder := func(a, b string) bool {
		return slices.Contains(twinWords, [2]string{a, b}) && (stem != "" || !scan.IsWhole(b)) ||
			stem != "" && (a == b || isSide(a, sourceWords) && isSide(b, targetWords))
	}
	switch a, b := strings.Join(a, ""), strings.Join(b, ""); {
	case inOrder(a, b):
		return stem, 1
	case inOrder(b, a):
		return stem, -1
	}
	return "", 0
}
