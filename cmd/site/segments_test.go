package main

import (
	"bytes"
	"errors"
	"slices"
	"testing"
)

var (
	moduleStart = []byte{0, 'a', 's', 'm', 1, 0, 0, 0, 5, 3, 1, 0, 1} // the header, and one page of memory
	moduleEnd   = []byte{0, 2, 1, 'x'}                                // a custom section
)

func moduleWithData(section ...byte) []byte {
	return slices.Concat(moduleStart, []byte{dataSection, byte(len(section))}, section, moduleEnd)
}

func noEdit([]byte) error { return nil }

func TestJoinedSegmentsFillTheSameMemory(t *testing.T) {
	// Out of order, as the linker writes them.
	got, err := joinSegments(moduleWithData(2, 0, opI32Const, 5, opEnd, 2, 8, 9, 0, opI32Const, 1, opEnd, 1, 7), noEdit)
	want := moduleWithData(1, 0, opI32Const, 0, opEnd, 7, 0, 7, 0, 0, 0, 8, 9)
	if err != nil || !bytes.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestUnknownLayoutsAreRefused(t *testing.T) {
	for name, module := range map[string][]byte{
		"passive segment": moduleWithData(1, 1, 1, 7),
		"short segment":   moduleWithData(1, 0, opI32Const, 0, opEnd, 3, 7),
		"cut off":         moduleStart[:11],
	} {
		if _, err := joinSegments(module, noEdit); !errors.Is(err, errUnknownLayout) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
