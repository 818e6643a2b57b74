package table

import (
	"strings"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// markEvidence gathers what a table's weights show of their decimal mark.
type markEvidence struct {
	point, comma bool
	// open holds the first weights, such as "1,250" and "1.250", that read both ways.
	openComma, openPoint report.Tally
}

func (e *markEvidence) add(cell string, line int) {
	if !strings.ContainsAny(cell, ",.") {
		return
	}
	_, asPoint := scan.ParseSpelled(cell, '.')
	_, asComma := scan.ParseSpelled(cell, ',')
	switch {
	case asPoint && asComma && strings.Contains(cell, ","):
		e.openComma.Add(line, cell)
	case asPoint && asComma:
		e.openPoint.Add(line, cell)
	default:
		e.point, e.comma = e.point || asPoint, e.comma || asComma
	}
}

// findDecimalMark looks at every weight, since one near the end may settle how
// all are read. The weights are the cells from first to last of each row.
func (t *table) findDecimalMark(from scan.Row, first, last int) error {
	t.Reading.Used.Decimal = report.DecimalPoint
	if t.Choices.Decimal == report.DecimalComma {
		t.DecimalMark, t.Reading.Used.Decimal = ',', report.DecimalComma
	}
	commaIn := ","
	if t.Separator == scan.ByComma {
		commaIn = `"`
	}
	body := t.Text[from.Offset:]
	if t.Choices.Decimal != "" || t.Choices.Weight == report.None || !strings.Contains(body, commaIn) && t.Separator != scan.BySemicolon {
		return nil
	}
	var e markEvidence
	for s := t.scan(from); s.Next() && !e.point && !e.comma; {
		for i := first; i <= last && i < len(s.Cells) && !s.Marked; i++ {
			e.add(s.Cells[i], s.Line)
		}
	}
	return t.settleDecimalMark(e)
}

func (t *table) settleDecimalMark(e markEvidence) error {
	asPoint, asComma := report.Fix{Label: "decimal point", Choices: report.Choices{Decimal: report.DecimalPoint}}, report.Fix{Label: "decimal comma", Choices: report.Choices{Decimal: report.DecimalComma}}
	open := !e.point && !e.comma
	switch {
	case e.comma || open && e.openComma.Count > 0 && t.Separator == scan.BySemicolon:
		t.DecimalMark, t.Reading.Used.Decimal = ',', report.DecimalComma
		t.Note("Weights are read with a decimal comma.")
		t.Alternative(asPoint.Label, asPoint.Choices)
	case open && e.openComma.Count > 0 && t.Separator != scan.ByComma:
		return report.Refuse(e.openComma.Line, "the comma in weight %s may mark decimals or thousands", report.Quote(e.openComma.Example)).Offer(asComma, asPoint)
	case e.openComma.Count > 0:
		t.Note("The comma in weights such as %s is read as marking thousands.", report.Quote(e.openComma.Example))
		t.Alternative(asComma.Label, asComma.Choices)
	case open && e.openPoint.Count > 0 && t.Separator == scan.BySemicolon:
		t.Note("The point in weights such as %s is read as marking decimals, not thousands.", report.Quote(e.openPoint.Example))
		t.Alternative(asComma.Label, asComma.Choices)
	}
	return nil
}
