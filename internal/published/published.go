// Package published holds the mean modularities that the papers print, for the
// lab to show beside its own.
package published

import "larkspur/graph"

// The papers that have a table of mean Q.
const (
	Jin   = "Jin et al."
	Chang = "Chang"
	Jia   = "Jia et al."
)

// Figure is one paper's mean modularity of a method on a network.
type Figure struct {
	Paper, Method, Network string
	Modularity             float64
}

var networks = []string{"karate", "dolphins", "polbooks", "football", "jazz", "email", "word", "as-22july06"}

// table has a column for each of the networks; 0 stands for no figure. A
// method's first row is the one that the lab shows.
var table = []struct {
	paper, method string
	modularity    [8]float64
}{
	{Jin, "gals", [8]float64{.4198, .5294, .5272, .6045, .4449, 0, .4059, 0}},
	{Chang, "gals-async", [8]float64{.4198, .5294, .5272, .6046, .4449, .5599, 0, .6560}},
	{Chang, "tga", [8]float64{.4039, .5241, .5245, .5937, .4406, .1871, 0, .1141}},
	{Chang, "greedy", [8]float64{.3807, .5104, .5020, .5497, .4389, .5037, 0, .6378}},
	{Chang, "louvain", [8]float64{.4188, .5268, .4986, .6046, .4431, .5406, 0, .6613}},
	{Chang, "label-propagation", [8]float64{.3646, .4802, .5006, .5865, .3422, .3706, 0, .4978}},
	{Jin, "girvan-newman", [8]float64{.4013, .4706, .5168, .5996, .4051, 0, 0, 0}},
	{Jin, "greedy", [8]float64{.2528, .3715, .5020, .4549, .4030, 0, .3821, 0}},
	{Jia, "decd", [8]float64{.385, 0, 0, .596}},
	{Jia, "real-ga", [8]float64{.369, 0, 0, .587}},
}

// Figures returns every figure, row by row.
func Figures() (figures []Figure) {
	for _, row := range table {
		for i, modularity := range row.modularity {
			if modularity > 0 {
				figures = append(figures, Figure{row.paper, row.method, networks[i], modularity})
			}
		}
	}
	return figures
}

// Find returns the first figure for a method on a network.
func Find(method, network string) (Figure, bool) {
	for _, figure := range Figures() {
		if figure.Method == method && figure.Network == network {
			return figure, true
		}
	}
	return Figure{}, false
}

// fingerprints are the nodes, the edges and the sum of the squared degrees.
var fingerprints = map[[3]float64]string{
	{34, 78, 1212}: "karate", {62, 159, 2164}: "dolphins", {105, 441, 10526}: "polbooks",
	{115, 613, 13160}: "football", {198, 2742, 211908}: "jazz", {1133, 5451, 203732}: "email",
	{7207, 31793, 1370938}: "word", {22963, 48436, 25328194}: "as-22july06",
}

// Identify returns the papers' name for a network, whatever its file and nodes
// are called, or "".
func Identify(g *graph.Graph) string {
	squares := 0.0
	for _, degree := range g.Degrees() {
		squares += degree * degree
	}
	return fingerprints[[3]float64{float64(g.Nodes()), float64(g.Edges()), squares}]
}
