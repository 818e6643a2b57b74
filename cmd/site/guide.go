package main

import (
	"bytes"
	"os"
	"regexp"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
)

var (
	// inclusion stands in a page for a page of the manual, which is written once for both.
	inclusion = regexp.MustCompile(`<!-- include (docs/[\w-]+\.md) -->`)
	// relativeLink leads to a page of the manual that the site lacks. Its group is the link's text.
	relativeLink = regexp.MustCompile(`(?s)<a href="[^":]*">(.*?)</a>`)
)

// withGuide returns a page with the Markdown file that it includes, if any, as HTML.
func withGuide(page []byte) ([]byte, error) {
	found := inclusion.FindSubmatch(page)
	if found == nil {
		return page, nil
	}
	markdown, err := os.ReadFile(string(found[1]))
	if err != nil {
		return nil, err
	}
	var guide bytes.Buffer
	if err := goldmark.New(goldmark.WithExtensions(extension.Table)).Convert(markdown, &guide); err != nil {
		return nil, err
	}
	return bytes.Replace(page, found[0], relativeLink.ReplaceAll(guide.Bytes(), []byte("$1")), 1), nil
}
