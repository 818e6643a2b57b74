package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/svg"
)

// minifier takes pages, stylesheets and pictures. Scripts are minified by esbuild alone: minify v2.25 moves a
// destructuring declaration ahead of the one before it, even across an await, and so changes what a program does.
var minifier = func() *minify.M {
	m := minify.New()
	m.AddFunc("text/css", css.Minify)
	m.AddFunc("image/svg+xml", svg.Minify)
	m.Add("text/html", &html.Minifier{KeepDocumentTags: true, KeepEndTags: true, KeepQuotes: true})
	return m
}()

// oldestBrowsers are those that docs/hosting.md names. Syntax that they lack is rewritten, or fails the build.
var oldestBrowsers = []api.Engine{
	{Name: api.EngineChrome, Version: "111"},
	{Name: api.EngineFirefox, Version: "121"},
	{Name: api.EngineSafari, Version: "16.4"},
}

// bundle runs esbuild, in memory, with the settings that all our bundles share.
func bundle(options api.BuildOptions) (api.BuildResult, error) {
	options.Bundle = true
	options.Outdir = distDir
	options.Engines = oldestBrowsers
	options.Charset = api.CharsetUTF8
	options.LegalComments = api.LegalCommentsNone // the notices file has them in full
	options.MinifyIdentifiers, options.MinifySyntax, options.MinifyWhitespace = true, true, true
	options.PreserveSymlinks = true // the same names, and so the same bytes, wherever node_modules really lies
	if options.Format == api.FormatDefault {
		options.Format = api.FormatESModule
	}
	result := api.Build(options)
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		return result, errors.New(strings.Join(messages, ""))
	}
	return result, nil
}

// script bundles source, whose imports are relative to the top of the checkout, into one minified file.
func script(source string, format api.Format, plugins ...api.Plugin) ([]byte, error) {
	result, err := bundle(api.BuildOptions{
		Stdin:   &api.StdinOptions{Contents: source, ResolveDir: "."},
		Format:  format,
		Plugins: append(plugins, cssAsText, englishCharts),
	})
	if err != nil {
		return nil, err
	}
	return result.OutputFiles[0].Contents, nil
}

func classicScript(source string) ([]byte, error) {
	return script(source, api.FormatIIFE)
}

// stylesheet returns a CSS file, minified, with its imports in place.
func stylesheet(file string) ([]byte, error) {
	result, err := bundle(api.BuildOptions{
		EntryPoints: []string{file},
		Loader:      map[string]api.Loader{".svg": api.LoaderDataURL},
	})
	if err != nil {
		return nil, err
	}
	return minifier.Bytes("text/css", result.OutputFiles[0].Contents)
}

// cssAsText makes `import css from "./x.css"` give the stylesheet's text, for a shadow root to adopt.
var cssAsText = api.Plugin{Name: "css as text", Setup: func(b api.PluginBuild) {
	b.OnLoad(api.OnLoadOptions{Filter: `\.css$`, Namespace: "file"}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		sheet, err := stylesheet(args.Path)
		return api.OnLoadResult{Contents: new(string(sheet)), Loader: api.LoaderText}, err
	})
}}

// englishCharts has uPlot write numbers in English, like the rest of the page. It would take the browser's language,
// and throw where that is no valid tag, such as "C".
var englishCharts = api.Plugin{Name: "English charts", Setup: func(b api.PluginBuild) {
	b.OnLoad(api.OnLoadOptions{Filter: `uPlot\.esm\.js$`}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		source, err := os.ReadFile(args.Path)
		return api.OnLoadResult{Contents: new(`const navigator = { language: "en" };` + string(source))}, err
	})
}}

// virtualModule answers imports of name with source.
func virtualModule(name, source string) api.Plugin {
	return api.Plugin{Name: name, Setup: func(b api.PluginBuild) {
		b.OnResolve(api.OnResolveOptions{Filter: "^" + name + "$"}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
			return api.OnResolveResult{Path: name, Namespace: name}, nil
		})
		b.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: name}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
			return api.OnLoadResult{Contents: &source}, nil
		})
	}}
}

// workingDir is the directory to which esbuild's own paths are relative.
func workingDir() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", fmt.Errorf("finding the checkout: %w", err)
	}
	return dir, nil
}
