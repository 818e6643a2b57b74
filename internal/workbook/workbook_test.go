package workbook_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"larkspur/graph/format"
	"larkspur/internal/testkit"
	"larkspur/internal/workbook"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type sheet struct {
	name, corner string
	rows         [][]any
}

// book shows every number without decimals, which must not round what is read.
func book(t *testing.T, sheets ...sheet) []byte {
	file := excelize.NewFile()
	rounded, err := file.NewStyle(&excelize.Style{NumFmt: 1})
	must(t, err)
	for _, s := range sheets {
		_, err := file.NewSheet(s.name)
		must(t, err)
		column, first, err := excelize.CellNameToCoordinates(s.corner)
		must(t, err)
		for i, row := range s.rows {
			cell, _ := excelize.CoordinatesToCellName(column, first+i)
			must(t, file.SetSheetRow(s.name, cell, &row))
		}
		must(t, file.SetCellStyle(s.name, "A1", "H9", rounded))
	}
	data, err := file.WriteToBuffer()
	must(t, err)
	return data.Bytes()
}

var (
	about = sheet{"Cover", "A1", [][]any{{"Made by", "our class"}, {"Year", 2024}}}
	nodes = sheet{"People", "A1", [][]any{{"Id", "Label", "Club"}, {1, "Lee, Ann", "chess"}, {2, "bob", "go"}, {3, "cat", "go"}}}
	edges = sheet{"Who knows whom", "C3", [][]any{{"Friends"}, {}, {"From", "To", "Weight"}, {1, 2, 2.5}, {2, 3, 0.25}}}
)

func TestSheetsOfNodesAndEdges(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(book(t, about, nodes, edges))
	must(t, err)
	must(t, w.Close())
	for _, data := range [][]byte{book(t, about, nodes, edges), packed.Bytes()} {
		network, err := workbook.Read(data, "", format.Choices{})
		must(t, err)
		got := fmt.Sprint(network.Info.Format, network.Graph.Names(), network.Info.Weight, network.Attributes, network.Reading.Used.Sheet)
		if want := "xlsx[Lee, Ann bob cat] 2.75 [{Club [chess go go]}]Who knows whom"; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRefusalsNameTheSheetAndItsRow(t *testing.T) {
	faulty := sheet{"Links", "B4", [][]any{{"From", "To", "Weight"}, {1, 2, 1}, {2, 3, "n/a"}}}
	data := book(t, nodes, faulty)
	if _, err := workbook.Read(data, "", format.Choices{}); err == nil || !strings.HasPrefix(err.Error(), `"Links", line 6`) {
		t.Errorf("got %v", err)
	}
	if _, err := workbook.Read(data[:len(data)/2], "", format.Choices{}); err == nil || !strings.Contains(err.Error(), "cut short") {
		t.Errorf("got %v", err)
	}
}

func TestGroupsAndAttributes(t *testing.T) {
	pairs, err := workbook.ReadGroups(book(t, edges, nodes), "")
	must(t, err)
	attributes, _, err := workbook.ReadAttributes(book(t, nodes), "", testkit.Parse(t, "bob cat"), nil)
	must(t, err)
	if got := fmt.Sprint(pairs, attributes); got != "[[Lee, Ann chess] [bob go] [cat go]] [{Id [2 3]} {Club [go go]}]" {
		t.Errorf("got %s", got)
	}
}

func TestWorkbooksFromOtherPeople(t *testing.T) {
	table, err := os.ReadFile(testkit.DataPath(t, "formats", "expected.tsv"))
	must(t, err)
	checked := 0
	for line := range strings.Lines(string(table)) {
		want := strings.Split(line, "\t")
		if !strings.HasSuffix(want[0], ".xlsx") {
			continue
		}
		data, err := os.ReadFile(testkit.DataPath(t, "formats", want[0]))
		must(t, err)
		network, err := workbook.Read(data, want[0], format.Choices{})
		must(t, err)
		if checked++; strconv.Itoa(network.Info.Nodes) != want[1] || strconv.Itoa(network.Info.Edges) != want[2] {
			t.Errorf("%s: got %+v, want %s nodes and %s edges", want[0], network.Info, want[1], want[2])
		}
	}
	if checked == 0 {
		t.Error("no workbook is listed")
	}
}
