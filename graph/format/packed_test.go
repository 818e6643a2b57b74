package format_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"larkspur/graph/format"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func gzipped(tb testing.TB, text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := io.WriteString(w, text)
	must(tb, err)
	must(tb, w.Close())
	return packed.String()
}

// zipped takes names and contents in turn.
func zipped(tb testing.TB, files ...string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for file := range slices.Chunk(files, 2) {
		member, err := w.Create(file[0])
		must(tb, err)
		_, err = io.WriteString(member, file[1])
		must(tb, err)
	}
	must(tb, w.Close())
	return packed.String()
}

func archiveCases(tb testing.TB) []reading {
	const nodes, edges = "Id,Label,Club\n1,ann,chess\n2,bob,go\n3,cat,\n4,dan,go\n5,eve,go\n", "Source,Target\n1,2\n1,3\n2,3\n3,4\n"
	packed, archive := gzipped(tb, kiteRows), zipped(tb, "a.csv", strings.Repeat(kiteRows, 9))
	return []reading{
		{"gzip", packed, kite},
		{"gzip twice", gzipped(tb, packed), kite},
		{"gzip in members", gzipped(tb, kiteRows[:20]) + gzipped(tb, kiteRows[20:]), kite},
		{"gzip with zeros after it", packed + "\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00", kite},
		{"gzip cut short", packed[:len(packed)-12], "!cut short"},
		{"gzip without end", gzipped(tb, gzipped(tb, gzipped(tb, gzipped(tb, packed)))), "!nested"},
		{"zip from a Mac", zipped(tb, "d/", "", "__MACOSX/d/._a.csv", "\x00\x05", "d/a.csv", kiteRows), kite},
		{"zip with a text about it", zipped(tb, "karate.txt", "This is the network of a club\nas it was seen by its members in the year\n", "karate.gml", "graph [ edge [ source 1 target 2 ] ]"), "1-2"},
		{"zip with a readme", zipped(tb, "README", "by us\nfor you\n", "net.txt.gz", packed), kite},
		{"zip with nodes", zipped(tb, "a.csv", nodes, "b.csv", edges), kite + " eve | labels and attributes"},
		{"zip with a faulty table", zipped(tb, "a.csv", "from,to,weight\n1,2,x\n", "b.txt", kiteRows), `!"a.csv", line 2`},
		{"zip cut short", archive[:len(archive)-30], "!cut short"},
		{"zip with a changed byte", archive[:40] + "\x55" + archive[41:], "!damaged"},
		{"empty zip", zipped(tb), "!empty"},
		{"OpenDocument", zipped(tb, "mimetype", "x", "content.xml", "<x/>"), "!save its table"},
	}
}

func TestArchives(t *testing.T) {
	checkReadings(t, archiveCases(t))
	two := []byte(zipped(t, "a.csv", kiteRows, "b.txt", numberedRows))
	checkReading(t, two, "", format.Choices{Sheet: "b.txt"}, numbered)
	checkReading(t, two, "", format.Choices{Sheet: "c"}, `!there are "a.csv", "b.txt"`)
}

func TestEncodings(t *testing.T) {
	const western = "Málaga Zürich Tromsø Århus Besançon São"
	for _, c := range []struct {
		encoding encoding.Encoding
		names    string
	}{
		{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), western},
		{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "Москва Казань Омск"},
		{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "東京 😀 大阪"},
		{utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), western},
		{charmap.Windows1252, western},
		{charmap.Windows1252, "José Ann Bob"},
		{charmap.Windows1252, "O’Neil L’Aquila D’Arcy “Big”"},
		{charmap.Windows1252, "Größe Ñuñoa Conceição Hämäläinen Þórður"},
		{charmap.Windows1250, "Łódź Gdańsk Wrocław Białystok"},
		{charmap.Windows1250, "Dvořák Černý Němec Šťastný"},
		{charmap.Windows1251, "Москва Казань Омск Сочи Новосибирск"},
		{charmap.KOI8R, "Москва Казань Омск Сочи Новосибирск"},
		{charmap.CodePage866, "Москва Казань Омск Сочи Новосибирск"},
		{charmap.Windows1253, "Αθήνα Πάτρα Θεσσαλονίκη Λάρισα"},
		{charmap.Windows1254, "İstanbul Muğla Eskişehir Aydın Diyarbakır"},
		{charmap.Windows1255, "ירושלים חיפה אילת נתניה"},
		{charmap.Macintosh, western},
		{charmap.CodePage850, western},
		{japanese.ShiftJIS, "東京 大阪 さいたま 名古屋"},
		{simplifiedchinese.GBK, "北京 上海 重庆 西安 郑州"},
		{traditionalchinese.Big5, "台北 高雄 新竹 花蓮 台中"},
		{simplifiedchinese.GBK, "北京 兰州 朝阳 草原 会理"},
		{korean.EUCKR, "서울 부산 인천 대구"},
	} {
		names, text := strings.Fields(c.names), "source,target\r\n"
		for i, name := range names[1:] {
			text += names[i] + "," + name + "\r\n"
		}
		data, err := c.encoding.NewEncoder().Bytes([]byte(text))
		must(t, err)
		network, err := format.Read(data, "", format.Choices{})
		must(t, err)
		if slices.Sort(names); !slices.Equal(network.Graph.Names(), names) {
			t.Errorf("%v: read %q as %s", c.encoding, network.Graph.Names(), network.Reading.Used.Encoding)
		}
	}
	checkReading(t, []byte("Zoë,ann\nZoë,bob\nZo\xeb,cat\n"), "", format.Choices{}, "!line 3")
}

