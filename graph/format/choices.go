package format

import (
	"strings"

	"larkspur/internal/charset"
	"larkspur/internal/option"
)

// Choices overrule what Read would guess. The zero value guesses everything.
// ChoiceOptions describes the fields.
type Choices struct {
	Format    string `json:"format,omitempty"`
	Sheet     string `json:"sheet,omitempty"`
	Encoding  string `json:"encoding,omitempty"`
	Separator string `json:"separator,omitempty"`
	Header    string `json:"header,omitempty"`
	Source    string `json:"source,omitempty"`
	Target    string `json:"target,omitempty"`
	Weight    string `json:"weight,omitempty"`
	Decimal   string `json:"decimal,omitempty"`
	Repeats   string `json:"repeats,omitempty"`
	Limits    string `json:"limits,omitempty"`
}

// Words that are values of choices.
const (
	auto, yes, no, none        = "auto", "yes", "no", "none"
	decimalPoint, decimalComma = "point", "comma"
	repeatsOnce, repeatsAdd    = "once", "add"
	limitsOff                  = "off"
)

// ChoiceOptions describes the fields of Choices under their JSON names, for
// forms and flags. Those of type "text" take a name or a number.
func ChoiceOptions() []option.Option {
	oneOf := func(name, label, help string, words ...string) option.Option {
		return option.Choice(name, label, append([]string{auto}, words...), help)
	}
	text := func(name, label, help string) option.Option {
		return option.Option{Name: name, Label: label, Help: help, Type: "text", Default: ""}
	}
	return []option.Option{
		oneOf("format", "Format", "The file's format.", readerNames()...),
		text("sheet", "Sheet", "The sheet of a workbook, or the file in a zip archive, that holds the edges."),
		oneOf("encoding", "Encoding", "The text's encoding.", charset.Names()...),
		oneOf("separator", "Separator", "What stands between a table's cells; aligned is two or more spaces.", separatorNames()...),
		oneOf("header", "Header", "Whether a table's first row names its columns.", yes, no),
		text("source", "Source", "The column of each edge's first node, by name or by number from 1."),
		text("target", "Target", "The column of each edge's second node, by name or by number from 1."),
		text("weight", "Weight", "The column or edge attribute that holds the weights; none ignores weights."),
		oneOf("decimal", "Decimal mark", "The decimal mark in a table's weights.", decimalPoint, decimalComma),
		oneOf("repeats", "Repeated pairs", "Count a pair given again once, with its largest weight, or add it up.", repeatsOnce, repeatsAdd),
		option.Choice("limits", "Size limits", []string{"on", limitsOff}, "Whether to refuse files past the limits of size."),
	}
}

// fields lists the fields in the order of ChoiceOptions.
func (c *Choices) fields() []*string {
	return []*string{
		&c.Format, &c.Sheet, &c.Encoding, &c.Separator, &c.Header,
		&c.Source, &c.Target, &c.Weight, &c.Decimal, &c.Repeats, &c.Limits,
	}
}

// Set sets the choice that ChoiceOptions calls name, or says what it accepts.
func (c *Choices) Set(name, value string) error {
	for i, o := range ChoiceOptions() {
		if o.Name != name {
			continue
		}
		if o.Type != "text" && value != "" {
			value = usualSpelling(name, value)
			if _, err := o.Check(value); err != nil {
				return &Error{Message: err.Error()}
			}
		}
		if value == o.Default {
			value = ""
		}
		*c.fields()[i] = value
		return nil
	}
	return refuse(0, "there is no reading choice %q", name)
}

func (c Choices) checked() (Choices, error) {
	var checked Choices
	for i, o := range ChoiceOptions() {
		if err := checked.Set(o.Name, *c.fields()[i]); err != nil {
			return c, err
		}
	}
	return checked, nil
}

// usualSpelling accepts the other names that people have for a choice's words.
func usualSpelling(name, value string) string {
	value = strings.ToLower(value)
	switch name {
	case "separator":
		for _, s := range separators {
			if value == string(s.mark) || value == `\t` && s == byTab {
				return s.name
			}
		}
	case "encoding":
		return charset.Usual(value)
	case "format":
		if r, found := readerByExtension(value); found {
			return r.name
		}
	case "header":
		return strings.NewReplacer("true", yes, "false", no).Replace(value)
	}
	return value
}
