package format_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"larkspur/graph/format"
)

// planted is a network to hide in a table.
type planted struct {
	rng   *rand.Rand
	edges []plantedEdge
	// name spells a node of the first or the second end.
	name func(side, node int) string
}

type plantedEdge struct{ from, to, weight int }

// The ways to name nodes.
var (
	byWord = func(_, node int) string {
		return []string{"Ash", "Bay", "Elm", "Fir", "Oak", "Yew", "Box"}[node%7] + strings.Repeat("a", node/7%3) + strings.Map(digitToLetter, strconv.Itoa(node/21))
	}
	fromOne  = func(_, node int) string { return strconv.Itoa(node + 1) }
	fromZero = func(_, node int) string { return strconv.Itoa(node) }
	byBadge  = func(_, node int) string { return strconv.Itoa(1400 + 13*node) }
	namings  = []func(side, node int) string{byWord, byBadge, fromOne, fromZero}
)

func digitToLetter(r rune) rune { return r - '0' + 'k' }

// plant draws distinct pairs without self-loops. In two modes, equal numbers may meet.
func plant(seed uint64, rows int, name func(side, node int) string, twoModes bool) *planted {
	p := &planted{rng: rand.New(rand.NewPCG(seed, 14)), name: name}
	nodes, seen := 4+rows/3, map[[2]int]bool{}
	for len(p.edges) < rows {
		a, b := p.rng.IntN(nodes), p.rng.IntN(nodes)
		if twoModes {
			a = a * 2 / 3
		}
		if !seen[[2]int{a, b}] && (twoModes || a != b && !seen[[2]int{b, a}]) {
			seen[[2]int{a, b}] = true
			p.edges = append(p.edges, plantedEdge{a, b, 1 + p.rng.IntN(1+p.rng.IntN(12))})
		}
	}
	p.edges[0].weight = 7
	return p
}

// cell fills a placeholder in row i. Those in upper case are of the second end.
func (p *planted) cell(placeholder string, i int) string {
	e := p.edges[i]
	side, node := 0, e.from
	if placeholder[0] < 'a' {
		side, node = 1, e.to
	}
	var value any
	switch placeholder = strings.ToLower(placeholder); placeholder {
	case "end":
		value = p.name(side, node)
	case "word":
		value = byWord(side, node)
	case "class":
		value = []string{"5A", "5B", "Staff"}[node%3]
	case "half":
		value = float64(e.weight) / 2
	case "lat":
		value = 40 + float64(node*node%97)/71
	case "real":
		value = float64(p.rng.IntN(9000)+1) / 8
	case "p":
		value = fmt.Sprintf("%.1e", p.rng.Float64()/float64(int64(20)<<(i*11%36)))
	case "date":
		value = fmt.Sprintf("2021-%02d-%02d", 1+p.rng.IntN(12), 1+p.rng.IntN(28))
	case "flag":
		value = []string{"FALSE", "TRUE"}[i%2]
	case "type":
		value = []string{"friend", "work", "kin"}[p.rng.IntN(3)]
	case "rare":
		value = []string{"-", "-", "-", "2.5"}[i%4]
	case "key":
		value = p.name(0, i)
	case "title":
		value = byWord(0, i) + "ville"
	default:
		value = p.number(placeholder, i, node)
	}
	return fmt.Sprint(value)
}

func (p *planted) number(placeholder string, i, node int) int {
	ticks, random := 20*(i-i%3+i/2), p.rng.IntN(1e7)
	return map[string]int{
		"w": p.edges[i].weight, "alias": 70000 + 37*node, "grade": 1 + node%3, "bit": i / 2 % 2, "few": random % 5, "layer": 1 + 3*i/len(p.edges),
		"row": i, "serial": i + 1, "id": 5000 + 3*i, "pubmed": 9_000_000 + 2*random,
		"since": ticks, "clock": 30600 + ticks, "later": 30700 + 30*i + random%40,
		"unix": 1_500_000_000 + random, "year": 1990 + random%20, "until": 2009 + random%9,
	}[placeholder]
}

var placeholder = regexp.MustCompile(`\{\w+\}`)

// table writes a template's last line once for each edge, below its other lines.
func (p *planted) table(template string) []byte {
	split := strings.LastIndexByte(template, '\n') + 1
	text := []byte(template[:split])
	for i := range p.edges {
		text = fmt.Appendln(text, placeholder.ReplaceAllStringFunc(template[split:], func(s string) string { return p.cell(s[1:len(s)-1], i) }))
	}
	return text
}