// hostileCases are small files that would cost without limit. BenchmarkRefusals measures them.
func hostileCases(tb testing.TB) []reading {
	const deep = 100_000
	var names, attributes strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&names, "n%d ", i)
		fmt.Fprintf(&attributes, `{"id":%d,"a%d":1},`, i, i)
	}
	return []reading{
		{"gzip of 4 GB", strings.Repeat(gzipped(tb, strings.Repeat("1 2\n", 1<<20)), 1024), "!256 MB"},
		{"zip of 300 MB", strings.ReplaceAll(zipped(tb, "a", "12345"), "\x05\x00\x00\x00", "\x00\x00\x00\x12"), "!256 MB"},
		{"Pajek", "*Vertices 2000000000\n*Edges\n1 2\n", "!1,000,000 nodes"},
		{"Pajek past any integer", "*Vertices 99999999999999999999999\n", "!1,000,000 nodes"},
		{"Matrix Market", "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n1 2\n", "!1,000,000 nodes"},
		{"Matrix Market entries", "%%MatrixMarket matrix coordinate pattern general\n9 9 2000000000\n1 2\n", "!10,000,000 edges"},
		{"DL", "dl n=2000000000\ndata:\n0 1\n", "!1,000,000 nodes"},
		{"DIMACS", "p edge 2000000000 1\ne 1 2\n", "!1,000,000 nodes"},
		{"DOT groups", "graph { {" + names.String() + "} -- {" + names.String() + "} }", "!10,000,000 edges"},
		{"attributes", `{"nodes":[` + attributes.String() + `{}]}`, "!attribute"},
		{"rows", strings.Repeat("1 2\n", 11_000_001), "!11,000,000 rows"},
		{"a row of commas", strings.Repeat("a,", 2_000_000), "!cells"},
		{"XML entities", `<?xml version="1.0"?><!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>`, "!entities"},
		{"deep JSON", strings.Repeat("[", deep), "!200 deep"},
		{"deep objects", strings.Repeat(`{"a":`, deep), "!200 deep"},
		{"deep GML", "graph [" + strings.Repeat(" a [", deep), "!200 deep"},
		{"deep GML brackets", "graph " + strings.Repeat("[", deep), "!line 1"},
		{"deep DOT", "graph " + strings.Repeat("{", deep), "!200 deep"},
		{"deep GraphML", "<graphml>" + strings.Repeat("<graph><node id='a'>", deep), "!200 deep"},
		{"deep GEXF", "<gexf>" + strings.Repeat("<nodes>", deep), "!200 deep"},
	}
}

func TestLimits(t *testing.T) {
	checkReadings(t, hostileCases(t))
	checkReading(t, []byte("2000000000 1\n2\n1\n"), "big.graph", format.Choices{}, "!1,000,000 nodes")
	const large = "*Vertices 1000001\n*Edges\n1 2\n"
	if network, err := format.Read([]byte(large), "", format.Choices{Limits: "off"}); err != nil || network.Info.Nodes != 1_000_001 {
		t.Errorf("with the limits off: %v", err)
	}
}

func BenchmarkRefusals(b *testing.B) {
	for _, c := range hostileCases(b) {
		b.Run(c.what, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := format.Read([]byte(c.text), "", format.Choices{}); err == nil {
					b.Fatal("not refused")
				}
			}
		})
	}
}

func edgeTable(edges int, row string) []byte {
	var text bytes.Buffer
	for i := range edges {
		fmt.Fprintf(&text, row, i*7919%(edges/10), (i*104729+i/1000)%(edges/10))
	}
	return text.Bytes()
}

func TestRowsAllocateNothing(t *testing.T) {
	allocations := func(copies int) float64 {
		data := bytes.Repeat(edgeTable(2000, "\"n%d\",n%d,2.5\n"), copies)
		return testing.AllocsPerRun(1, func() { _, _ = format.Read(data, "", format.Choices{}) })
	}
	if few, many := allocations(10), allocations(20); many > few+1000 {
		t.Errorf("%v allocations for 20,000 rows, and %v for 40,000", few, many)
	}
}

func BenchmarkRead(b *testing.B) {
	for _, row := range []string{"%d %d\n", "n%d,n%d,2.5\n"} {
		data := edgeTable(1_000_000, row)
		b.Run(strings.TrimSpace(row), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				_, err := format.Read(data, "", format.Choices{})
				must(b, err)
			}
		})
	}
}
