package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"

	"github.com/andybalholm/brotli"
)

// An effort is how hard a build compresses.
type effort struct {
	gzip, brotli int  // the levels
	reuse        bool // whether a compressed file that dist/ holds already will do
}

var (
	quick = effort{gzip: 6, brotli: 5, reuse: true}
	best  = effort{gzip: gzip.BestCompression, brotli: brotli.BestCompression}
)

func (e effort) gzipWriter(w io.Writer) (io.WriteCloser, error) {
	return gzip.NewWriterLevel(w, e.gzip)
}

func (e effort) brotliWriter(w io.Writer) (io.WriteCloser, error) {
	return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: e.brotli, LGWin: 24}), nil
}

// addBinary adds a program's WebAssembly in three forms. Many hosts compress nothing, so browsers fetch a compressed
// form and unpack it themselves; the plain one serves on hosts that refuse the others.
func (s *site) addBinary(name string, binary []byte) error {
	plain := s.addHashed(name, binary)
	s.assets[name] = plain + ".gz"
	return errors.Join(
		s.addCompressed(plain+".gz", binary, s.effort.gzipWriter),
		s.addCompressed(plain+".br", binary, s.effort.brotliWriter),
	)
}

// addCompressed adds data under a hashed name, so a file of that name in dist/ has the same content.
func (s *site) addCompressed(name string, data []byte, compressor func(io.Writer) (io.WriteCloser, error)) error {
	if old, err := os.ReadFile(filepath.Join(distDir, name)); err == nil && s.effort.reuse {
		s.files[name] = old
		return nil
	}
	var packed bytes.Buffer
	w, err := compressor(&packed)
	if err != nil {
		return err
	}
	_, err = w.Write(data)
	err = errors.Join(err, w.Close())
	s.files[name] = packed.Bytes()
	return err
}
