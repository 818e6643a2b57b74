package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"larkspur/graph/format"
	"larkspur/graph/sample"
	"larkspur/internal/archive"
	"larkspur/internal/workbook"
)

const standardInput = "-"

// input holds the flags that say which network to read, and how.
type input struct {
	sample     *string
	attributes *string
	choices    func() (format.Choices, error)
}

func inputFlags(flags *pflag.FlagSet) input {
	return input{
		sample: flags.String("sample", "", "Read the built-in network of this `NAME` in place of a file: "+
			strings.Join(sampleNames(), ", ")+"."),
		attributes: flags.String("attributes", "", "Add node attributes from a second `FILE`: a table with a row for each node."),
		choices:    choiceFlags(flags),
	}
}

// read returns the network that the arguments name. The caller shows its notes.
func (in input) read(c *console, args []string) (*format.Network, error) {
	choices, err := in.choices()
	if err != nil {
		return nil, err
	}
	var network *format.Network
	switch {
	case len(args) == 0 && *in.sample == "":
		return nil, wrongCallf("name a file, or - for standard input, or give --sample")
	case len(args) > 0 && *in.sample != "":
		return nil, wrongCallf("give a file or --sample, not both")
	case len(args) > 1:
		return nil, wrongCallf("name one file, not %d: %q", len(args), args)
	case len(args) == 1:
		network, err = readNetwork(c, args[0], choices)
	default:
		network, err = readSample(*in.sample, choices)
	}
	if err == nil && *in.attributes != "" {
		err = addAttributes(c, network, *in.attributes)
	}
	return network, err
}

func readNetwork(c *console, path string, choices format.Choices) (*format.Network, error) {
	data, err := c.readFile(path, choices)
	if err != nil {
		return nil, err
	}
	c.progress("reading")
	network, err := workbook.Read(data, filepath.Base(path), choices)
	if err != nil {
		return nil, inFile(path, withFlags(err))
	}
	return network, nil
}

func addAttributes(c *console, network *format.Network, path string) error {
	data, err := c.readFile(path, format.Choices{})
	if err != nil {
		return err
	}
	attributes, notes, err := workbook.ReadAttributes(data, filepath.Base(path), network.Graph, network.Attributes)
	if err != nil {
		return inFile(path, err)
	}
	network.Attributes, network.Info.Notes = attributes, append(network.Info.Notes, notes...)
	return nil
}

func readSample(name string, choices format.Choices) (*format.Network, error) {
	if err := checkWord("sample", name, sampleNames()); err != nil {
		return nil, err
	}
	data, small := sample.Data(name)
	if !small {
		data, _ = sample.LargeData(name)
	}
	network, err := format.Read(data, "", choices)
	return network, withFlags(err)
}

func sampleNames() (names []string) {
	for _, s := range sample.All() {
		names = append(names, s.Name)
	}
	return names
}

// readFile keeps to the readers' limit of size, unless the choices lift it, so
// that a huge or endless file is refused and does not fill the memory.
func (c *console) readFile(path string, choices format.Choices) (data []byte, err error) {
	limit := archive.Limit(choices.Limits == "off")
	switch {
	case path != standardInput:
		data, err = readPath(path, limit)
	case c.input == nil:
		return nil, wrongCallf("only one file can come from standard input")
	default:
		data, err = readUpTo(c.input, limit)
		c.input = nil
	}
	if err != nil {
		return nil, inFile(path, err)
	}
	return data, nil
}

func readPath(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > limit {
		return nil, archive.ErrTooLarge
	}
	return readUpTo(file, limit)
}

func readUpTo(source io.Reader, limit int64) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(source, limit+1))
	if int64(len(data)) > limit {
		return nil, archive.ErrTooLarge
	}
	return data, err
}

// inFile names the file that an error is about, once.
func inFile(path string, err error) error {
	if fault := (*fs.PathError)(nil); errors.As(err, &fault) {
		err = fault.Err
	}
	if path == standardInput {
		path = "standard input"
	}
	return fmt.Errorf("%s: %w", path, err)
}
