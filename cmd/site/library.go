package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// The library, larkspur.js, is one self-contained module with few exports, yet the pages' scripts import many of the
// modules inside it, uPlot among them. So that each ships once, the library lends them: it hangs their exports on
// detect, under a symbol that is private to one build, and in the pages' bundles a stub that borrows those values
// takes each module's place. Values are copied, so a lent module must not reassign what it exports.
const (
	librarySource = "web/larkspur.js"
	libraryFile   = "larkspur.js"
)

// A loan is a module of the library that a page imports.
type loan struct {
	module  string // relative to the checkout
	exports []string
}

// A library is the bundled larkspur.js and the means to bundle pages against it.
type library struct {
	code  []byte
	loans []loan
	key   string
}

// libraryAddress names the library so that a page never takes one from an older build out of the browser's cache.
func libraryAddress(code []byte) string { return libraryFile + "?v=" + digest(code) }

func buildLibrary(pageScripts []string, manifest api.Plugin) (*library, error) {
	loans, err := findLoans(pageScripts, manifest)
	if err != nil {
		return nil, err
	}
	l := &library{loans: loans, key: "larkspur " + digest(fmt.Append(nil, loans))}
	var source strings.Builder
	var values []string
	fmt.Fprintf(&source, "export * from %[1]q; import { detect } from %[1]q;\n", "./"+librarySource)
	for _, loan := range loans {
		for _, name := range loan.exports {
			value := fmt.Sprint("lent", len(values))
			fmt.Fprintf(&source, "import { %s as %s } from %q;\n", name, value, "./"+loan.module)
			values = append(values, value)
		}
	}
	fmt.Fprintf(&source, "Object.defineProperty(detect, Symbol.for(%q), { value: [%s] });", l.key, strings.Join(values, ","))
	l.code, err = script(source.String(), api.FormatESModule, manifest)
	return l, err
}

// borrower is the plugin that swaps the lent modules for stubs.
func (l *library) borrower(checkout string) api.Plugin {
	lender := fmt.Sprintf(`import { detect } from "#library";
		export const lent = detect[Symbol.for(%q)];
		if (!lent) throw new Error("The site has been updated. Reload the page.");`, l.key)
	stubs := map[string]string{}
	next := 0
	for _, loan := range l.loans {
		stub := `import { lent } from "#lender";`
		for _, name := range loan.exports {
			// Marked pure, so that a page keeps only what it uses.
			stub += fmt.Sprintf("const v%[1]d = /* @__PURE__ */ lent.at(%[1]d); export { v%[1]d as %[2]s };", next, name)
			next++
		}
		stubs[filepath.Join(checkout, loan.module)] = stub
	}
	return api.Plugin{Name: "borrow", Setup: func(b api.PluginBuild) {
		virtualModule("#lender", lender).Setup(b)
		b.OnResolve(api.OnResolveOptions{Filter: "^#library$"}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
			return api.OnResolveResult{Path: "./" + libraryAddress(l.code), External: true}, nil
		})
		b.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "file"}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
			if stub, lent := stubs[args.Path]; lent {
				return api.OnLoadResult{Contents: &stub, Loader: api.LoaderJS}, nil
			}
			return api.OnLoadResult{}, nil
		})
	}}
}

// metafile is the part of esbuild's report that we read.
type metafile struct {
	Inputs  map[string]struct{ Imports []struct{ Path string } }
	Outputs map[string]struct {
		EntryPoint string
		Exports    []string
	}
}

func analyse(entries []string, manifest api.Plugin) (metafile, error) {
	var meta metafile
	result, err := bundle(api.BuildOptions{
		EntryPoints: entries,
		EntryNames:  "[dir]/[name]-[hash]",
		Metafile:    true,
		Loader:      map[string]api.Loader{".css": api.LoaderText},
		Plugins:     []api.Plugin{manifest},
	})
	if err != nil {
		return meta, err
	}
	return meta, json.Unmarshal([]byte(result.Metafile), &meta)
}

// reach adds to seen every module that module imports, directly or not.
func (m metafile) reach(module string, seen map[string]bool) map[string]bool {
	if !seen[module] {
		seen[module] = true
		for _, imported := range m.Inputs[module].Imports {
			m.reach(imported.Path, seen)
		}
	}
	return seen
}

// findLoans lists the library's modules that some module outside it imports.
func findLoans(pageScripts []string, manifest api.Plugin) ([]loan, error) {
	graph, err := analyse(append([]string{librarySource}, pageScripts...), manifest)
	if err != nil {
		return nil, err
	}
	inLibrary := graph.reach(librarySource, map[string]bool{})
	lent := map[string]bool{}
	for module, input := range graph.Inputs {
		for _, imported := range input.Imports {
			isFile := path.Ext(imported.Path) != ""
			if !inLibrary[module] && inLibrary[imported.Path] && isFile {
				lent["./"+imported.Path] = true
			}
		}
	}
	// esbuild reports the exports of entry points only.
	alone, err := analyse(slices.Collect(maps.Keys(lent)), manifest)
	if err != nil {
		return nil, err
	}
	var loans []loan
	for _, output := range alone.Outputs {
		loans = append(loans, loan{output.EntryPoint, output.Exports})
	}
	slices.SortFunc(loans, func(a, b loan) int { return strings.Compare(a.module, b.module) })
	return loans, nil
}
