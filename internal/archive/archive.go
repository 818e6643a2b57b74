// Package archive takes files out of gzip and zip, within a limit of size.
package archive

import (
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"larkspur/internal/memory"
)

// ErrTooLarge is returned where the content would pass the limit.
var ErrTooLarge = fmt.Errorf("the file holds more than %d MB, which is the limit; in the terminal, --limits off lifts it", Limit(false)>>20)

// Limit returns the bytes that a file may hold once it is unpacked.
func Limit(lifted bool) int64 {
	if lifted {
		return 1 << 40
	}
	return memory.Budget(256 << 20)
}

// SheetsComment marks a zip of CSV files that were a workbook's sheets. The workbook's format follows it.
const SheetsComment = "sheets of a workbook: "

// The formats of workbooks: Excel's and OpenDocument's.
const (
	XLSX = "xlsx"
	ODS  = "ods"
)

// File is a file's name and content.
type File struct{ Name, Content string }

// Bundle is what a file held: itself, or the files of its archive.
type Bundle struct {
	Files []File
	// Workbook is set where the one file is a workbook, left unopened.
	Workbook bool
	// Sheets is set where the files are a workbook's sheets.
	Sheets bool
	// Format is that of the workbook, in either case.
	Format string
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
		return o.workbooks[0], err
	}
	return o.Bundle, err
}

type opener struct {
	Bundle
	workbooks []Bundle
	room      int64
}

const (
	// MaxFiles is the most files that an archive may hold.
	MaxFiles  = 1000
	maxLayers = 4
	// bestRatio is the most that deflate can shrink anything.
	bestRatio = 1032
)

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
		content, total, err := o.expand(untilPadding{reader}, size)
		if err != nil || total <= size {
			o.room -= total
			return content, err
		}
		size = total
	}
}

// untilPadding takes what follows the last member for padding, as the gzip command does.
type untilPadding struct{ *gzip.Reader }

func (r untilPadding) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if errors.Is(err, gzip.ErrHeader) {
		err = io.EOF
	}
	return n, err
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
