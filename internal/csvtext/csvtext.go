// Package csvtext keeps a user's text from becoming a formula in a spreadsheet.
package csvtext

import "strings"

// isFormula reports whether a spreadsheet would evaluate a cell. Apostrophes
// are looked past, so that adding one can always be undone.
func isFormula(text string) bool {
	text = strings.TrimLeft(text, "'")
	return text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0
}

// Unguard takes off the apostrophe that Cell adds.
func Unguard(cell string) string {
	if isFormula(cell) {
		return strings.TrimPrefix(cell, "'")
	}
	return cell
}

// Cell spells a user's text as a cell that stays text.
func Cell(text string) string {
	if isFormula(text) {
		text = "'" + text
	}
	// A semicolon or a tab ends a cell in the spreadsheets of many countries.
	if strings.ContainsAny(text, ",;\t\"\r\n") || strings.IndexAny(text, "#%/'") == 0 && !isFormula(text) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
