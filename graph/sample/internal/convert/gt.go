package main

import (
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
)

// collected is a network of graph-tool's collection, its properties as text.
type collected struct {
	nodes          int
	edges          [][2]int
	nodeProperties map[string][]string
	edgeProperties map[string][]string
}

// header is the gt format's mark, version 1, little-endian.
const header = "⛾ gt\x01\x00"

// The gt format's codes for the types that the collection uses.
const (
	typeInt32        = 2
	typeDouble       = 4
	typeString       = 6
	typeDoubleVector = 11
)

// gtReader keeps its first error, and reads zeros after it.
type gtReader struct {
	source io.Reader
	err    error
}

func readGT(path string) (*collected, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	r := &gtReader{source: unzipped}
	if string(r.bytes(len(header))) != header {
		return nil, fmt.Errorf("%s is not a little-endian gt file", path)
	}
	r.text()   // a comment
	r.bytes(1) // whether edges are directed
	c := &collected{nodes: r.number(8)}
	c.edges = r.edges(c.nodes)
	properties := [3]map[string][]string{{}, {}, {}} // of the graph, its nodes, its edges
	for range r.number(8) {
		owner, name, kind := r.number(1), r.text(), r.number(1)
		for range [3]int{1, c.nodes, len(c.edges)}[owner] {
			properties[owner][name] = append(properties[owner][name], r.value(kind))
		}
	}
	c.nodeProperties, c.edgeProperties = properties[1], properties[2]
	return c, r.err
}

// edges reads adjacency lists, whose entries are as narrow as the nodes allow.
func (r *gtReader) edges(nodes int) (edges [][2]int) {
	width := 1
	for nodes >= 1<<(8*width) {
		width *= 2
	}
	for from := range nodes {
		for range r.number(8) {
			edges = append(edges, [2]int{from, r.number(width)})
		}
	}
	return edges
}

func (r *gtReader) value(kind int) string {
	switch kind {
	case typeInt32:
		return strconv.Itoa(r.number(4))
	case typeDouble:
		return strconv.FormatFloat(math.Float64frombits(binary.LittleEndian.Uint64(r.bytes(8))), 'g', -1, 64)
	case typeString:
		return r.text()
	case typeDoubleVector: // positions, which samples leave to the layout
		r.bytes(8 * r.number(8))
	default:
		r.err = fmt.Errorf("property type %d is not supported", kind)
	}
	return ""
}

func (r *gtReader) text() string { return string(r.bytes(r.number(8))) }

func (r *gtReader) number(width int) int {
	var padded [8]byte
	copy(padded[:], r.bytes(width))
	return int(binary.LittleEndian.Uint64(padded[:]))
}

func (r *gtReader) bytes(count int) []byte {
	data := make([]byte, count)
	if r.err == nil {
		_, r.err = io.ReadFull(r.source, data)
	}
	return data
}
