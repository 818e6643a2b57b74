package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

const pagesDir = "web/pages"

// reference matches a tag that loads a script or a stylesheet. Its second group is the address.
var reference = regexp.MustCompile(`(<(?:script|link)\b[^>]*?\b(?:src|href)=")([^":]+\.(?:js|css))("[^>]*>(?:</script>)?)`)

// sourceOf resolves an address in a page to a path in the checkout.
func sourceOf(address string) string {
	if path.Base(address) == libraryFile {
		return librarySource
	}
	return path.Join(pagesDir, address)
}

// addPages adds the library, and each page with its scripts and styles. The examples are copied as they are, since
// they are there to be read.
func (s *site) addPages() error {
	pages := map[string]string{}
	err := eachFile(pagesDir, func(name string, data []byte) error {
		ext := path.Ext(name)
		if ext == ".html" {
			var err error
			if data, err = withGuide(data); err != nil {
				return err
			}
			s.pages[name] = string(data)
		}
		switch {
		case ext == ".svg":
			picture, err := minifier.Bytes("image/svg+xml", data)
			s.files[name] = picture
			return err
		case strings.HasPrefix(name, "examples/") || !slices.Contains([]string{".html", ".js", ".css"}, ext):
			s.files[name] = data
		case ext == ".html":
			pages[name] = withHostingScripts(name, string(data))
		}
		return nil
	})
	if err != nil {
		return err
	}
	built, err := s.addScripts(sourcesIn(pages, ".js"))
	if err != nil {
		return err
	}
	for _, source := range sourcesIn(pages, ".css") {
		sheet, err := stylesheet(source)
		if err != nil {
			return err
		}
		built[source] = s.addHashed(path.Base(source), sheet)
	}
	for name, page := range pages {
		page = reference.ReplaceAllStringFunc(page, func(tag string) string {
			parts := reference.FindStringSubmatch(tag)
			return parts[1] + built[sourceOf(parts[2])] + parts[3]
		})
		if s.files[name], err = minifier.Bytes("text/html", []byte(page)); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// sourcesIn lists the files with the given extension that the pages load, other than the library.
func sourcesIn(pages map[string]string, ext string) []string {
	sources := map[string]bool{}
	for _, page := range pages {
		for _, parts := range reference.FindAllStringSubmatch(page, -1) {
			if source := sourceOf(parts[2]); path.Ext(source) == ext && source != librarySource {
				sources[source] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(sources))
}

// addScripts adds the library and the pages' scripts, and returns the address of each by its source.
func (s *site) addScripts(entries []string) (map[string]string, error) {
	checkout, err := workingDir()
	if err != nil {
		return nil, err
	}
	built := map[string]string{}
	manifest := virtualModule("#manifest", s.manifest("./"))
	plugins := []api.Plugin{manifest, cssAsText}
	if exists(librarySource) {
		lib, err := buildLibrary(entries, manifest)
		if err != nil {
			return nil, err
		}
		s.files[libraryFile] = lib.code
		built[librarySource] = libraryAddress(lib.code)
		plugins = slices.Insert(plugins, 0, lib.borrower(checkout))
	}
	result, err := bundle(api.BuildOptions{
		EntryPoints:   entries,
		EntryNames:    "[name]-[hash]",
		ChunkNames:    "[name]-[hash]",
		Splitting:     true,
		Metafile:      true,
		AbsWorkingDir: checkout,
		Plugins:       plugins,
	})
	if err != nil {
		return nil, err
	}
	for _, file := range result.OutputFiles {
		s.files[filepath.Base(file.Path)] = file.Contents
	}
	var meta metafile
	err = json.Unmarshal([]byte(result.Metafile), &meta)
	for file, output := range meta.Outputs {
		built[output.EntryPoint] = path.Base(file)
	}
	return built, err
}
