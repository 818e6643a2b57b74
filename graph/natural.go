package graph

import (
	"cmp"
	"strings"
)

// compareNatural orders names as people do: "n2" before "n10". Names that
// differ only in leading zeros fall back to byte order, so the order is total.
func compareNatural(a, b string) int {
	i, j := 0, 0
	for i < len(a) && j < len(b) {
		if !isDigit(a[i]) || !isDigit(b[j]) {
			if a[i] != b[j] {
				return cmp.Compare(a[i], b[j])
			}
			i++
			j++
			continue
		}
		var x, y string
		x, i = numberAt(a, i)
		y, j = numberAt(b, j)
		if len(x) != len(y) {
			return cmp.Compare(len(x), len(y))
		}
		if order := strings.Compare(x, y); order != 0 {
			return order
		}
	}
	if order := cmp.Compare(len(a)-i, len(b)-j); order != 0 {
		return order
	}
	return strings.Compare(a, b)
}

// numberAt returns the run of digits at i, less its leading zeros, and its end.
func numberAt(s string, i int) (digits string, end int) {
	for i < len(s) && s[i] == '0' {
		i++
	}
	end = i
	for end < len(s) && isDigit(s[end]) {
		end++
	}
	return s[i:end], end
}

func isDigit(c byte) bool { return c-'0' <= 9 }
