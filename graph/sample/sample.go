// Package sample holds the built-in networks and their credits. Each is a
// gzipped file that the format package reads: node-link JSON, or a saved run
// where the network has direction, modes or signs.
package sample

import (
	"embed"
	"slices"
)

//go:embed small
var small embed.FS

// Sample describes a built-in network.
type Sample struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// About says in one sentence what the nodes and edges are.
	About  string `json:"about"`
	Credit string `json:"credit"`
	Nodes  int    `json:"nodes"`
	Edges  int    `json:"edges"`
	// Groups names the node attribute that holds the known groups, if any does.
	Groups string `json:"groups,omitempty"`
	// Large says that the file is left out of WebAssembly programs, to keep
	// them small. The site serves it as samples/File.
	Large bool   `json:"large"`
	File  string `json:"file"`
}

const extension = ".json.gz"

// All describes every sample, the small ones first.
func All() []Sample {
	samples := slices.Clone(table)
	for i := range samples {
		samples[i].File = samples[i].Name + extension
	}
	return samples
}

// Data returns the file of a sample that is not Large.
func Data(name string) ([]byte, bool) {
	data, err := small.ReadFile("small/" + name + extension)
	return data, err == nil
}

const celegansCredit = `White, Southgate, Thompson and Brenner, "The structure of the nervous system of the nematode ` +
	`C. elegans" (1986); compiled by Watts and Strogatz`

var table = []Sample{
	{
		Name: "karate", Title: "Karate club", Nodes: 34, Edges: 78, Groups: "faction",
		About:  "Friendships in a university karate club that split in two after a quarrel between its instructor and its officers.",
		Credit: `Zachary, "An information flow model for conflict and fission in small groups" (1977)`,
	},
	{
		Name: "dolphins", Title: "Dolphins", Nodes: 62, Edges: 159,
		About: "Bottlenose dolphins of Doubtful Sound, New Zealand, linked where they were often seen together.",
		Credit: `Lusseau, Schneider, Boisseau, Haase, Slooten and Dawson, "The bottlenose dolphin community of ` +
			`Doubtful Sound features a large proportion of long-lasting associations" (2003)`,
	},
	{
		Name: "football", Title: "College football", Nodes: 115, Edges: 613, Groups: "conference",
		About:  "American college football teams, linked by their games in the autumn of 2000, most of them within a conference.",
		Credit: `Girvan and Newman, "Community structure in social and biological networks" (2002)`,
	},
	{
		Name: "polbooks", Title: "Political books", Nodes: 105, Edges: 441, Groups: "leaning",
		About:  "Books on US politics, linked where the same customers often bought both.",
		Credit: "Krebs (unpublished); leanings labelled by Newman",
	},
	{
		Name: "lesmis", Title: "Les Misérables", Nodes: 77, Edges: 254,
		About:  "Characters of Victor Hugo's novel, linked with a weight that counts the chapters they share.",
		Credit: `Knuth, "The Stanford GraphBase" (1993)`,
	},
	{
		Name: "southern-women", Title: "Southern women (two-mode)", Nodes: 32, Edges: 89,
		About:  "Eighteen women of a Mississippi town in the 1930s, linked to the fourteen social events that they attended.",
		Credit: `Davis, Gardner and Gardner, "Deep South" (1941); as NetworkX has it`,
	},
	{
		Name: "correlations", Title: "Made-up correlations (signed)", Nodes: 32, Edges: 261, Groups: "sector",
		About:  "Correlations of 0.1 or more, of either sign, between the returns of made-up shares in four sectors.",
		Credit: "Made up: generated for Larkspur, and no real data",
	},
	{
		Name: "celegansneural", Title: "C. elegans neurons", Nodes: 297, Edges: 2148, Large: true,
		About:  "Neurons of the worm C. elegans, linked by their connections, with the weights of both directions added.",
		Credit: celegansCredit,
	},
	{
		Name: "celegans-directed", Title: "C. elegans neurons (directed)", Nodes: 297, Edges: 2345, Large: true,
		About:  "Neurons of the worm C. elegans, with an edge from each to those that it connects to.",
		Credit: celegansCredit,
	},
	{
		Name: "netscience", Title: "Network scientists", Nodes: 1589, Edges: 2742, Large: true,
		About:  "Scientists who worked on networks up to 2006, linked with a weight for the papers they wrote together.",
		Credit: `Newman, "Finding community structure in networks using the eigenvectors of matrices" (2006)`,
	},
	{
		Name: "polblogs", Title: "Political blogs", Nodes: 1490, Edges: 16718, Groups: "leaning", Large: true,
		About:  "Blogs on US politics in February 2005, linked where either one's front page pointed to the other.",
		Credit: `Adamic and Glance, "The political blogosphere and the 2004 US election" (2005)`,
	},
	{
		Name: "power", Title: "Power grid", Nodes: 4941, Edges: 6594, Large: true,
		About:  "The power grid of the western United States: its stations and the lines between them.",
		Credit: `Watts and Strogatz, "Collective dynamics of 'small-world' networks" (1998)`,
	},
	{
		Name: "as-22july06", Title: "The Internet in 2006", Nodes: 22963, Edges: 48436, Large: true,
		About:  "The Internet's autonomous systems on 22 July 2006, linked where routing tables show a connection.",
		Credit: "Newman (2006), from the University of Oregon's Route Views data",
	},
}
