package draft

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"larkspur/graph"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// noteLookalikes tells of distinct names that may be meant as one: "Oslo" and
// "oslo", or "7" and the "7.0" that pandas writes in a column with gaps.
func (d *Draft) noteLookalikes(g *graph.Graph) {
	folded := map[string]string{}
	for _, name := range g.Names() {
		key, how := strings.ToLower(name), "letter case"
		if plain := plainSpelling(key); plain != key {
			key, how = plain, "spacing, a full stop or the form of letters"
		}
		if whole, cut := strings.CutSuffix(name, ".0"); cut && scan.IsWhole(whole) {
			key, how = whole, "a decimal point"
		}
		if key == name {
			continue
		}
		other, found := folded[key]
		if !found {
			other = key
			_, found = g.Index(key)
		}
		if found {
			d.Note("Names that differ only in %s, such as %s and %s, are separate nodes.", how, report.Quote(name), report.Quote(other))
			return
		}
		folded[key] = name
	}
}

// plainSpelling evens out what the eye does not notice, such as a no-break space.
func plainSpelling(name string) string {
	name = norm.NFKC.String(strings.TrimSuffix(name, "."))
	if strings.Contains(name, "  ") || strings.ContainsAny(name, "\t\n") {
		return strings.Join(strings.Fields(name), " ")
	}
	return name
}
