package format

import (
	"cmp"
	"encoding/xml"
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
		if meaning := entity(name); closed && meaning != "" {
			out.WriteString(meaning)
			text = after[len(name)+1:]
		} else {
			out.WriteByte('&')
			text = after
		}
	}
}

var xmlEntities = map[string]string{"amp": "&", "quot": `"`, "apos": "'", "lt": "<", "gt": ">"}

func entity(name string) string {
	digits, numbered := strings.CutPrefix(name, "#")
	if !numbered {
		return cmp.Or(xmlEntities[name], xml.HTMLEntity[name])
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
