package table

import "larkspur/graph/format/internal/scan"

func filled(cells []string) int {
	return scan.CountFunc(cells, func(cell string) bool { return cell != "" })
}

// mode returns the commonest value, the least of equals, and how often it occurs.
func mode(values []int) (value, count int) {
	counts := map[int]int{}
	for _, v := range values {
		if counts[v]++; counts[v] > count || counts[v] == count && v < value {
			value, count = v, counts[v]
		}
	}
	return value, count
}

// columnOf returns the cells that rows have in a column.
func columnOf(rows []scan.Row, i int) []string {
	var cells []string
	for _, r := range rows {
		if cell := scan.CellAt(r.Cells, i); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

func distinct(cells []string) bool { return len(scan.SetOf(cells)) == len(cells) }

// mostlyNumeric reports whether a column is one of numbers, with perhaps a few faults.
func mostlyNumeric(cells []string) bool {
	numbers := scan.CountFunc(cells, scan.IsNumeric)
	return numbers > 0 && 2*numbers >= len(cells)-scan.CountFunc(cells, scan.IsMissing)
}

// overlaps reports whether two columns draw on one set of names.
func overlaps(a, b []string) bool {
	first, second, shared := scan.SetOf(a), scan.SetOf(b), 0
	for name := range first {
		shared += int(is(second[name]))
	}
	return shared > 0 && 10*shared >= min(len(first), len(second)) && max(len(first), len(second)) > 1
}
