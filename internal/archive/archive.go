// Package archive takes files out of gzip and zip, within a limit of size.
package archive

import (
	"archive/zip"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// ErrTooLarge is returned where the content would pass the limit.
var ErrTooLarge = errors.New("the file holds more than 256 MB, which is the limit; in the terminal, --limits off lifts it")

// Limit returns the bytes that a file may hold once it is unpacked.
func Limit(lifted bool) int64 {
	if lifted {
		return 1 << 40
	}
	return 256 << 20
}

// SheetsComment marks a zip of CSV files that were a workbook's sheets.
const SheetsComment = "sheets of a workbook"

// File is a file's name and content.
type File struct{ Name, Content string }

// Bundle is what a file held: itself, or the files of its archive.
type Bundle struct {
	Files []File
	// Workbook is set where the one file is an Excel workbook, left unopened.
	Workbook bool
	// Sheets is set where the files are a workbook's sheets.
	Sheets bool
}

// Open unwraps a file until it is no archive. All layers together may expand
// to limit bytes.
func Open(file File, limit int64) (Bundle, error) {
	if int64(len(file.Content)) > limit {
		return Bundle{}, ErrTooLarge
	}
	o := opener{room: limit}
	err := o.open(file, 0)
	if len(o.workbooks) > 0 && len(o.Files) == 0 {
		return Bundle{Files: o.workbooks[:1], Workbook: true}, err
	}
	return o.Bundle, err
}

type opener struct {
	Bundle
	workbooks []File
	room      int64
}

const maxLayers, maxFiles = 4, 1000

func (o *opener) open(file File, layer int) error {
	gzipped := strings.HasPrefix(file.Content, "\x1f\x8b")
	zipped := strings.HasPrefix(file.Content, "PK\x03\x04") || strings.HasPrefix(file.Content, "PK\x05\x06")
	switch {
	case !gzipped && !zipped:
		o.Files = append(o.Files, file)
		return nil
	case layer == maxLayers:
		return fmt.Errorf("the archives are nested more than %d deep, which is the limit", maxLayers)
	case zipped:
		return o.unzip(file, layer)
	}
	content, err := o.gunzip(file.Content)
	if err != nil {
		return damaged("gzip", err)
	}
	if strings.EqualFold(path.Ext(file.Name), ".gz") {
		file.Name = file.Name[:len(file.Name)-len(".gz")]
	}
	return o.open(File{file.Name, content}, layer+1)
}

func damaged(kind string, err error) error {
	if errors.Is(err, ErrTooLarge) {
		return err
	}
	return fmt.Errorf("the %s file is damaged or was cut short (%w)", kind, err)
}

// gunzip trusts the size in the trailer only as a first guess: it counts
// modulo 4 GB, and only the last of several members.
func (o *opener) gunzip(packed string) (string, error) {
	const bestRatio = 1032 // of deflate
	var trailer [4]byte
	copy(trailer[:], packed[max(0, len(packed)-len(trailer)):])
	size := int64(binary.LittleEndian.Uint32(trailer[:]))
	if size > o.room || size > bestRatio*int64(len(packed)) {
		size = 0
	}
	for {
		reader, err := gzip.NewReader(strings.NewReader(packed))
		if err != nil {
			return "", err
		}
		content, total, err := o.expand(reader, size)
		if err != nil || total <= size {
			o.room -= total
			return content, err
		}
		size = total
	}
}

// expand keeps the first size bytes and only counts the rest, so that content
// past the limit costs no memory.
func (o *opener) expand(reader io.Reader, size int64) (content string, total int64, err error) {
	var kept strings.Builder
	kept.Grow(int(size))
	if total, err = io.Copy(&kept, io.LimitReader(reader, size)); err != nil {
		return "", 0, err
	}
	rest, err := io.Copy(io.Discard, io.LimitReader(reader, o.room-total+1))
	if total += rest; total > o.room {
		err = ErrTooLarge
	}
	return kept.String(), total, err
}

func (o *opener) unzip(file File, layer int) error {
	reader, err := zip.NewReader(strings.NewReader(file.Content), int64(len(file.Content)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return damaged("zip", err)
	}
	members := slices.DeleteFunc(reader.File, isClutter)
	if err := o.admit(members); err != nil {
		return err
	}
	if slices.ContainsFunc(members, func(f *zip.File) bool { return strings.HasPrefix(f.Name, "xl/workbook.") }) {
		o.workbooks = append(o.workbooks, file)
		return nil
	}
	o.Sheets = reader.Comment == SheetsComment
	for _, member := range members {
		content, err := o.extract(member)
		if err != nil {
			return damaged("zip", err)
		}
		if err := o.open(File{member.Name, content}, layer+1); err != nil {
			return err
		}
	}
	return nil
}

// admit goes by the declared sizes, to which archive/zip holds each member.
func (o *opener) admit(members []*zip.File) error {
	if len(members)+len(o.Files) > maxFiles {
		return fmt.Errorf("the archive holds more than %d files, which is the limit", maxFiles)
	}
	room := uint64(o.room)
	for _, member := range members {
		switch {
		case member.Flags&1 != 0:
			return errors.New("the zip file has a password; unpack it first")
		case member.Name == "content.xml" || member.Name == "word/document.xml" || member.Name == "Index/Document.iwa":
			return errors.New("this office document cannot be read; save its table as CSV or .xlsx")
		case member.UncompressedSize64 > room:
			return ErrTooLarge
		}
		room -= member.UncompressedSize64
	}
	return nil
}

func (o *opener) extract(member *zip.File) (string, error) {
	reader, err := member.Open()
	if err != nil {
		return "", err
	}
	content, total, err := o.expand(reader, min(int64(member.UncompressedSize64), o.room))
	o.room -= total
	return content, errors.Join(err, reader.Close())
}

// isClutter picks out folders and what operating systems add to an archive.
func isClutter(f *zip.File) bool {
	base := path.Base(f.Name)
	return strings.HasSuffix(f.Name, "/") || strings.HasPrefix(f.Name, "__MACOSX/") ||
		strings.HasPrefix(base, "._") || base == ".DS_Store" || base == "Thumbs.db"
}
