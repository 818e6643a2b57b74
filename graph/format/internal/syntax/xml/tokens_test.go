package xml

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"larkspur/graph/format/internal/draft"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

func scannerOf(text string) *xmlScanner {
	d := draft.New("", report.Choices{})
	d.Text = text
	return &xmlScanner{Draft: d, lines: scan.LineCounter{Text: text}}
}

// byScanner spells each element with its depth and attributes, and the text within elements.
func byScanner(text string) (string, error) {
	var out strings.Builder
	x := scannerOf(text)
	for {
		opened, content, more := x.next()
		switch {
		case !more:
			return out.String(), x.Err
		case opened.name != "":
			fmt.Fprintf(&out, "<%d %s %q>", len(x.open), opened.name, opened.attributes)
		case len(x.open) > 0:
			out.WriteString(content)
		}
	}
}

// errOddity marks what package xml lets pass and XML does not have, or has only in a document type.
var errOddity = errors.New("not for comparison")

func byLibrary(text string) (string, error) {
	var out strings.Builder
	decoder, depth := xml.NewDecoder(strings.NewReader(text)), 0
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return out.String(), nil
		} else if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			var attributes []draft.Field
			names := token.Name.Local
			for _, a := range token.Attr {
				attributes, names = append(attributes, draft.Field{Name: a.Name.Local, Value: a.Value}), names+a.Name.Local
			}
			if depth++; strings.Contains(names, ":") || depth > report.MaxDepth || len(attributes) > mostAttributes {
				return "", errOddity
			}
			fmt.Fprintf(&out, "<%d %s %q>", depth, token.Name.Local, attributes)
		case xml.EndElement:
			depth--
		case xml.CharData:
			if depth > 0 {
				out.Write(token)
			}
		case xml.Directive:
			if !strings.HasPrefix(string(token), "DOCTYPE ") || strings.Contains(text, "ENTITY") {
				return "", errOddity
			}
		}
	}
}

// The scanner forgives more than package xml, so it must agree wherever that finds no fault.
func FuzzScannerAgainstLibrary(f *testing.F) {
	for _, seed := range []string{
		`<?xml version="1.0"?><!DOCTYPE g SYSTEM "g.dtd"><g xmlns:y="u" a = 'b>"'><!-- <c> --><y:n y:k="&lt;&#233;&#x1F600;"/>t&amp;<![CDATA[<&]]></g >`,
		`<a>&#x0000000041;&#00000000066;</a>`,
		`<!DOCTYPE g SYSTEM "a><b>" [<!ELEMENT g ANY><!-- it's <c> --><!ATTLIST g a CDATA "<d>">]><g/>`,
	} {
		if _, err := byLibrary(seed); err != nil {
			f.Fatalf("%v in %s", err, seed)
		}
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ReplaceAll(text, "\r", "\n") // as package text does
		got, err := byScanner(text)
		if want, fault := byLibrary(text); fault == nil && (err != nil || got != want) {
			t.Fatalf("got %q, %v; want %q", got, err, want)
		}
	})
}

// The scanner is kept only while it is at least twice as fast as the library's fastest way.
func BenchmarkTokens(b *testing.B) {
	var file strings.Builder
	file.WriteString("<graphml><graph>\n")
	for i := range 20_000 {
		fmt.Fprintf(&file, "  <edge source=\"n%d\" target=\"n%d\"><data key=\"weight\">%d.5</data></edge>\n", i, i/2, i%9)
	}
	text := file.String() + "</graph></graphml>"
	b.Run("scanner", func(b *testing.B) {
		b.SetBytes(int64(len(text)))
		for b.Loop() {
			for x, more := scannerOf(text), true; more; {
				_, _, more = x.next()
			}
		}
	})
	b.Run("library", func(b *testing.B) {
		b.SetBytes(int64(len(text)))
		for b.Loop() {
			for decoder, err := xml.NewDecoder(strings.NewReader(text)), error(nil); err == nil; {
				_, err = decoder.RawToken()
			}
		}
	})
}
