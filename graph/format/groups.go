package format

import (
	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/graph/format/internal/syntax/json"
	"larkspur/graph/format/internal/syntax/pajek"
	"larkspur/graph/format/internal/table"
)

// ReadGroups reads known groups as pairs of node and group: from a table of
// those two columns, with or without a header, in which a node may have several
// rows; from a Pajek partition; or from a result or a saved run in JSON.
func ReadGroups(data []byte, name string) (pairs [][2]string, err error) {
	file, c, err := sideFile(data, name)
	if err != nil {
		return nil, err
	}
	d, err := draft.Open(file.Content, file.Name, c)
	if err != nil {
		return nil, err
	}
	switch start := scan.AfterComments(d.Text); {
	case json.Sniff(d, start):
		pairs, err = json.ReadGroups(d.Text)
	case scan.HasPrefixFold(start, "*vertices"):
		pairs, err = pajek.ReadClu(start)
	default:
		pairs, err = table.ReadGroups(file, c)
	}
	if err == nil && len(pairs) == 0 {
		err = report.Refuse(0, "the file has no known groups; give a node and its group on each line")
	}
	return pairs, err
}
