package main

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spf13/pflag"

	"larkspur/internal/option"
)

// Help is helpWidth columns wide; an entry's text starts at entryIndent.
const helpWidth, entryIndent = 80, 25

func writeOverview(w io.Writer) {
	fmt.Fprint(w, "Larkspur finds the communities of a network.\n\nUsage: larkspur COMMAND [flags]\n\n")
	for _, c := range commands {
		writeEntry(w, strings.TrimSpace(c.name+" "+c.arguments), c.summary)
	}
	writeEntry(w, "help COMMAND", "Describe a command and its flags.")
	fmt.Fprint(w, "\nTo start: larkspur detect --sample karate --format csv\n")
}

func writeHelp(w io.Writer, c command, flags *pflag.FlagSet) {
	fmt.Fprintf(w, "Usage: larkspur %s [flags]\n\n", strings.TrimSpace(c.name+" "+c.arguments))
	writeWrapped(w, "", c.summary)
	fmt.Fprint(w, "\nFlags:\n")
	flags.VisitAll(func(flag *pflag.Flag) {
		placeholder, usage := pflag.UnquoteUsage(flag)
		if annotated, has := flag.Annotations[placeholderKey]; has {
			placeholder = annotated[0]
		}
		if flag.Value.Type() == "string" && flag.DefValue != "" {
			usage += " The default is " + flag.DefValue + "."
		}
		writeEntry(w, "--"+flag.Name+" "+placeholder, usage)
	})
	if c.details != nil {
		fmt.Fprintln(w)
		c.details(w)
	}
}

// writeOptions lists options as --set takes them.
func writeOptions(w io.Writer, options []option.Option) {
	for _, o := range options {
		writeEntry(w, fmt.Sprintf("%s=%v", o.Name, plain(o.Default)), o.Help+" Takes "+o.Range()+".")
	}
}

// describeOption leaves out a default of 0 or "", which stands for none.
func describeOption(o option.Option) string {
	switch {
	case o.Type == "text" || o.Type == "bool":
		return o.Help
	case o.Default == 0.0:
		return o.Help + " Takes " + o.Range() + "."
	default:
		return fmt.Sprintf("%s Takes %s; the default is %s.", o.Help, o.Range(), plain(o.Default))
	}
}

// plain writes a million in full, as it would be typed.
func plain(value any) string {
	if x, is := value.(float64); is {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return fmt.Sprint(value)
}

// writeEntry writes a term with its text in a column beside it.
func writeEntry(w io.Writer, term, text string) {
	if term = "  " + strings.TrimSpace(term); utf8.RuneCountInString(term) > entryIndent-2 {
		fmt.Fprintln(w, term)
		term = ""
	}
	writeWrapped(w, fmt.Sprintf("%-*s", entryIndent, term), text)
}

// writeWrapped writes text after lead, and indents its further lines to match.
func writeWrapped(w io.Writer, lead, text string) {
	line, indent := lead, strings.Repeat(" ", utf8.RuneCountInString(lead))
	for i, word := range strings.Fields(text) {
		switch {
		case i == 0:
			line += word
		case utf8.RuneCountInString(line+word) >= helpWidth:
			fmt.Fprintln(w, line)
			line = indent + word
		default:
			line += " " + word
		}
	}
	fmt.Fprintln(w, line)
}
