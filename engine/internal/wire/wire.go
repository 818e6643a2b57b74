// Package wire turns values into bytes and back, for another thread or a later
// time of the same program. One function for each type does both, so the two
// directions cannot differ.
package wire

import (
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"unsafe"
)

// Wire is a message that is being written or read: a series of arrays, each
// after its length in bytes. Numbers go as they lie in memory.
type Wire struct {
	message []byte
	reading bool
	broken  bool
	shared  []any // see Pointer
}

// Encode returns the message of a value.
func Encode[T any](value T, carry func(*Wire, *T)) []byte {
	w := new(Wire)
	carry(w, &value)
	return w.message
}

// Decode reads a message into a value, and reports whether it was whole.
func Decode[T any](message []byte, value *T, carry func(*Wire, *T)) bool {
	w := &Wire{message: message, reading: true}
	carry(w, value)
	return !w.broken
}

// Reading reports that values come from the message, and do not go into it.
func (w *Wire) Reading() bool { return w.reading }

func (w *Wire) require(ok bool) { w.broken = w.broken || !ok }

type scalar interface {
	~bool | ~uint8 | ~int32 | ~int | ~int64 | ~uint64 | ~float64
}

// Array carries a slice. From a broken message it reads nothing.
func Array[S ~[]T, T scalar](w *Wire, values *S) {
	if !w.reading {
		data := bytesOf(*values)
		w.message = append(binary.LittleEndian.AppendUint32(w.message, uint32(len(data))), data...)
		return
	}
	w.require(len(w.message) >= 4 && int64(binary.LittleEndian.Uint32(w.message)) <= int64(len(w.message)-4))
	if w.broken {
		return
	}
	size := int(binary.LittleEndian.Uint32(w.message))
	*values = make(S, size/int(unsafe.Sizeof(*new(T))))
	copy(bytesOf(*values), w.message[4:])
	w.message = w.message[4+size:]
}

// Number carries some numbers or truth values.
func Number[T scalar](w *Wire, numbers ...*T) {
	for _, number := range numbers {
		one := []T{*number}
		Array(w, &one)
		w.require(len(one) == 1)
		if w.reading && !w.broken {
			*number = one[0]
		}
	}
}

// List carries a slice of values that each take at least one array.
func List[S ~[]T, T any](w *Wire, values *S, carry func(*Wire, *T)) {
	count := len(*values)
	Number(w, &count)
	if w.reading {
		w.require(count >= 0 && count <= len(w.message))
		if w.broken {
			return
		}
		*values = make(S, count)
	}
	for i := range *values {
		carry(w, &(*values)[i])
	}
}

// Pointer carries a value that may be nil, or that several places share. It is
// written once, and they share it again when they are read.
func Pointer[T any](w *Wire, pointer **T, carry func(*Wire, *T)) {
	place := slices.Index(w.shared, any(*pointer))
	switch {
	case *pointer == nil:
		place = -1
	case place < 0:
		place = len(w.shared)
	}
	Number(w, &place)
	if w.reading {
		*pointer = pointerAt[T](w, place)
	}
	if *pointer != nil && place == len(w.shared) {
		w.shared = append(w.shared, *pointer)
		carry(w, *pointer)
	}
}

// pointerAt returns the value that was read at a place, or a new one for the next place.
func pointerAt[T any](w *Wire, place int) *T {
	w.require(place <= len(w.shared))
	switch {
	case w.broken || place < 0:
		return nil
	case place == len(w.shared):
		return new(T)
	}
	shared, same := w.shared[place].(*T)
	w.require(same)
	return shared
}

// Source carries the state of a source of random numbers.
func Source(w *Wire, source *rand.PCG) {
	state, _ := source.MarshalBinary() // it cannot fail
	Array(w, &state)
	w.require(source.UnmarshalBinary(state) == nil)
}

func bytesOf[S ~[]T, T scalar](values S) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(*new(T))))
}
