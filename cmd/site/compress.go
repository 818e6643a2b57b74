package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/andybalholm/brotli"
)

// An effort is how hard a build compresses.
type effort struct {
	gzip, brotli int  // the levels
	reuse        bool // whether a compressed file that dist/ holds already will do
}

var (
	quick = effort{gzip: 7, brotli: 5, reuse: true}
	best  = effort{gzip: gzip.BestCompression, brotli: brotli.BestCompression}
)

type compressor func(io.Writer) (io.WriteCloser, error)

func (e effort) gzipWriter(w io.Writer) (io.WriteCloser, error) {
	return gzip.NewWriterLevel(w, e.gzip)
}

func (e effort) brotliWriter(w io.Writer) (io.WriteCloser, error) {
	return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: e.brotli, LGWin: 24}), nil
}

// addBinary adds a program's WebAssembly. Many hosts compress nothing, so browsers fetch the gzipped form and unpack it
// themselves; the plain one serves on hosts that refuse that, or that send Brotli.
func (s *site) addBinary(name string, binary []byte) error {
	s.assets[name] = s.addHashed(name, binary) + ".gz"
	return s.addCompressed(s.assets[name], binary, s.effort.gzipWriter)
}

// addBrotli puts NAME.br beside each file that is not compressed, where hosts that serve Brotli look for it.
func (s *site) addBrotli() error {
	for _, name := range slices.Sorted(maps.Keys(s.files)) {
		var err error
		switch path.Ext(name) {
		case ".wasm":
			err = s.addCompressed(name+".br", s.files[name], s.effort.brotliWriter)
		case ".html", ".js", ".css", ".json":
			s.files[name+".br"], err = compress(s.files[name], s.effort.brotliWriter)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addCompressed adds data under a hashed name, so a file of that name in dist/ has the same content.
func (s *site) addCompressed(name string, data []byte, writer compressor) (err error) {
	if old, err := os.ReadFile(filepath.Join(distDir, name)); err == nil && s.effort.reuse {
		s.files[name] = old
		return nil
	}
	s.files[name], err = compress(data, writer)
	return err
}

func compress(data []byte, writer compressor) ([]byte, error) {
	var packed bytes.Buffer
	w, err := writer(&packed)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(data)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}
