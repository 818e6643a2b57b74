//go:build js && wasm

// Package typed copies whole typed arrays between JavaScript and Go, which is
// far faster than crossing once for each element.
package typed

import (
	"syscall/js"
	"unsafe"
)

// FromJS returns a typed array's bytes as values of T, which must hold no pointers.
func FromJS[T any](array js.Value) []T {
	var one T
	values := make([]T, array.Get("byteLength").Int()/int(unsafe.Sizeof(one)))
	js.CopyBytesToGo(bytesOf(values), byteView(array))
	return values
}

// ToJS returns the values as a typed array of the named class, such as "Int32Array".
func ToJS[T any](class string, values []T) js.Value {
	array := js.Global().Get(class).New(len(values))
	js.CopyBytesToJS(byteView(array), bytesOf(values))
	return array
}

func byteView(array js.Value) js.Value {
	return js.Global().Get("Uint8Array").New(array.Get("buffer"), array.Get("byteOffset"), array.Get("byteLength"))
}

func bytesOf[T any](values []T) []byte {
	var one T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(one)))
}
