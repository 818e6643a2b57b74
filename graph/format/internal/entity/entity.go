// Package entity writes and reads characters in the form "&amp;" or "&#233;".
package entity

import (
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/scan"
)

// Unescape undoes "&amp;", "&eacute;" and "&#233;", and leaves any other ampersand.
func Unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	const longest = 10
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if out.WriteString(before); !found {
			return out.String()
		}
		name, _, closed := strings.Cut(scan.Head(after, longest), ";")
		if closed && named(name) != "" {
			out.WriteString(named(name))
			text = after[len(name)+1:]
		} else {
			out.WriteByte('&')
			text = after
		}
	}
}

// latinEntities names the characters from U+00C0 on, which GML spells as HTML does.
const latinEntities = `Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
	ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
	agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
	eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`

var (
	basicEntities = map[string]string{"amp": "&", "quot": `"`, "apos": "'", "lt": "<", "gt": ">", "nbsp": "\u00a0"}
	latinNames    = strings.Fields(latinEntities)
)

// named returns "" for a name that it does not know.
func named(name string) string {
	digits, numbered := strings.CutPrefix(name, "#")
	if meaning := basicEntities[name]; meaning != "" {
		return meaning
	}
	if !numbered {
		if i := slices.Index(latinNames, name); i >= 0 {
			return string(rune(0xc0 + i))
		}
		return ""
	}
	base := 10
	if scan.HasPrefixFold(digits, "x") {
		digits, base = digits[1:], 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil {
		return ""
	}
	return string(rune(code))
}

// Escape spells the characters that escaped picks out as "&#233;".
func Escape(text string, escaped func(rune) bool) string {
	var spelled strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			spelled.WriteString("&amp;")
		case r == '"':
			spelled.WriteString("&quot;")
		case escaped(r):
			spelled.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			spelled.WriteRune(r)
		}
	}
	return spelled.String()
}
