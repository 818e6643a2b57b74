package scan

import (
	"errors"
	"strconv"
	"strings"
)

// IsSequence reports whether cells count up from 0 or from 1.
func IsSequence(cells []string) bool {
	first, whole := WholeNumber(CellAt(cells, 0))
	for i, cell := range cells {
		whole = whole && cell == strconv.Itoa(first+i)
	}
	return whole && first <= 1
}

// IsBlank reports whether a matrix's cell stands for no edge.
func IsBlank(cell string) bool {
	x, ok := ParseNumber(strings.Replace(cell, ",", ".", 1))
	return cell == "" || cell == "-" || ok && x == 0
}

// WholeNumber reads up to 15 digits, which a float64 holds exactly.
func WholeNumber(text string) (int, bool) {
	number := 0
	for i := range len(text) {
		digit := text[i] - '0'
		if digit > 9 {
			return 0, false
		}
		number = number*10 + int(digit)
	}
	return number, text != "" && len(text) <= 15
}

// IsWhole reports whether a text is digits only.
func IsWhole(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// ParseNumber reads a number with a decimal point. It leaves out what only Go
// would call a number, such as "0x10" and "1_0", and the words for NaN and infinity.
func ParseNumber(text string) (float64, bool) {
	if number, whole := WholeNumber(text); whole {
		return float64(number), true
	}
	for i := range len(text) {
		if c := text[i]; c-'0' > 9 && c != '.' && c != '-' && c != '+' && c|' ' != 'e' {
			return 0, false
		}
	}
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil || errors.Is(err, strconv.ErrRange)
}

// ParseSpelled reads a number as a spreadsheet shows it: with the given decimal
// mark, and perhaps with grouped digits, a currency sign or a per cent sign.
// Logical values count as 1 and 0.
func ParseSpelled(text string, mark byte) (float64, bool) {
	if mark == '.' || !strings.Contains(text, ".") {
		if x, plain := ParseNumber(text); plain {
			return x, true
		}
	}
	if strings.EqualFold(text, "true") {
		return 1, true
	}
	if strings.EqualFold(text, "false") {
		return 0, true
	}
	text, percent := strings.CutSuffix(text, "%")
	text = strings.Replace(Trim(strings.Trim(text, "$€£¥")), "−", "-", 1)
	whole, fraction, marked := strings.Cut(text, string(mark))
	text, grouped := ungroup(whole)
	if marked {
		text += "." + fraction
	}
	if percent {
		text += "e-2"
	}
	x, ok := ParseNumber(text)
	return x, ok && grouped
}

// ungroup takes the marks out of "1,234,567". All groups but the first have
// three digits, or two before the last as in India.
func ungroup(whole string) (string, bool) {
	const marks = ",.' ’\u00a0\u202f\u2009"
	if !strings.ContainsAny(whole, marks) {
		return whole, true
	}
	groups := strings.FieldsFunc(whole, func(r rune) bool { return strings.ContainsRune(marks, r) })
	if len(groups) < 2 || len(groups[len(groups)-1]) != 3 || whole[0]-'1' > 8 && whole[0] != '-' ||
		len(strings.TrimPrefix(groups[0], "-")) > 3 {
		return "", false
	}
	for _, group := range groups[1:] {
		if len(group) != 3 && len(group) != 2 || !IsWhole(group) {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}

// IsNumeric reports whether a cell is a number under either decimal mark.
func IsNumeric(cell string) bool {
	if _, ok := ParseSpelled(cell, '.'); ok {
		return true
	}
	_, ok := ParseSpelled(cell, ',')
	return ok
}

// IsMissing reports whether a cell is a program's word for a number that it lacks.
func IsMissing(cell string) bool {
	switch strings.ToLower(strings.TrimLeft(cell, "+-")) {
	case "", "na", "n/a", "nan", "null", "none", "inf", "infinity", "#n/a", "#div/0!", "#value!", "?", ".":
		return true
	}
	return false
}

// FormatNumber writes the shortest text that reads back as x. It has no
// exponent, which several readers of GML and Pajek files do not know.
func FormatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// DeclaredCount reads a count in a header, which may be past any limit. It is 0 for other text.
func DeclaredCount(text string) int {
	if count, fits := WholeNumber(text); fits {
		return count
	}
	if !IsWhole(text) {
		return 0
	}
	return 1 << 50
}

// IsLetter picks out the letters of ASCII.
func IsLetter(c byte) bool { return (c|' ')-'a' < 26 }

// IsDigit picks out the digits of ASCII.
func IsDigit(c byte) bool { return c-'0' < 10 }
