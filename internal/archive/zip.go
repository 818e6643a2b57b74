package archive

import (
	"compress/flate"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"path"
	"slices"
	"strings"
)

// This file reads a zip's directory itself: archive/zip would bring the
// compressor and much of package time into the worker's download.

// member is an entry of the directory.
type member struct {
	name                       string
	flags, method, checksum    uint64
	packedSize, size, headerAt uint64
}

var errDirectory = errors.New("its directory cannot be read")

// record is a stretch of a zip file. What lies outside it reads as empty, or as 0.
type record string

func (r record) slice(at, length uint64) record {
	if at > uint64(len(r)) || length > uint64(len(r))-at {
		return ""
	}
	return r[at : at+length]
}

func (r record) from(at uint64) record { return r[min(at, uint64(len(r))):] }

func (r record) number(at, length uint64) (value uint64) {
	for i, b := range []byte(r.slice(at, length)) {
		value |= uint64(b) << (8 * i)
	}
	return value
}

func (r record) is(signature string) bool { return strings.HasPrefix(string(r), signature) }

// directory lists a zip's files, without the clutter, and returns its comment.
func directory(zip record) (members []member, comment string, err error) {
	at := strings.LastIndex(string(zip), "PK\x05\x06")
	if at < 0 {
		return nil, "", errDirectory
	}
	end := zip[at:]
	count, start := end.number(10, 2), end.number(16, 4)
	if locator := zip[max(0, at-20):]; locator.is("PK\x06\x07") { // Zip64
		wide := zip.from(locator.number(8, 8))
		count, start = wide.number(32, 8), wide.number(48, 8)
	}
	entry := zip.from(start)
	for range count {
		if !entry.is("PK\x01\x02") {
			return nil, "", errDirectory
		}
		nameLength, extraLength := entry.number(28, 2), entry.number(30, 2)
		m := member{
			name: string(entry.slice(46, nameLength)), flags: entry.number(8, 2), method: entry.number(10, 2), checksum: entry.number(16, 4),
			packedSize: entry.number(20, 4), size: entry.number(24, 4), headerAt: entry.number(42, 4),
		}
		if m.widen(entry.slice(46+nameLength, extraLength)); !m.isClutter() && len(members) <= maxFiles {
			members = append(members, m)
		}
		entry = entry.from(46 + nameLength + extraLength + entry.number(32, 2))
	}
	return members, string(end.slice(22, end.number(20, 2))), nil
}

// widen takes from the Zip64 field the numbers that the entry leaves to it.
func (m *member) widen(extra record) {
	for len(extra) > 0 && extra.number(0, 2) != 1 {
		extra = extra.from(4 + extra.number(2, 2))
	}
	at := uint64(4)
	for _, value := range []*uint64{&m.size, &m.packedSize, &m.headerAt} {
		if *value == 0xffffffff && len(extra) > 0 {
			*value, at = extra.number(at, 8), at+8
		}
	}
}

// isClutter picks out folders and what operating systems add to an archive.
func (m *member) isClutter() bool {
	base := path.Base(m.name)
	return strings.HasSuffix(m.name, "/") || strings.HasPrefix(m.name, "__MACOSX/") ||
		strings.HasPrefix(base, "._") || base == ".DS_Store" || base == "Thumbs.db"
}

func (o *opener) unzip(file File, layer int) error {
	members, comment, err := directory(record(file.Content))
	if err != nil {
		return damaged("zip", err)
	}
	if err := o.admit(members); err != nil {
		return err
	}
	if slices.ContainsFunc(members, func(m member) bool { return strings.HasPrefix(m.name, "xl/workbook.") }) {
		o.workbooks = append(o.workbooks, file)
		return nil
	}
	o.Sheets = comment == SheetsComment
	for _, m := range members {
		content, err := o.extract(record(file.Content), m)
		if err != nil {
			return damaged("zip", err)
		}
		if err := o.open(File{strings.ToValidUTF8(m.name, "_"), content}, layer+1); err != nil {
			return err
		}
	}
	return nil
}

const stored, deflated = 0, 8

// admit goes by the declared sizes, to which extract holds each member.
func (o *opener) admit(members []member) error {
	if len(members)+len(o.Files) > maxFiles {
		return fmt.Errorf("the archive holds more than %d files, which is the limit", maxFiles)
	}
	room := uint64(o.room)
	for _, m := range members {
		switch {
		case m.flags&1 != 0:
			return errors.New("the zip file has a password; unpack it first")
		case m.method != stored && m.method != deflated:
			return errors.New("the zip file is packed by a method other than deflate; unpack it first")
		case m.name == "content.xml" || m.name == "word/document.xml" || m.name == "Index/Document.iwa":
			return errors.New("this office document cannot be read; save its table as CSV or .xlsx")
		case m.size > room:
			return ErrTooLarge
		}
		room -= m.size
	}
	return nil
}

func (o *opener) extract(zip record, m member) (string, error) {
	header := zip.from(m.headerAt)
	packed := header.slice(30+header.number(26, 2)+header.number(28, 2), m.packedSize)
	var reader io.Reader = strings.NewReader(string(packed))
	if m.method == deflated {
		reader = flate.NewReader(reader)
	}
	checksum := crc32.NewIEEE()
	reader = io.TeeReader(io.LimitReader(reader, int64(m.size)+1), checksum)
	content, total, err := o.expand(reader, min(int64(m.size), o.room, bestRatio*int64(len(packed))))
	o.room -= total
	if err == nil && (uint64(len(content)) != m.size || uint64(checksum.Sum32()) != m.checksum) {
		err = fmt.Errorf("%q does not match its checksum", m.name)
	}
	return content, err
}
