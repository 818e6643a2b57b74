package report

// Info says what was read.
type Info struct {
	Format string `json:"format"`
	Nodes  int    `json:"nodes"`
	// Edges counts distinct pairs, self-loops included, and ordered pairs where
	// direction is kept. Weight is their sum, with signs.
	Edges  int     `json:"edges"`
	Weight float64 `json:"weight"`
	// Notes holds a sentence on every guess and every change.
	Notes    []string `json:"notes"`
	Directed bool     `json:"directed"`
	// Modes is 2 for a network that is searched as two-mode, and otherwise 1.
	Modes int `json:"modes"`
	// Negative counts the edges of negative weight.
	Negative int `json:"negative"`
}

// Reading says how a file was read, so that a person can check and change it.
type Reading struct {
	// Summary is one line, such as "6 nodes, 7 edges, 3 repeated pairs merged".
	Summary string `json:"summary"`
	// Used holds the choices that bear on this file, as given or as guessed.
	Used Choices `json:"used"`
	// Columns names a table's columns, or the numeric attributes of edges.
	Columns []string `json:"columns,omitempty"`
	// Sheets names the sheets of a workbook or the files of an archive.
	Sheets []string `json:"sheets,omitempty"`
	// Preview holds a table's first rows, or the first lines of other files.
	Preview [][]string `json:"preview,omitempty"`
	// Alternatives are the other readings of whatever reads two ways.
	Alternatives []Fix `json:"alternatives,omitempty"`
	// Doubt is set where another reading is nearly as likely as this one.
	Doubt *Doubt `json:"doubt,omitempty"`
	// Layers names the relations, layers or types of edge.
	Layers []string `json:"layers,omitempty"`
	// Thresholds ascend from 0 through the weights, where those differ.
	Thresholds []Threshold `json:"thresholds,omitempty"`
}

// Doubt is a guess that a person should check.
type Doubt struct {
	// Note is also the first of the notes.
	Note string `json:"note"`
	// Alternative is the place among the Alternatives of the likeliest other reading.
	Alternative int `json:"alternative"`
}

// Threshold is a value for the choice of that name, with the number of edges that it leaves.
type Threshold struct {
	Value float64 `json:"value"`
	Edges int     `json:"edges"`
}

// The size of a preview.
const (
	PreviewRows    = 8
	PreviewColumns = 12
	PreviewWidth   = 120
)
