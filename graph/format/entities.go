package format

import (
	"slices"
	"strconv"
	"strings"
)

// unescapeEntities undoes "&amp;", "&eacute;" and "&#233;", and leaves any other ampersand.
func unescapeEntities(text string) string {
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
		name, _, closed := strings.Cut(head(after, longest), ";")
		if closed && entity(name) != "" {
			out.WriteString(entity(name))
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

// entity returns "" for a name that it does not know.
func entity(name string) string {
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
	if hasPrefixFold(digits, "x") {
		digits, base = digits[1:], 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil {
		return ""
	}
	return string(rune(code))
}
