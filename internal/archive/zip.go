package archive

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// maxEntries bounds a zip's directory, folders and clutter included. Package
// zip reads all of it at once, into several times its size in memory.
const maxEntries = 50 * MaxFiles

var (
	errTooManyFiles = fmt.Errorf("the archive holds more than %d files, which is the limit", MaxFiles)
	errDocument     = errors.New("this office document cannot be read; save its table as CSV, .xlsx or .ods")
)

func (o *opener) unzip(file File, layer int) error {
	// Every entry starts with this mark, whereas the count that a zip declares can lie.
	if strings.Count(file.Content, "PK\x01\x02") > maxEntries {
		return errTooManyFiles
	}
	directory, err := zip.NewReader(strings.NewReader(file.Content), int64(len(file.Content)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is used as a path
		return damaged("zip", err)
	}
	members := slices.DeleteFunc(slices.Clone(directory.File), isClutter)
	if err := o.admit(members); err != nil {
		return err
	}
	switch format, err := officeFormat(members); {
	case err != nil:
		return err
	case format != "":
		o.workbooks = append(o.workbooks, Bundle{Files: []File{file}, Workbook: true, Format: format})
		return nil
	}
	if o.Format, o.Sheets = strings.CutPrefix(directory.Comment, SheetsComment); !o.Sheets {
		o.Format = ""
	}
	for _, member := range members {
		content, err := o.extract(member, int64(len(file.Content)))
		if err != nil {
			return damaged("zip", err)
		}
		if err := o.open(File{strings.ToValidUTF8(member.Name, "_"), content}, layer+1); err != nil {
			return err
		}
	}
	return nil
}

// isClutter picks out folders and what operating systems add to an archive.
func isClutter(member *zip.File) bool {
	base := path.Base(member.Name)
	return strings.HasSuffix(member.Name, "/") || strings.HasPrefix(member.Name, "__MACOSX/") ||
		strings.HasPrefix(base, "._") || base == ".DS_Store" || base == "Thumbs.db"
}

// admit goes by the declared sizes, to which package zip holds each member.
func (o *opener) admit(members []*zip.File) error {
	if len(members)+len(o.Files) > MaxFiles {
		return errTooManyFiles
	}
	room := uint64(o.room)
	for _, member := range members {
		switch {
		case member.Flags&1 != 0:
			return errors.New("the zip file has a password; unpack it first")
		case member.Method != zip.Store && member.Method != zip.Deflate:
			return errors.New("the zip file is packed by a method other than deflate; unpack it first")
		case member.UncompressedSize64 > room:
			return ErrTooLarge
		}
		room -= member.UncompressedSize64
	}
	return nil
}

// officeFormat returns XLSX or ODS for a workbook, and "" for a zip of ordinary files.
func officeFormat(members []*zip.File) (string, error) {
	for _, member := range members {
		switch name := member.Name; {
		case strings.HasPrefix(name, "xl/workbook."):
			return XLSX, nil
		case name == "mimetype" && strings.HasPrefix(startOf(member), "application/vnd.oasis.opendocument.spreadsheet"):
			return ODS, nil
		}
	}
	if slices.ContainsFunc(members, func(member *zip.File) bool {
		return member.Name == "content.xml" || member.Name == "word/document.xml" || member.Name == "Index/Document.iwa"
	}) {
		return "", errDocument
	}
	return "", nil
}

// startOf returns a member's first bytes, as far as they can be read.
func startOf(member *zip.File) string {
	reader, err := member.Open()
	if err != nil {
		return ""
	}
	defer reader.Close()
	start, _ := io.ReadAll(io.LimitReader(reader, 100))
	return string(start)
}

// extract sets aside no more memory than the member's packed bytes can fill, whatever size it declares.
func (o *opener) extract(member *zip.File, archiveSize int64) (string, error) {
	reader, err := member.Open()
	if err != nil {
		return "", err
	}
	defer reader.Close()
	packed := int64(min(member.CompressedSize64, uint64(archiveSize)))
	content, total, err := o.expand(reader, min(int64(member.UncompressedSize64), o.room, bestRatio*packed))
	o.room -= total
	if err == nil && uint64(len(content)) != member.UncompressedSize64 {
		err = fmt.Errorf("%q is not of the size that it declares", member.Name)
	}
	return content, err
}
