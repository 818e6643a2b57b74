package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"larkspur/graph"
)

// rounding is how far above a listed record, which has six places, a Q must be to beat it.
const rounding = 5e-7

func (b *bench) records() error {
	const near = 0.0002
	heading(fmt.Sprintf("%g s in WebAssembly on one thread, median of %d seeds", b.long, b.seeds),
		"best seen before", "Q", "difference", "within 0.0002 after")
	for _, n := range b.networks {
		made, err := b.measure(n, task{Tool: "larkspur", Method: "memetic", Threads: 1, Seconds: b.long})
		if err != nil {
			return err
		}
		q := made[0].median(run.final)
		row(n.name, quality(n.record), quality(q), fmt.Sprintf("%+.6f", math.Round(q*1e6)/1e6-n.record),
			duration(made[0].reaches(n.record-near)))
	}
	return nil
}

// keep writes a partition that beats both the network's record and the one kept so far.
func (b *bench) keep(n *network, p point) error {
	if b.kept == "" || !(p.value > n.record+rounding) {
		return nil
	}
	path := filepath.Join(b.kept, n.name+".txt.gz")
	if former, _, err := readKept(path); err == nil && former >= p.value-1e-9 {
		return nil
	} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	text := fmt.Appendf(nil, "%.9f\n", p.value)
	for _, community := range p.Membership.Canonical() {
		text = fmt.Appendln(text, community)
	}
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write(text)
	return errors.Join(err, writer.Close(), os.WriteFile(path, packed.Bytes(), 0o644))
}

// readKept reads Q from the first line, then each node's community.
func readKept(path string) (modularity float64, membership graph.Partition, err error) {
	packed, err := os.ReadFile(path)
	if err != nil {
		return 0, nil, err
	}
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, nil, err
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		return 0, nil, err
	}
	first, rest, _ := strings.Cut(string(text), "\n")
	for line := range strings.FieldsSeq(rest) {
		community, err := strconv.ParseInt(line, 10, 32)
		if err != nil {
			return 0, nil, err
		}
		membership = append(membership, int32(community))
	}
	modularity, err = strconv.ParseFloat(first, 64)
	return modularity, membership, err
}
