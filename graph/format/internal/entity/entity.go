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
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if out.WriteString(before); !found {
			return out.String()
		}
		if meaning, length := following(after); meaning != "" {
			out.WriteString(meaning)
			text = after[length:]
		} else {
			out.WriteByte('&')
			text = after
		}
	}
}

// Starts reports whether a text starts with something that Unescape would undo.
func Starts(text string) bool {
	after, marked := strings.CutPrefix(text, "&")
	meaning, _ := following(after)
	return marked && meaning != ""
}

// following reads what stands after an ampersand. The meaning is empty where that is no entity.
func following(text string) (meaning string, length int) {
	for length < len(text) && (text[length] == '#' || scan.IsLetter(text[length]) || scan.IsDigit(text[length])) {
		length++
	}
	if !strings.HasPrefix(text[length:], ";") {
		return "", 0
	}
	return named(text[:length]), length + 1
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

// Numbered spells a character as "&#233;".
func Numbered(r rune) string { return "&#" + strconv.Itoa(int(r)) + ";" }

// Escape spells ampersands and quotes by name, and the characters that escaped picks out by number.
func Escape(text string, escaped func(rune) bool) string {
	var spelled strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			spelled.WriteString("&amp;")
		case r == '"':
			spelled.WriteString("&quot;")
		case escaped(r):
			spelled.WriteString(Numbered(r))
		default:
			spelled.WriteRune(r)
		}
	}
	return spelled.String()
}
