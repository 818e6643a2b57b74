package pajek

import (
	"strconv"
	"strings"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// ReadClu names the nodes by their numbers, which is all that the file has.
func ReadClu(text string) (pairs [][2]string, err error) {
	_, text, _ = strings.Cut(text, "\n")
	for class := range strings.FieldsSeq(text) {
		if !scan.IsWhole(class) || len(pairs) == report.MaxNodes {
			return nil, report.Refuse(0, "a Pajek partition has a whole number for each node, not %s", report.Quote(class))
		}
		pairs = append(pairs, [2]string{strconv.Itoa(len(pairs) + 1), class})
	}
	return pairs, nil
}
