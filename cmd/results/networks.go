package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"larkspur/engine/experiment"
	"larkspur/graph/format"
	"larkspur/graph/measure"
)

// files are those of the papers' networks that are not built in.
var files = map[string]struct{ edges, groups string }{
	"jazz": {"jazz.txt", ""}, "email": {"email.txt", ""}, "word": {"word.txt.gz", ""},
	"enron": {"enron.txt.gz", ""}, "gavin": {"gavin.txt", "cyc2008.tsv"},
}

// readNetworks adds those of the named networks that need a file and are not yet read.
func readNetworks(folder string, names []string, networks map[string]experiment.Network) error {
	for _, name := range names {
		file, needed := files[name]
		if !needed || networks[name].Graph != nil {
			continue
		}
		data, err := os.ReadFile(filepath.Join(folder, file.edges))
		if err != nil {
			return err
		}
		read, err := format.Read(data, file.edges, format.Choices{Header: "no"})
		if err != nil {
			return fmt.Errorf("%s: %w", file.edges, err)
		}
		n := experiment.Network{Graph: read.Graph}
		if file.groups != "" {
			data, fileErr := os.ReadFile(filepath.Join(folder, file.groups))
			pairs, readErr := format.ReadGroups(data, file.groups)
			if n.Groups, err = measure.NewGroups(n.Graph, pairs); errors.Join(fileErr, readErr, err) != nil {
				return fmt.Errorf("%s: %w", file.groups, cmp.Or(fileErr, readErr, err))
			}
		}
		networks[name] = n
	}
	return nil
}
