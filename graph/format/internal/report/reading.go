package report

// Info says what was read.
type Info struct {
	Format string `json:"format"`
	Nodes  int    `json:"nodes"`
	// Edges counts distinct pairs, self-loops included; Weight is their sum.
	Edges  int     `json:"edges"`
	Weight float64 `json:"weight"`
	// Notes holds a sentence on every guess and every change.
	Notes []string `json:"notes"`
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
}

// The size of a preview.
const PreviewRows, PreviewColumns, PreviewWidth = 8, 12, 120
