package sheets

import (
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
)

func readXLSX(content string, b *book) (err error) {
	defer func() {
		// A library that parses XML into many indexed lists may trip on a damaged file.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("%v", fault)
		}
	}()
	// Equal limits keep excelize from temporary files, which a browser does not have.
	file, err := excelize.OpenReader(strings.NewReader(content),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: b.room, UnzipXMLSizeLimit: b.room})
	if err != nil {
		return err
	}
	defer file.Close()
	for _, name := range file.GetSheetList() {
		if err := copySheet(file, name, b); err != nil {
			return fmt.Errorf("sheet %q: %w", name, err)
		}
	}
	return nil
}

func copySheet(file *excelize.File, name string, b *book) error {
	shown, _ := file.GetSheetVisible(name)
	if err := b.addSheet(name, !shown); err != nil {
		return err
	}
	rows, err := file.Rows(name)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		if err := b.addRows(cells, 1); err != nil {
			return err
		}
	}
	return rows.Error()
}
