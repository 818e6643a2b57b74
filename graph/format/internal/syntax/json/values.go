package json

import (
	"encoding/json"
	"slices"
	"strings"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// jsonValue is a stretch of checked JSON text, taken apart on demand. Unlike a
// decoded tree it costs no memory, keeps the order of keys and the spelling of
// numbers, and knows its place in the file. The zero value is an absent one.
type jsonValue struct {
	text   string
	offset int
}

// jsonChecker checks syntax. It also takes the NaN and Infinity that Python writes.
type jsonChecker struct {
	text string
	at   int
}

// parseJSON returns a text's values: one, or one a line in JSON Lines.
func parseJSON(text string) ([]jsonValue, error) {
	text = strings.TrimRight(text, "; \n")
	c := jsonChecker{text: text, at: jsonStart(text)}
	var values []jsonValue
	for c.skipSpace(); c.at < len(text); c.skipSpace() {
		start := c.at
		if first := text[start]; first != '{' && first != '[' {
			return nil, c.expected("an object or a list")
		}
		if err := c.value(1); err != nil {
			return nil, err
		}
		values = append(values, jsonValue{text[start:c.at], start})
	}
	if len(values) == 0 {
		return nil, c.expected("an object or a list")
	}
	return values, nil
}

// jsonStart passes the comments, and the "var graph =" of a script, that may come first.
func jsonStart(text string) int {
	start := scan.AfterComments(text)
	keyword, _, _ := strings.Cut(scan.Head(start, 7), " ")
	if i := strings.IndexByte(scan.FirstLine(scan.Head(start, 80)), '='); i > 0 && (keyword == "var" || keyword == "let" || keyword == "const") {
		start = start[i+1:]
	}
	return len(text) - len(start)
}

func (c *jsonChecker) skipSpace() {
	for c.at < len(c.text) && c.text[c.at] <= ' ' {
		c.at++
	}
}

func (c *jsonChecker) accept(mark byte) bool {
	c.skipSpace()
	if c.at < len(c.text) && c.text[c.at] == mark {
		c.at++
		return true
	}
	return false
}

func (c *jsonChecker) expected(what string) error {
	if c.at >= len(c.text) {
		return report.Refuse(scan.LineAt(c.text, len(c.text)-1), "the JSON ends too early; the file may have been cut short")
	}
	found, _, _ := strings.Cut(c.text[c.at:], "\n")
	return report.Refuse(scan.LineAt(c.text, c.at), "the JSON should have %s before %s", what, report.Quote(found))
}

func (c *jsonChecker) value(depth int) error {
	switch {
	case depth > report.MaxDepth:
		return report.TooDeep(scan.LineAt(c.text, c.at))
	case c.accept('{'):
		return c.list('}', depth)
	case c.accept('['):
		return c.list(']', depth)
	}
	end := jsonEnd(c.text, c.at)
	if word := c.text[c.at:end]; !isJSONScalar(word) {
		if end == len(c.text) {
			c.at = end
		}
		return c.expected("a value")
	}
	c.at = end
	return nil
}

func isJSONScalar(word string) bool {
	switch word {
	case "", `"`:
		return false
	case "true", "false", "null", "NaN", "Infinity", "-Infinity":
		return true
	}
	if word[0] == '"' {
		return word[len(word)-1] == '"' && isPlain(word) || json.Valid([]byte(word))
	}
	_, number := scan.ParseNumber(word)
	return number
}

func isPlain(text string) bool {
	for i := range len(text) {
		if text[i] == '\\' || text[i] == '\n' {
			return false
		}
	}
	return true
}

// list checks the inside of an object or an array. A last comma is forgiven.
func (c *jsonChecker) list(closer byte, depth int) error {
	for !c.accept(closer) {
		if closer == '}' {
			if err := c.key(); err != nil {
				return err
			}
		}
		if err := c.value(depth + 1); err != nil {
			return err
		}
		if c.accept(closer) {
			break
		}
		if !c.accept(',') {
			return c.expected(`"," or "` + string(closer) + `"`)
		}
	}
	return nil
}

func (c *jsonChecker) key() error {
	if !strings.HasPrefix(c.text[c.at:], `"`) {
		return c.expected("a key in double quotes")
	}
	if err := c.value(0); err != nil {
		return err
	}
	if !c.accept(':') {
		return c.expected(`":"`)
	}
	return nil
}

// jsonEnd returns where the value that starts at i ends.
func jsonEnd(text string, i int) int {
	depth := 0
	for ; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			if i = ClosingQuote(text, i); depth == 0 {
				return min(i+1, len(text))
			}
		case c == '{' || c == '[':
			depth++
		case depth == 0 && (c <= ' ' || c == ',' || c == '}' || c == ']'):
			return i
		case c == '}' || c == ']':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return len(text)
}

// ClosingQuote returns the end of the string that opens at i, in which a
// backslash escapes, or the text's length.
func ClosingQuote(text string, i int) int {
	mark := text[i]
	for i++; i < len(text) && text[i] != mark; i++ {
		if text[i] == '\\' {
			i++
		}
	}
	return min(i, len(text))
}

func (v jsonValue) isObject() bool { return strings.HasPrefix(v.text, "{") }
func (v jsonValue) isArray() bool  { return strings.HasPrefix(v.text, "[") }
func (v jsonValue) isNested() bool { return v.isObject() || v.isArray() }

// each yields an object's members, or an array's items with empty keys.
func (v jsonValue) each(yield func(string, jsonValue) bool) {
	if !v.isNested() {
		return
	}
	at := 1
	next := func() jsonValue {
		for v.text[at] <= ' ' || v.text[at] == ',' || v.text[at] == ':' {
			at++
		}
		start := at
		at = jsonEnd(v.text, at)
		return jsonValue{v.text[start:at], v.offset + start}
	}
	for item := next(); item.text != ""; item = next() {
		key := ""
		if v.isObject() {
			key, item = item.scalar(), next()
		}
		if !yield(key, item) {
			return
		}
	}
}

// get returns the first member that has one of the keys, in any letter case.
func (v jsonValue) get(keys ...string) jsonValue {
	if v.isObject() {
		for key, member := range v.each {
			if isAmong(key, keys) {
				return member
			}
		}
	}
	return jsonValue{}
}

func isAmong(key string, keys []string) bool {
	return slices.ContainsFunc(keys, func(wanted string) bool { return strings.EqualFold(key, wanted) })
}

// members is an object taken apart, for one so large that each get should not pass over its text again.
type members struct {
	keys   []string
	values []jsonValue
}

func (v jsonValue) members() (m members) {
	for key, member := range v.each {
		m.keys, m.values = append(m.keys, key), append(m.values, member)
	}
	return m
}

func (m members) get(keys ...string) jsonValue {
	if i := slices.IndexFunc(m.keys, func(key string) bool { return isAmong(key, keys) }); i >= 0 {
		return m.values[i]
	}
	return jsonValue{}
}

func (v jsonValue) first() jsonValue {
	for _, item := range v.each {
		return item
	}
	return jsonValue{}
}

// scalar returns a string's content, nothing for null, and else the text itself.
func (v jsonValue) scalar() string {
	switch {
	case v.text == "null":
		return ""
	case !strings.HasPrefix(v.text, `"`):
		return v.text
	case !strings.Contains(v.text, `\`):
		return v.text[1 : len(v.text)-1]
	}
	var content string
	_ = json.Unmarshal([]byte(v.text), &content) // the checker has passed it
	return content
}

// scalars returns the items of an array. Nested ones, such as the tuples that
// NetworkX has for names, are joined by commas.
func (v jsonValue) scalars() []string {
	var items []string
	for _, item := range v.each {
		items = append(items, item.flat())
	}
	return items
}

func (v jsonValue) flat() string {
	if v.isNested() {
		return strings.Join(v.scalars(), ", ")
	}
	return v.scalar()
}
