package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// CountFunc counts the items for which a test holds.
func CountFunc[T any](items []T, counts func(T) bool) int {
	count := 0
	for _, item := range items {
		if counts(item) {
			count++
		}
	}
	return count
}

// All reports whether a test holds for every item.
func All[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

// SetOf returns the distinct cells.
func SetOf(cells []string) map[string]bool {
	set := make(map[string]bool, len(cells))
	for _, cell := range cells {
		set[cell] = true
	}
	return set
}

// CleanName trims a name and puts it in NFC. Plain ASCII costs no allocation.
func CleanName(name string) string {
	name = Trim(name)
	for i := range len(name) {
		if name[i] >= utf8.RuneSelf {
			return norm.NFC.String(name)
		}
	}
	return name
}

// Trim also takes off the invisible marks that pasting and joining files leave.
func Trim(text string) string {
	if text == "" || text[0]-'!' <= '~'-'!' && text[len(text)-1]-'!' <= '~'-'!' {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f'
	})
}

// FindColumn finds a column by its name, else by its number from 1, or returns -1.
func FindColumn(names []string, wanted string) int {
	wanted = Trim(wanted)
	if i := slices.Index(names, wanted); i >= 0 {
		return i
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(CleanName(name), CleanName(wanted)) }); i >= 0 {
		return i
	}
	if number, whole := WholeNumber(wanted); whole && number <= len(names) {
		return number - 1
	}
	return -1
}

// CellAt returns "" for a cell that a row does not have.
func CellAt(cells []string, i int) string {
	if i < 0 || i >= len(cells) {
		return ""
	}
	return cells[i]
}