// misread says how a reading differs from the planted network, or returns "".
func (p *planted) misread(template string, twoModes bool) (fault string) {
	data := p.table(template)
	network, err := format.Read(data, "", format.Choices{})
	if err != nil {
		return fmt.Sprintf("%v\n%.400s", err, data)
	}
	nodes, weight, targetKind := map[[2]int]bool{}, 0.0, 0
	if twoModes {
		targetKind = 1
	}
	for _, e := range p.edges {
		nodes[[2]int{0, e.from}], nodes[[2]int{targetKind, e.to}] = true, true
		switch {
		case strings.Contains(template, "{w}"):
			weight += float64(e.weight)
		case strings.Contains(template, "{half}"):
			weight += float64(e.weight) / 2
		default:
			weight++
		}
	}
	if info := network.Info; info.Nodes != len(nodes) || info.Edges != len(p.edges) || info.Weight != weight {
		fault = fmt.Sprintf("read %s %q, want %d nodes, %d edges, weight %g\n%.400s", network.Reading.Summary, info.Notes, len(nodes), len(p.edges), weight, data)
	}
	return fault
}

var orders = map[string]func(a, b plantedEdge) int{
	"shuffled":  func(_, _ plantedEdge) int { return 0 },
	"by source": func(a, b plantedEdge) int { return 1e6*(a.from-b.from) + a.to - b.to },
	"by weight": func(a, b plantedEdge) int { return a.weight - b.weight },
	"heaviest":  func(a, b plantedEdge) int { return b.weight - a.weight },
}

// decoys are columns that are neither ends nor weights, each with headings that it may have.
var decoys = []struct {
	cells    string
	headings []string
	// needsHeading is set where only a heading tells it from a weight.
	needsHeading bool
}{
	{"{clock}", []string{"t", "seconds", "start", "when"}, false},
	{"{since}", []string{"time", "offset"}, false},
	{"{unix}", []string{"timestamp", "sent"}, false},
	{"{date}", []string{"date", "from"}, false},
	{"{year}", []string{"year", "vintage"}, false},
	{"{serial}", []string{"id", "no", "line"}, false},
	{"{flag}", []string{"verified", "mutual"}, false},
	{"{bit}", []string{"active", "is_new"}, false},
	{"{type}", []string{"type", "source", "how"}, false},
	{"{rare}", []string{"score", "remark"}, false},
	{"{class},{CLASS}", []string{"class1,class2", "source_group,target_group", "form,other"}, false},
	{"{p}", []string{"p", "pvalue", "FDR", "adj.P.Val"}, true},
	{"{real}", []string{"distance", "dist_km"}, true},
}

func TestNetworksPlantedAmongDecoys(t *testing.T) {
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 1))
		pick := func(words ...string) string { return words[rng.IntN(len(words))] }
		headed := seed%2 == 0
		cells := []string{"{end}", "{END}"}
		headings := strings.Split(pick("source,target", "u,v", "person_a,person_b", "lender,borrower", "follower_id,followed_id"), ",")
		if rng.IntN(2) == 0 {
			cells, headings = append(cells, pick("{w}", "{half}")), append(headings, pick("weight", "count", "calls"))
		}
		for _, i := range rng.Perm(len(decoys))[:1+rng.IntN(4)] {
			if d, name := decoys[i], pick(decoys[i].headings...); (headed || !d.needsHeading) && !slices.Contains(headings, name) {
				cells, headings = append(cells, strings.Split(d.cells, ",")...), append(headings, strings.Split(name, ",")...)
			}
		}
		rng.Shuffle(len(cells), func(i, j int) {
			cells[i], cells[j], headings[i], headings[j] = cells[j], cells[i], headings[j], headings[i]
		})
		separator := pick(",", "\t", ";", " ")
		template := strings.Join(cells, separator)
		if headed {
			template = strings.Join(headings, separator) + "\n" + template
		}
		// Without a header, only their place tells counts from small ids.
		names := namings
		if !headed && strings.Contains(template, "{w}") {
			names = names[:2]
		}
		p := plant(seed, 20+rng.IntN(60), names[rng.IntN(len(names))], false)
		slices.SortStableFunc(p.edges, orders[pick("shuffled", "by source", "heaviest")])
		if fault := p.misread(template, false); fault != "" {
			t.Errorf("seed %d, %q: %s", seed, template, fault)
		}
	}
}

// A serial column, or ids that overlap with the weights, must not unseat the usual three columns.
func TestSmallNumbersKeepTheirUsualPlaces(t *testing.T) {
	const nodes = 20
	shapes := map[string]func(i int, rng *rand.Rand) (from, to int){
		"path":      func(i int, _ *rand.Rand) (int, int) { return i, i + 1 },
		"ring":      func(i int, _ *rand.Rand) (int, int) { return i, (i + 1) % nodes },
		"tree":      func(i int, rng *rand.Rand) (int, int) { return i + 1, i - rng.IntN(1+min(i, 6)) },
		"two modes": func(i int, _ *rand.Rand) (int, int) { return i / 4, 5 + i*3%7 },
	}
	for what, shape := range shapes {
		for seed := range uint64(20) {
			p := &planted{rng: rand.New(rand.NewPCG(seed, 2)), name: namings[2+seed%2]}
			for i := range nodes {
				from, to := shape(i, p.rng)
				p.edges = append(p.edges, plantedEdge{from, to, 1 + p.rng.IntN(3+int(seed))})
			}
			if fault := p.misread("{end} {END} {w}", false); fault != "" {
				t.Errorf("%s: %s", what, fault)
			}
		}
	}
}
