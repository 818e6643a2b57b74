package text

import (
	"errors"
	"slices"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
	"larkspur/internal/archive"
)

// Unpack returns the files within any archives, or else the file itself.
func Unpack(data []byte, name string, c report.Choices) (archive.Bundle, error) {
	limit := archive.Limit(c.Limits == report.LimitsOff)
	if int64(len(data)) > limit {
		return archive.Bundle{}, report.Refuse(0, "%v", archive.ErrTooLarge)
	}
	bundle, err := archive.Open(archive.File{Name: name, Content: string(data)}, limit)
	switch {
	case err != nil:
		return bundle, report.Refuse(0, "%v", err)
	case bundle.Workbook:
		return bundle, ErrWorkbook
	case len(bundle.Files) > 1:
		bundle.Files = slices.DeleteFunc(bundle.Files, func(f archive.File) bool { return scan.Trim(f.Content) == "" })
	}
	if len(bundle.Files) == 0 {
		return bundle, report.Refuse(0, "the archive or workbook is empty, so it has no edges")
	}
	return bundle, nil
}

// ErrWorkbook is returned for an .xlsx or .ods workbook, whose reader is a large
// library that is kept out of this package.
var ErrWorkbook = errors.New("this is a workbook; save its sheet as CSV")
