package parallel

import (
	"encoding/binary"
	"unsafe"

	"larkspur/engine/internal/objective"
)

// Wire is a message that is being written or read: a series of arrays, each
// after its length in bytes. Both ends are the same program, so numbers go as
// they lie in memory.
type Wire struct {
	message []byte
	reading bool
	broken  bool
}

func reading(message []byte) *Wire { return &Wire{message: message, reading: true} }

func encode[T any](value T, carry func(*Wire, *T)) []byte {
	w := new(Wire)
	carry(w, &value)
	return w.message
}

func decode[T any](message []byte, carry func(*Wire, *T)) (value T, whole bool) {
	w := reading(message)
	carry(w, &value)
	return value, !w.broken
}

// Reading reports that values come from the message, and do not go into it.
func (w *Wire) Reading() bool { return w.reading }

// Require marks the message as broken unless ok.
func (w *Wire) Require(ok bool) { w.broken = w.broken || !ok }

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
	w.Require(len(w.message) >= 4 && int64(binary.LittleEndian.Uint32(w.message)) <= int64(len(w.message)-4))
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
		w.Require(len(one) == 1)
		if w.reading && !w.broken {
			*number = one[0]
		}
	}
}

// List carries a slice of values that each take at least one array.
func List[T any](w *Wire, values *[]T, carry func(*Wire, *T)) {
	count := len(*values)
	Number(w, &count)
	if w.reading {
		w.Require(count >= 0 && count <= len(w.message))
		if w.broken {
			return
		}
		*values = make([]T, count)
	}
	for i := range *values {
		carry(w, &(*values)[i])
	}
}

// Network carries a network with its objective, so that a worker needs neither
// the graph nor its names.
func Network(w *Wire, network **objective.Network) {
	if w.reading {
		*network = new(objective.Network)
	}
	n := *network
	Array(w, &n.Offsets)
	Array(w, &n.Targets)
	for _, values := range []*[]float64{&n.Weights, &n.Masses, &n.Extra, &n.ExtraScales} {
		Array(w, values)
	}
	Number(w, &n.Scale, &n.Volume, &n.Inside, &n.Constant, &n.Divisor)
	Number(w, &n.Flow, &n.Signed, &n.Connected, &n.FoldsLeaves)
}

func bytesOf[S ~[]T, T scalar](values S) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(*new(T))))
}
