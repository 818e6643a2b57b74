package workbook_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"larkspur/graph/format"
	"larkspur/internal/archive"
	"larkspur/internal/workbook"
	"larkspur/internal/workbook/sheets"
)

// spreadsheet wraps tables as an .ods file, with a style "hidden" for sheets.
func spreadsheet(tables, manifest string) []byte {
	content := `<office:document-content><office:automatic-styles><style:style style:name="hidden">
		<style:table-properties table:display="false"/></style:style></office:automatic-styles>
		<office:body><office:spreadsheet>` + tables + `</office:spreadsheet></office:body></office:document-content>`
	var packed bytes.Buffer
	out := zip.NewWriter(&packed)
	for file := range slices.Chunk([]string{
		"mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", content, "META-INF/manifest.xml", manifest,
	}, 2) {
		member, _ := out.CreateHeader(&zip.FileHeader{Name: file[0]})
		_, _ = io.WriteString(member, file[1])
	}
	_ = out.Close()
	return packed.Bytes()
}

func oneRow(cells string) string { return "<table><table-row>" + cells + "</table-row></table>" }

// Each case has tables, and the CSV of their sheets or a piece of the refusal.
var odsCases = map[string][2]string{
	"stored values": {oneRow(`<table-cell office:value="0.125"><p>13%</p></table-cell><table-cell office:date-value="2024-03-01"><p>1/3/24</p></table-cell>
		<table-cell office:boolean-value="true"><p>WAHR</p></table-cell><table-cell table:formula="1/0" office:value="0"><p>#DIV/0!</p></table-cell>`),
		"0.125,2024-03-01,true,#DIV/0!\n"},
	"text": {oneRow(`<table-cell><annotation><p>ask</p></annotation><p>a<s text:c="2"/><span>b &amp; <a>c</a></span></p><p>d</p></table-cell>`), "\"a  b & c\nd\"\n"},
	"repeats and merged cells": {`<table><table-row table:number-rows-repeated="2"><table-cell table:number-columns-repeated="1024"/></table-row>
		<table-row-group><table-row table:number-rows-repeated="2"><covered-table-cell/><table-cell table:number-columns-repeated="2" office:value="1"/>
		<table-cell table:number-columns-repeated="16381"/></table-row></table-row-group><table-row table:number-rows-repeated="1048572"/></table>`, "\n\n,1,1\n,1,1\n"},
	"a hidden sheet": {`<table table:style-name="hidden"><table-row><table-cell office:value="1"/></table-row></table>` + oneRow(`<table-cell office:value="2"/>`), "2\n1\n"},
	"endless rows":   {`<table><table-row table:number-rows-repeated="99999999999"><table-cell office:value="1"/></table-row></table>`, "256 MB"},
	"endless cells":  {oneRow(`<table-cell table:number-columns-repeated="2000000000"/><table-cell office:value="1"/>`), "16384 cells"},
	"endless spaces": {oneRow(`<table-cell><p><s text:c="2000000000"/></p></table-cell>`), "characters"},
	"endless sheets": {strings.Repeat("<table/>", 1001), "1000 sheets"},
	"deep":           {oneRow("<table-cell><p>" + strings.Repeat("<span>", 300)), "200 deep"},
	"cut short":      {"<table><table-row><table-cell>", "cut short"},
}

func TestCellsOfOpenDocument(t *testing.T) {
	for what, c := range odsCases {
		converted, err := sheets.Convert(spreadsheet(c[0], ""), archive.Limit(false))
		if err != nil {
			if strings.HasSuffix(c[1], "\n") || !strings.Contains(err.Error(), c[1]) {
				t.Errorf("%s: got %v, want %q", what, err, c[1])
			}
			continue
		}
		bundle, err := archive.Open(archive.File{Content: string(converted)}, archive.Limit(false))
		must(t, err)
		got := ""
		for _, file := range bundle.Files {
			got += file.Content
		}
		if got != c[1] {
			t.Errorf("%s: got %q, want %q", what, got, c[1])
		}
	}
	if _, err := workbook.Read(spreadsheet("", "<manifest:encryption-data/>"), "", format.Choices{}); err == nil || !strings.Contains(err.Error(), "password") {
		t.Errorf("with a password: got %v", err)
	}
}

// The file holds the sheets of TestSheetsOfNodesAndEdges, as Gnumeric saves them.
func TestOpenDocumentFromASpreadsheetProgram(t *testing.T) {
	data, err := os.ReadFile("testdata/friends.ods")
	must(t, err)
	network, err := workbook.Read(data, "", format.Choices{})
	must(t, err)
	got := fmt.Sprint(network.Info.Format, network.Graph.Names(), network.Info.Weight, network.Attributes, network.Reading.Used.Sheet)
	if want := "ods[Lee, Ann bob cat] 2.75 [{Club [chess go go]}]Who knows whom"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func FuzzOpenDocument(f *testing.F) {
	for _, c := range odsCases {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, tables string) {
		const limit = 1 << 20
		if converted, err := sheets.Convert(spreadsheet(tables, ""), limit); err == nil && len(converted) > 2*limit+2*len(tables) {
			t.Fatalf("%d bytes came of %d", len(converted), len(tables))
		}
	})
}
