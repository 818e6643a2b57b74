package sheets

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"

	"larkspur/internal/archive"
)

// maxColumns and maxCell are the most that spreadsheets allow in a row and in a cell.
const maxColumns, maxCell = 16384, 1 << 16

// maxDepth bounds the recursion, since a stack overflow corrupts the runtime in WebAssembly.
const maxDepth = 200

// odsReader reads the content.xml of an OpenDocument spreadsheet. Such a file
// ends each row and sheet with a vast count of repeated empty cells, so empty
// cells and rows are only counted until something follows them.
type odsReader struct {
	tokens *xml.Decoder
	book   *book
	// depth counts the open elements. Raw tokens keep no list of them, which a file could make vast.
	depth int
	// hiddenStyles holds the names of the styles that hide a sheet.
	hiddenStyles map[string]bool
	emptyRows    int64
}

func readODS(content string, b *book) error {
	files, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	if err != nil {
		return err
	}
	if manifest, _ := fs.ReadFile(files, "META-INF/manifest.xml"); strings.Contains(string(manifest), "encryption-data") {
		return errors.New("it has a password; save it without one")
	}
	file, err := files.Open("content.xml")
	if err != nil {
		return err
	}
	defer file.Close()
	r := &odsReader{tokens: xml.NewDecoder(file), book: b, hiddenStyles: map[string]bool{}}
	return r.children(r.part, nil)
}

// children visits the elements and the text directly within the current
// element, and skips what a visit leaves unread.
func (r *odsReader) children(visit func(xml.StartElement) error, text func([]byte)) error {
	for depth := r.depth; r.depth >= depth; {
		token, err := r.tokens.RawToken()
		if errors.Is(err, io.EOF) && r.depth == 0 {
			return nil
		}
		if err != nil {
			return fmt.Errorf("it is damaged or was cut short (%w)", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if r.depth++; r.depth > maxDepth {
				return fmt.Errorf("its nesting is more than %d deep, which is the limit", maxDepth)
			}
			if r.depth == depth+1 {
				err = visit(token)
			}
		case xml.EndElement:
			r.depth--
		case xml.CharData:
			if text != nil && r.depth == depth {
				text(token)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func attribute(tag xml.StartElement, name string) string {
	for _, a := range tag.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// repeats reads a count that is 1 where it is missing.
func repeats(tag xml.StartElement, name string) int64 {
	count, _ := strconv.ParseInt(attribute(tag, name), 10, 32) // out of range, it is the largest
	return max(count, 1)
}

func (r *odsReader) part(tag xml.StartElement) error {
	switch tag.Name.Local {
	case "document-content", "automatic-styles", "body", "spreadsheet":
		return r.children(r.part, nil)
	case "style":
		return r.children(func(properties xml.StartElement) error {
			if properties.Name.Local == "table-properties" && attribute(properties, "display") == "false" {
				r.hiddenStyles[attribute(tag, "name")] = true
			}
			return nil
		}, nil)
	case "table":
		name := cmp.Or(attribute(tag, "name"), "Sheet"+strconv.Itoa(len(r.book.sheets)+1))
		r.emptyRows = 0
		err := r.book.addSheet(name, r.hiddenStyles[attribute(tag, "style-name")])
		if err == nil {
			err = r.children(r.rows, nil)
		}
		if err != nil {
			return fmt.Errorf("sheet %q: %w", name, err)
		}
	}
	return nil
}

func (r *odsReader) rows(tag xml.StartElement) error {
	switch tag.Name.Local {
	case "table-header-rows", "table-rows", "table-row-group":
		return r.children(r.rows, nil)
	case "table-row":
		cells, err := r.cells()
		copies := repeats(tag, "number-rows-repeated")
		if err != nil || len(cells) == 0 {
			r.emptyRows += copies
			return err
		}
		if err := r.book.addRows(nil, r.emptyRows); err != nil {
			return err
		}
		r.emptyRows = 0
		return r.book.addRows(cells, copies)
	}
	return nil
}

// cells reads a row, without the empty cells at its end.
func (r *odsReader) cells() (cells []string, err error) {
	var column, size int64
	err = r.children(func(tag xml.StartElement) error {
		if tag.Name.Local != "table-cell" && tag.Name.Local != "covered-table-cell" {
			return nil
		}
		value, err := r.value(tag)
		first, copies := column, repeats(tag, "number-columns-repeated")
		column, size = column+copies, size+copies*int64(len(value))
		switch {
		case err != nil || value == "":
			return err
		case column > maxColumns:
			return fmt.Errorf("a row has more than %d cells, which is the limit", maxColumns)
		case size > r.book.room:
			return archive.ErrTooLarge
		}
		cells = append(cells, make([]string, int(first)-len(cells))...)
		for range copies {
			cells = append(cells, value)
		}
		return nil
	}, nil)
	return cells, err
}

// value prefers what a cell stores to what it shows, except for an error such as #DIV/0!, which stores 0.
func (r *odsReader) value(cell xml.StartElement) (string, error) {
	var text strings.Builder
	err := r.children(func(tag xml.StartElement) error {
		if tag.Name.Local != "p" { // a comment or a drawing
			return nil
		}
		if text.Len() > 0 {
			text.WriteByte('\n')
		}
		return r.paragraph(&text)
	}, nil)
	shown := text.String()
	if strings.HasPrefix(shown, "#") && !strings.HasPrefix(shown, "##") && attribute(cell, "formula") != "" {
		return shown, err
	}
	return cmp.Or(attribute(cell, "value"), attribute(cell, "date-value"), attribute(cell, "boolean-value"),
		attribute(cell, "string-value"), shown), err
}

func (r *odsReader) paragraph(text *strings.Builder) error {
	return r.children(func(tag xml.StartElement) error {
		switch tag.Name.Local {
		case "s":
			spaces := repeats(tag, "c")
			if int64(text.Len())+spaces > maxCell {
				return fmt.Errorf("a cell has more than %d characters, which is the limit", maxCell)
			}
			text.WriteString(strings.Repeat(" ", int(spaces)))
		case "tab":
			text.WriteByte('\t')
		case "line-break":
			text.WriteByte('\n')
		case "span", "a":
			return r.paragraph(text)
		}
		return nil
	}, func(piece []byte) { text.Write(piece) })
}
