// Package sheets turns an Excel workbook into a zip of CSV files, one for each
// sheet, which package format reads like any other archive. It stands apart so
// that excelize is linked only where a workbook is opened.
package sheets

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"larkspur/internal/archive"
)

// Convert takes a workbook, which may itself be gzipped or zipped. Cells are
// taken as stored, not as shown, so no weight is rounded.
func Convert(data []byte, limit int64) (converted []byte, err error) {
	defer func() {
		// A library that parses XML into many indexed lists may trip on a damaged file.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("%v", fault)
		}
		if err != nil {
			err = fmt.Errorf("the workbook cannot be read: %w", err)
		}
	}()
	bundle, err := archive.Open(archive.File{Content: string(data)}, limit)
	if err != nil {
		return nil, err
	}
	if !bundle.Workbook {
		return nil, errors.New("it has no sheets")
	}
	// Equal limits keep excelize from temporary files, which a browser does not have.
	book, err := excelize.OpenReader(strings.NewReader(bundle.Files[0].Content),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	return pack(book, limit)
}

func pack(book *excelize.File, limit int64) ([]byte, error) {
	var packed bytes.Buffer
	out := zip.NewWriter(&packed)
	for _, sheet := range visibleFirst(book) {
		file, err := out.CreateHeader(&zip.FileHeader{Name: sheet, Method: zip.Store})
		if err != nil {
			return nil, err
		}
		full := func() bool { return int64(packed.Len()) > limit }
		if err := copySheet(csv.NewWriter(file), book, sheet, full); err != nil {
			return nil, fmt.Errorf("sheet %q: %w", sheet, err)
		}
	}
	err := errors.Join(out.SetComment(archive.SheetsComment), out.Close())
	return packed.Bytes(), err
}

func visibleFirst(book *excelize.File) []string {
	var visible, hidden []string
	for _, sheet := range book.GetSheetList() {
		if shown, _ := book.GetSheetVisible(sheet); shown {
			visible = append(visible, sheet)
		} else {
			hidden = append(hidden, sheet)
		}
	}
	return append(visible, hidden...)
}

// copySheet keeps empty rows, so that a line of the CSV is a row of the sheet.
func copySheet(out *csv.Writer, book *excelize.File, sheet string, full func() bool) error {
	rows, err := book.Rows(sheet)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		if err := out.Write(cells); err != nil {
			return err
		}
		if full() {
			return archive.ErrTooLarge
		}
	}
	out.Flush()
	return errors.Join(rows.Error(), out.Error())
}
