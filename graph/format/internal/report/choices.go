// Package report holds what passes between a reader and a person: the choices,
// the account of a reading, and refusals with their fixes.
package report

import (
	"cmp"
	"strconv"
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
	Direction string `json:"direction,omitempty"`
	Modes     string `json:"modes,omitempty"`
	Negative  string `json:"negative,omitempty"`
	Threshold string `json:"threshold,omitempty"`
	Layer     string `json:"layer,omitempty"`
	Names     string `json:"names,omitempty"`
}

// Words that are values of choices.
const (
	auto         = "auto"
	Yes          = "yes"
	No           = "no"
	None         = "none"
	DecimalPoint = "point"
	DecimalComma = "comma"
	RepeatsOnce  = "once"
	RepeatsAdd   = "add"
	LimitsOff    = "off"
	Keep         = "keep"
	Drop         = "drop"
	Absolute     = "absolute"
	ModesOne     = "one"
	ModesTwo     = "two"
	NamesExact   = "exact"
	NamesLoose   = "loose"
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
		oneOf("format", "Format", "The file's format.", formatNames()...),
		text("sheet", "Sheet", "The sheet of a workbook, or the file in a zip archive, that holds the edges."),
		oneOf("encoding", "Encoding", "The text's encoding.", charset.Names()...),
		oneOf("separator", "Separator", "What stands between a table's cells; aligned is two or more spaces.",
			"tab", "semicolon", "pipe", "comma", "space", "aligned", "colon"),
		oneOf("header", "Header", "Whether a table's first row names its columns.", Yes, No),
		text("source", "Source", "The column of each edge's first node, by name or by number from 1."),
		text("target", "Target", "The column of each edge's second node, by name or by number from 1."),
		text("weight", "Weight", "The column or edge attribute that holds the weights; none ignores weights."),
		oneOf("decimal", "Decimal mark", "The decimal mark in a table's weights.", DecimalPoint, DecimalComma),
		oneOf("repeats", "Repeated pairs", "Count a pair given again once, with its largest weight, or add it up.", RepeatsOnce, RepeatsAdd),
		option.Choice("direction", "Direction", []string{Drop, Keep}, "Whether an edge from a to b differs from one from b to a."),
		oneOf("modes", "Kinds of node", "Under one, equal names are one node; under two, sources and targets are two kinds, searched as a two-mode network.", ModesOne, ModesTwo),
		option.Choice("negative", "Negative weights", []string{Keep, Drop, Absolute}, "Keep negative weights, drop their edges, or take their signs off."),
		text("threshold", "Threshold", "Drop the edges whose absolute weight is below this number."),
		text("layer", "Layer", "The one relation, layer or type of edge to read; by default all are merged."),
		option.Choice("names", "Names", []string{NamesExact, NamesLoose}, "Under loose, names that differ only in case, spacing or punctuation are one node."),
		option.Choice("limits", "Size limits", []string{"on", LimitsOff}, "Whether to refuse files past the limits of size."),
	}
}

// fields lists the fields in the order of ChoiceOptions.
func (c *Choices) fields() []*string {
	return []*string{
		&c.Format, &c.Sheet, &c.Encoding, &c.Separator, &c.Header,
		&c.Source, &c.Target, &c.Weight, &c.Decimal, &c.Repeats,
		&c.Direction, &c.Modes, &c.Negative, &c.Threshold, &c.Layer, &c.Names, &c.Limits,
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
		if name == "threshold" && value != "" {
			x, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
			if err != nil || x < 0 || x*0 != 0 {
				return Refuse(0, "threshold must be a number of 0 or more, not %s", Quote(value))
			}
			value = strconv.FormatFloat(x, 'g', -1, 64)
		}
		// A saved run keeps its direction unless that is dropped in so many words.
		if value == o.Default && name != "direction" {
			value = ""
		}
		*c.fields()[i] = value
		return nil
	}
	return Refuse(0, "there is no reading choice %q", name)
}

// Checked returns the choices in their usual spelling, or says which is wrong.
func Checked(c Choices) (Choices, error) {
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
		marks := map[string]string{"\t": "tab", `\t`: "tab", ";": "semicolon", "|": "pipe", ",": "comma", " ": "space", ":": "colon"}
		return cmp.Or(marks[value], value)
	case "encoding":
		return charset.Usual(value)
	case "format":
		return cmp.Or(FormatByExtension(value), value)
	case "header":
		return strings.NewReplacer("true", Yes, "false", No).Replace(value)
	}
	return value
}
