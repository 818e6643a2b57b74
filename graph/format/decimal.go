package format

import "strings"

// markEvidence gathers what a table's weights show of their decimal mark.
type markEvidence struct {
	point, comma bool
	// open holds the first weights, such as "1,250" and "1.250", that read both ways.
	openComma, openPoint tally
}

func (e *markEvidence) add(cell string, line int) {
	if !strings.ContainsAny(cell, ",.") {
		return
	}
	_, asPoint := parseSpelled(cell, '.')
	_, asComma := parseSpelled(cell, ',')
	switch {
	case asPoint && asComma && strings.Contains(cell, ","):
		e.openComma.add(line, cell)
	case asPoint && asComma:
		e.openPoint.add(line, cell)
	default:
		e.point, e.comma = e.point || asPoint, e.comma || asComma
	}
}

// findDecimalMark looks at every weight, since one near the end may settle how
// all are read. The weights are the cells from first to last of each row.
func (t *table) findDecimalMark(from row, first, last int) error {
	t.reading.Used.Decimal = decimalPoint
	if t.choices.Decimal == decimalComma {
		t.decimalMark, t.reading.Used.Decimal = ',', decimalComma
	}
	commaIn := ","
	if t.separator == byComma {
		commaIn = `"`
	}
	body := t.text[from.offset:]
	if t.choices.Decimal != "" || t.choices.Weight == none || !strings.Contains(body, commaIn) && t.separator != bySemicolon {
		return nil
	}
	var e markEvidence
	for s := t.scan(from); s.next() && !e.point && !e.comma; {
		for i := first; i <= last && i < len(s.cells) && !s.marked; i++ {
			e.add(s.cells[i], s.line)
		}
	}
	return t.settleDecimalMark(e)
}

func (t *table) settleDecimalMark(e markEvidence) error {
	asPoint, asComma := Fix{"decimal point", Choices{Decimal: decimalPoint}}, Fix{"decimal comma", Choices{Decimal: decimalComma}}
	open := !e.point && !e.comma
	switch {
	case e.comma || open && e.openComma.count > 0 && t.separator == bySemicolon:
		t.decimalMark, t.reading.Used.Decimal = ',', decimalComma
		t.note("Weights are read with a decimal comma.")
		t.alternative(asPoint.Label, asPoint.Choices)
	case open && e.openComma.count > 0 && t.separator != byComma:
		return refuse(e.openComma.line, "the comma in weight %s may mark decimals or thousands", quote(e.openComma.example)).offer(asComma, asPoint)
	case e.openComma.count > 0:
		t.note("The comma in weights such as %s is read as marking thousands.", quote(e.openComma.example))
		t.alternative(asComma.Label, asComma.Choices)
	case open && e.openPoint.count > 0 && t.separator == bySemicolon:
		t.note("The point in weights such as %s is read as marking decimals, not thousands.", quote(e.openPoint.example))
		t.alternative(asComma.Label, asComma.Choices)
	}
	return nil
}
