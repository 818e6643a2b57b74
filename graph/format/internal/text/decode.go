// Package text turns a file's bytes into text, through archives and encodings.
package text

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/internal/charset"
)

// otherFiles are the files that people drop by mistake, by their first bytes.
var otherFiles = []struct{ start, advice string }{
	{"\xd0\xcf\x11\xe0", "an old Excel file (.xls), or a workbook with a password; save it as CSV or as a plain .xlsx"},
	{"%PDF-", "a PDF document; copy its table into a spreadsheet and save that"},
	{`{\rtf`, "rich text; save it as plain text"},
	{"\x89PNG", "a picture, not a network; open the table or graph file that it was drawn from"},
	{"\xff\xd8\xff", "a picture, not a network; open the table or graph file that it was drawn from"},
	{"BZh91AY", "packed with bzip2; unpack it first"},
	{"\xfd7zXZ", "packed with xz; unpack it first"},
	{"\x28\xb5\x2f\xfd", "packed with zstd; unpack it first"},
	{"7z\xbc\xaf", "a 7z archive; unpack it first"},
	{"Rar!\x1a", "a RAR archive; unpack it first"},
	{"PAR1\x15", "a Parquet file; save it as CSV"},
	{"MATLAB 5.0", "a MATLAB file; save the matrix as CSV or Matrix Market"},
	{"RDX3\n", "an R data file; save the edges with write.csv"},
	{"\x93NUMPY", "a NumPy array; save it with savetxt"},
	{"X\n\x00\x00\x00", "an R data file; save the edges with write.csv"},
	{"\x80\x04\x95", "a Python pickle; save the graph as GraphML"},
	{"\x80\x05\x95", "a Python pickle; save the graph as GraphML"},
	{"⛾ gt", "graph-tool's binary format; save the graph as GraphML"},
	{"\x89HDF", "an HDF5 file; save the edges as CSV"},
	{"SQLite format 3", "an SQLite database; export the table of edges as CSV"},
	{"(tlp ", "a Tulip file; export the graph as GML"},
	{">>graph6<<", "a graph6 file; save the graph as GML or GraphML"},
	{">>sparse6<<", "a sparse6 file; save the graph as GML or GraphML"},
	{"LEDA.GRAPH", "a LEDA file; save the graph as GML or GraphML"},
	{"version https://git-lfs", "a Git LFS pointer, not the file that it stands for; download that"},
}

// Decoded is a file's text in UTF-8, with "\n" as its only line end.
type Decoded struct {
	Text, Encoding string
	Notes          []string
}

// Decode reads content in the chosen encoding, or guesses where none is chosen.
// A refusal comes with the encoding, once that is known.
func Decode(content, chosen string) (Decoded, error) {
	var d Decoded
	for _, other := range otherFiles {
		if strings.HasPrefix(content, other.start) {
			return d, report.Refuse(0, "this is %s", other.advice)
		}
	}
	if strings.HasSuffix(scan.Head(content, 262), "\x00ustar") {
		return d, report.Refuse(0, "this is a tar archive; unpack it first")
	}
	isUTF8 := utf8.ValidString(content)
	encoding, err := findEncoding(content, chosen, isUTF8)
	if err != nil {
		return d, err
	}
	d.Encoding = encoding
	text := content
	if encoding != charset.UTF8 || !isUTF8 {
		if text, err = charset.Decode(content, encoding); err != nil {
			return d, report.Refuse(0, "%v", err)
		}
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x00\x1a")
	if at := scan.FindByte(text, 0); at >= 0 {
		return d, report.Refuse(scan.LineAt(text, at), "there is a zero byte, so this is not a text file, or a damaged one")
	}
	text = withoutFence(unixLines(text))
	if scan.Trim(text) == "" {
		return d, report.Refuse(0, "the file is empty, so it has no edges")
	}
	d.Text = text
	if text != content {
		d.noteDecoding(chosen == "")
	}
	return d, nil
}

func findEncoding(content, chosen string, isUTF8 bool) (string, error) {
	if given := cmp.Or(chosen, charset.Marked(content)); given != "" {
		return given, nil
	}
	if isUTF8 {
		return charset.UTF8, nil
	}
	if strings.IndexByte(scan.Head(content, 1<<12), 0) >= 0 {
		return charset.UTF8, nil // it is no text at all, which decode will say
	}
	if declared := declaredEncoding(content); declared != "" {
		return declared, nil
	}
	guess := charset.Guess(content)
	if broken, mixed := mostlyUTF8(content); mixed {
		// Under either encoding some names would be garbled, and perhaps split in two.
		return "", report.Refuse(scan.LineAt(content, broken), "a character here is not UTF-8, though others in the file are").
			Offer(report.Fix{Label: "read as UTF-8", Choices: report.Choices{Encoding: charset.UTF8}}, report.Fix{Label: "read as " + guess, Choices: report.Choices{Encoding: guess}})
	}
	return guess, nil
}

// declaredEncoding returns the code page that an XML declaration names.
func declaredEncoding(content string) string {
	declaration, _, _ := strings.Cut(scan.Head(content, 200), "?>")
	_, rest, found := strings.Cut(declaration, "encoding")
	words := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune(`="' `, r) })
	if !found || !strings.HasPrefix(declaration, "<?xml") || len(words) == 0 {
		return ""
	}
	if name := charset.Usual(words[0]); slices.Contains(charset.Names(), name) && !strings.HasPrefix(name, "utf") {
		return name
	}
	return ""
}

// mostlyUTF8 reports whether as many characters beyond ASCII are sound UTF-8
// as are broken, which a code page hardly brings about, and where the first broken one is.
func mostlyUTF8(content string) (firstBroken int, mostly bool) {
	sound, broken := 0, 0
	for i, r := range content {
		if r == utf8.RuneError {
			if broken++; broken == 1 {
				firstBroken = i
			}
		} else if r >= utf8.RuneSelf {
			sound++
		}
	}
	return firstBroken, sound >= broken
}

// noteDecoding shows a word as it was decoded, by which a person can judge the guess.
func (d *Decoded) noteDecoding(guessed bool) {
	text, encoding := d.Text, d.Encoding
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("Line %d has bytes that mean nothing in %s; they are read as \ufffd.", scan.LineAt(text, at), encoding))
	}
	if !guessed || strings.HasPrefix(encoding, "utf") {
		return
	}
	const breaks = ",;\t\n\"<>|"
	at := max(0, strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }))
	word := text[strings.LastIndexAny(text[:at], breaks)+1:]
	if end := strings.IndexAny(word, breaks); end >= 0 {
		word = word[:end]
	}
	d.Notes = append(d.Notes, fmt.Sprintf("The text is not UTF-8 and is read as %s; choose another encoding if %s looks wrong.", encoding, report.Quote(word)))
}

// unixLines also takes the "\r\r\n" of Python on Windows for one line end.
func unixLines(text string) string {
	if scan.FindByte(text, '\r') < 0 {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for {
		line, rest, found := strings.Cut(text, "\r")
		if out.WriteString(line); !found {
			return out.String()
		}
		if !strings.HasPrefix(rest, "\n") && !strings.HasPrefix(rest, "\r\n") {
			out.WriteByte('\n')
		}
		text = rest
	}
}

// withoutFence empties the lines of backticks round a block copied from Markdown.
func withoutFence(text string) string {
	start := strings.TrimLeft(text, " \n")
	if !strings.HasPrefix(start, "```") {
		return text
	}
	inside := start[len(scan.FirstLine(start)):]
	return text[:len(text)-len(start)] + strings.TrimSuffix(strings.TrimRight(inside, " \n"), "```")
}
