package main

import (
	"errors"
	"os"
	"path/filepath"

	"larkspur/graph/sample"
)

// addSamples adds each sample as wasm/prepare has read it. The large ones also go in as the files that they are, which
// other pages may link to.
func (s *site) addSamples() error {
	dir, err := prepareSamples()
	if err != nil {
		return err
	}
	for _, each := range sample.All() {
		name := "samples/" + each.Name + ".json"
		data, err := os.ReadFile(filepath.Join(dir, each.Name+".json"))
		if err != nil {
			return err
		}
		if !each.Large {
			s.assets[name] = s.addHashed(name, data)
			continue
		}
		s.assets[name] = hashedName(name, data) + ".gz"
		if err := s.addCompressed(s.assets[name], data, s.effort.gzipWriter); err != nil {
			return err
		}
		s.files["samples/"+each.File], _ = sample.LargeData(each.Name)
	}
	return nil
}

// prepareSamples runs wasm/prepare unless this very program has run before, and returns the folder of its output.
func prepareSamples() (string, error) {
	const program, outputs = cacheDir + "/programs/prepare.exe", cacheDir + "/samples"
	if _, err := run(nil, "go", append(goBuild(program), "./wasm/prepare")...); err != nil {
		return "", err
	}
	binary, err := os.ReadFile(program)
	if err != nil {
		return "", err
	}
	dir := filepath.Join(outputs, digest(binary))
	if exists(dir) {
		return dir, nil
	}
	unfinished := dir + ".part"
	if err := errors.Join(os.RemoveAll(outputs), os.MkdirAll(unfinished, 0o755)); err != nil {
		return "", err
	}
	if _, err := run(nil, program, unfinished); err != nil {
		return "", err
	}
	return dir, os.Rename(unfinished, dir)
}
