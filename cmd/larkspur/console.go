package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"
	"unicode"

	"golang.org/x/term"
)

// console is a command's whole contact with its user.
type console struct {
	input          io.Reader
	output, errors io.Writer
	// columns is the width of the terminal behind errors, or 0 where there is none.
	columns int
	// interruptible returns a context that Ctrl-C ends. Until it is called, and
	// after the first Ctrl-C, Ctrl-C ends the program.
	interruptible func() (context.Context, context.CancelFunc)

	progressShown time.Time // zero while no progress is on the screen
}

func systemConsole() *console {
	c := &console{input: os.Stdin, output: os.Stdout, errors: os.Stderr, interruptible: untilSignal}
	if stderr := int(os.Stderr.Fd()); term.IsTerminal(stderr) {
		c.columns = helpWidth
		if columns, _, err := term.GetSize(stderr); err == nil && columns > 0 {
			c.columns = columns
		}
	}
	return c
}

func untilSignal() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// say writes a line to standard error. It may quote a file, so whatever a
// terminal would take for a command is made harmless.
func (c *console) say(format string, values ...any) {
	c.clearProgress()
	fmt.Fprintln(c.errors, strings.Map(printable, fmt.Sprintf(format, values...)))
}

func printable(r rune) rune {
	if unicode.IsControl(r) {
		return unicode.ReplacementChar
	}
	return r
}

func (c *console) notes(sentences ...string) {
	for _, sentence := range sentences {
		c.say("note: %s", sentence)
	}
}

// progress rewrites one line of a terminal, at most ten times a second.
func (c *console) progress(format string, values ...any) {
	if c.columns == 0 || time.Since(c.progressShown) < time.Second/10 {
		return
	}
	// A line that wrapped could not be rewritten.
	fmt.Fprintf(c.errors, "\r%-*.*s", c.columns-1, c.columns-1, fmt.Sprintf(format, values...))
	c.progressShown = time.Now()
}

func (c *console) clearProgress() {
	if !c.progressShown.IsZero() {
		fmt.Fprintf(c.errors, "\r%*s\r", c.columns-1, "")
		c.progressShown = time.Time{}
	}
}

// write puts a result on standard output.
func (c *console) write(data []byte) error {
	c.clearProgress()
	_, err := c.output.Write(data)
	return err
}

// writeJSON puts a result on standard output, indented.
func (c *console) writeJSON(value any) error {
	c.clearProgress()
	encoder := json.NewEncoder(c.output)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
