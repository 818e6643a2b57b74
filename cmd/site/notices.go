package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"larkspur/graph/sample"
)

const noticesFile = "NOTICES.txt"

// A component is code that ships in the site, and the directory that holds its licence.
type component struct{ name, dir string }

// addNotices adds our licence, that of all the code we ship, and the samples' credits.
func (s *site) addNotices() error {
	components, err := shippedComponents()
	if err != nil {
		return err
	}
	// Many components share one text.
	var texts []string
	owners := map[string][]string{}
	for _, c := range components {
		text, err := licenceIn(c.dir)
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		if owners[text] == nil {
			texts = append(texts, text)
		}
		owners[text] = append(owners[text], c.name)
	}
	var b strings.Builder
	b.WriteString("Larkspur's licence, and those of the software and data that it includes.\n")
	for _, text := range texts {
		fmt.Fprintf(&b, "\n\n==== %s ====\n\n%s", strings.Join(owners[text], ", "), text)
	}
	b.WriteString("\n\n==== Sample networks ====\n\nUnless a credit says otherwise, from graph-tool's collection, in the public domain.\n\n")
	for _, network := range sample.All() {
		fmt.Fprintf(&b, "%s: %s\n", network.Title, network.Credit)
	}
	s.files[noticesFile] = []byte(b.String())
	return nil
}

// shippedComponents asks the go command what the programs link, so that a new dependency cannot be forgotten.
func shippedComponents() ([]component, error) {
	goRoot, err := goTool("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	listed, err := goTool("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./wasm/...")
	if err != nil {
		return nil, err
	}
	components := []component{{"Larkspur", "."}, {"uPlot", "node_modules/uplot"}}
	for _, line := range slices.Compact(slices.Sorted(strings.FieldsFuncSeq(listed, func(r rune) bool { return r == '\n' }))) {
		name, dir, _ := strings.Cut(line, " ")
		components = append(components, component{name, dir})
		// Linux distributions move the toolchain's licence out of GOROOT. This module has the same one.
		if name == "golang.org/x/text" && !exists(filepath.Join(goRoot, "LICENSE")) {
			goRoot = dir
		}
	}
	return append(components, component{"Go", goRoot}), nil
}

// licenceIn joins the licence and notice files at the top of dir.
func licenceIn(dir string) (string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return "", err
	}
	var texts []string
	for _, entry := range entries {
		stem, _, _ := strings.Cut(strings.ToUpper(entry.Name()), ".")
		if entry.IsDir() || !slices.Contains([]string{"LICENSE", "LICENCE", "COPYING", "NOTICE"}, stem) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return "", err
		}
		texts = append(texts, strings.TrimSpace(string(text))+"\n")
	}
	if texts == nil {
		return "", fmt.Errorf("no licence file in %s", dir)
	}
	return strings.Join(texts, "\n"), nil
}
