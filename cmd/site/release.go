package main

import (
	"archive/zip"
	"bytes"
	"maps"
	"path/filepath"
	"slices"
	"time"
)

const releaseDir = "release"

// release writes the site as a zip and as a single page.
func release(s *site) error {
	for name, pack := range map[string]func() ([]byte, error){"larkspur-site.zip": s.zipped, "larkspur.html": s.singleFile} {
		data, err := pack()
		if err != nil {
			return err
		}
		if err := writeFile(filepath.Join(releaseDir, name), data); err != nil {
			return err
		}
	}
	return nil
}

// zipped has index.html at its top, where learning platforms that take a zip look for it.
func (s *site) zipped() ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	earliest := time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC) // a fixed date, so that equal builds give equal bytes
	for _, name := range slices.Sorted(maps.Keys(s.files)) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: earliest}
		header.SetMode(0o644)
		file, err := w.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(s.files[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return archive.Bytes(), err
}
