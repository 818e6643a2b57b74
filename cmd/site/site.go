package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

const (
	distDir  = "dist"
	cacheDir = ".cache/site"
)

// A site is the content of dist/, held in memory until every step has succeeded.
type site struct {
	files map[string][]byte // by slash-separated path within dist/
	// assets maps the name by which scripts ask for a file ("worker.wasm") to its path in files.
	assets map[string]string
	pages  map[string]string // as written, by path within dist/
	effort effort
}

func newSite() *site {
	return &site{files: map[string][]byte{}, assets: map[string]string{}, pages: map[string]string{}}
}

func build(effort effort) (*site, error) {
	s := newSite()
	s.effort = effort
	// Each step may embed the hashed names that the steps before it chose.
	for _, step := range []func() error{s.addPrograms, s.addSamples, s.addNotices, s.addPages, s.addServiceWorker, s.addBrotli} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	if err := writeFile(manifestFile, []byte(s.manifest("../../"+distDir+"/"))); err != nil {
		return nil, err
	}
	return s, s.write(distDir)
}

// addHashed adds a file under a name that tells its content, so that no cache can pair files of different builds.
func (s *site) addHashed(name string, data []byte) string {
	hashed := hashedName(name, data)
	s.files[hashed] = data
	return hashed
}

func hashedName(name string, data []byte) string {
	ext := path.Ext(name)
	return strings.TrimSuffix(name, ext) + "-" + digest(data) + ext
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return fmt.Sprintf("%x", sum[:5])
}

// write makes dir hold the site and nothing else.
func (s *site) write(dir string) error {
	for name, data := range s.files {
		if err := writeFile(filepath.Join(dir, name), data); err != nil {
			return err
		}
	}
	return fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if _, wanted := s.files[name]; err != nil || wanted || entry.IsDir() {
			return err
		}
		return os.Remove(filepath.Join(dir, name))
	})
}

// writeFile leaves an unchanged file alone, and never lets a server see half of a changed one.
func writeFile(name string, data []byte) error {
	if old, err := os.ReadFile(name); err == nil && bytes.Equal(old, data) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	if err := os.WriteFile(name+".part", data, 0o644); err != nil {
		return err
	}
	return os.Rename(name+".part", name)
}

// eachFile visits the files under dir in lexical order, by their slash-separated paths within it.
func eachFile(dir string, visit func(name string, data []byte) error) error {
	if !exists(dir) {
		return nil
	}
	root := os.DirFS(dir)
	return fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		return visit(name, data)
	})
}

func exists(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}
