package main

import (
	"encoding/binary"
	"errors"
	"slices"
)

// From the WebAssembly specification, "Binary format".
const (
	headerSize  = 8
	dataSection = 11
	opI32Const  = 0x41
	opEnd       = 0x0b
)

var errUnknownLayout = errors.New("the WebAssembly is not laid out as Go's linker used to lay it out")

// joinSegments rewrites a module's data as one segment, which fills memory with the same bytes. Go's linker cuts the
// data at every run of zeros, into some 60,000 segments. Zeros cost gzip almost nothing while the segments' offsets
// do not compress, so joining them takes 6% off the download. On the way, edit may change those bytes.
func joinSegments(module []byte, edit func(memory []byte) error) ([]byte, error) {
	in := cursor{rest: module}
	out := slices.Clone(in.take(headerSize))
	for len(in.rest) > 0 && in.err == nil {
		id := in.number()
		content := in.take(in.number())
		if id == dataSection {
			memory, err := initialMemory(content)
			if err != nil {
				return nil, err
			}
			if err := edit(memory); err != nil {
				return nil, err
			}
			// One segment, for memory 0, at offset 0.
			content = appendSized([]byte{1, 0, opI32Const, 0, opEnd}, memory)
		}
		out = appendSized(append(out, byte(id)), content)
	}
	return out, in.err
}

// initialMemory returns memory as a data section leaves it.
func initialMemory(section []byte) ([]byte, error) {
	in := cursor{rest: section}
	var memory []byte
	for count := in.number(); count > 0 && in.err == nil; count-- {
		in.expect(0) // an active segment of memory 0
		in.expect(opI32Const)
		offset := in.number() // signed, but never negative
		in.expect(opEnd)
		data := in.take(in.number())
		memory = append(memory, make([]byte, max(0, offset+len(data)-len(memory)))...)
		copy(memory[offset:], data)
	}
	return memory, in.err
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}

// A cursor reads a module. After its first error it yields nothing.
type cursor struct {
	rest []byte
	err  error
}

func (c *cursor) fail() { c.rest, c.err = nil, errUnknownLayout }

// number reads an unsigned LEB128 number.
func (c *cursor) number() int {
	value, size := binary.Uvarint(c.rest)
	if size <= 0 || value >= 1<<31 {
		c.fail()
		return 0
	}
	c.rest = c.rest[size:]
	return int(value)
}

func (c *cursor) expect(value int) {
	if c.number() != value {
		c.fail()
	}
}

func (c *cursor) take(size int) []byte {
	if size > len(c.rest) {
		c.fail()
		return nil
	}
	taken := c.rest[:size]
	c.rest = c.rest[size:]
	return taken
}
