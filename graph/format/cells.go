package format

import (
	"slices"
	"strconv"
)

func filled(cells []string) int {
	return countFunc(cells, func(cell string) bool { return cell != "" })
}

func countFunc[T any](items []T, counts func(T) bool) int {
	count := 0
	for _, item := range items {
		if counts(item) {
			count++
		}
	}
	return count
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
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
func columnOf(rows []row, i int) []string {
	var cells []string
	for _, r := range rows {
		if cell := cellAt(r.cells, i); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

func setOf(cells []string) map[string]bool {
	set := make(map[string]bool, len(cells))
	for _, cell := range cells {
		set[cell] = true
	}
	return set
}

func distinct(cells []string) bool { return len(setOf(cells)) == len(cells) }

// mostlyNumeric reports whether a column is one of numbers, with perhaps a few faults.
func mostlyNumeric(cells []string) bool {
	numbers := countFunc(cells, isNumeric)
	return numbers > 0 && 2*numbers >= len(cells)-countFunc(cells, isMissing)
}

// isSequence reports whether cells count up from 0 or from 1.
func isSequence(cells []string) bool {
	first, whole := wholeNumber(cellAt(cells, 0))
	for i, cell := range cells {
		whole = whole && cell == strconv.Itoa(first+i)
	}
	return whole && first <= 1
}
