package archive_test

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"hash/crc32"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"larkspur/internal/archive"
)

// rawZip writes copies of one member under a header that need not be true.
func rawZip(t *testing.T, header zip.FileHeader, packed []byte, copies int) string {
	t.Helper()
	var file bytes.Buffer
	out := zip.NewWriter(&file)
	for i := range copies {
		numbered := header
		numbered.Name, numbered.CompressedSize64 = header.Name+strconv.Itoa(i), uint64(len(packed))
		member, err := out.CreateRaw(&numbered)
		if err == nil {
			_, err = member.Write(packed)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := out.Close(); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestZipsAreRefusedCheaply(t *testing.T) {
	const limit = 64 << 20
	zeros := make([]byte, 16<<20)
	var deflated bytes.Buffer
	packer, _ := flate.NewWriter(&deflated, flate.BestSpeed)
	_, _ = packer.Write(zeros)
	_ = packer.Close()
	declaring := func(size uint64) zip.FileHeader {
		return zip.FileHeader{Name: "a", Method: zip.Deflate, UncompressedSize64: size, CRC32: crc32.ChecksumIEEE(zeros)}
	}
	for what, c := range map[string]struct{ file, says string }{
		"too large together":      {rawZip(t, declaring(16<<20), deflated.Bytes(), 5), "256 MB"},
		"past any integer":        {rawZip(t, declaring(1<<63+5), deflated.Bytes(), 1), "256 MB"},
		"larger than it declares": {rawZip(t, declaring(10), deflated.Bytes(), 1), "damaged"},
		"far smaller than it":     {rawZip(t, declaring(60<<20), []byte{3, 0}, 1), "damaged"},
		"too many files":          {rawZip(t, zip.FileHeader{Name: "a"}, nil, 1001), "1000 files"},
		"a vast directory":        {rawZip(t, zip.FileHeader{Name: "._"}, nil, 60_000), "1000 files"},
		"a password":              {rawZip(t, zip.FileHeader{Name: "a", Flags: 1}, nil, 1), "password"},
		"another method":          {rawZip(t, zip.FileHeader{Name: "a", Method: 14}, nil, 1), "other than deflate"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := archive.Open(archive.File{Content: c.file}, limit)
		runtime.ReadMemStats(&after)
		if err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s: got %v, want %q", what, err, c.says)
		}
		if used := after.TotalAlloc - before.TotalAlloc; used > 2<<20 {
			t.Errorf("%s: refusing it took %d bytes", what, used)
		}
	}
}
