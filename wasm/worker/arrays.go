//go:build js && wasm

package main

import (
	"fmt"
	"syscall/js"
	"unsafe"

	"larkspur/graph"
	"larkspur/internal/protocol"
)

type element interface {
	byte | int32 | float32 | float64
}

func arraysFromJS(object js.Value) protocol.Arrays {
	arrays := protocol.Arrays{}
	names := js.Global().Get("Object").Call("keys", object)
	for i := range names.Length() {
		name := names.Index(i).String()
		switch typed := object.Get(name); typed.Get("constructor").Get("name").String() {
		case "Int32Array":
			arrays[name] = fromJS[int32](typed)
		case "Float32Array":
			arrays[name] = fromJS[float32](typed)
		case "Float64Array":
			arrays[name] = fromJS[float64](typed)
		default:
			arrays[name] = fromJS[byte](typed)
		}
	}
	return arrays
}

func arraysToJS(arrays protocol.Arrays) js.Value {
	object := js.Global().Get("Object").New()
	for name, values := range arrays {
		switch values := values.(type) {
		case []byte:
			object.Set(name, toJS("Uint8Array", values))
		case []int32:
			object.Set(name, toJS("Int32Array", values))
		case graph.Partition:
			object.Set(name, toJS("Int32Array", values))
		case []float32:
			object.Set(name, toJS("Float32Array", values))
		case []float64:
			object.Set(name, toJS("Float64Array", values))
		default:
			panic(fmt.Sprintf("%s is a %T, which is no typed array", name, values))
		}
	}
	return object
}

func fromJS[T element](typed js.Value) []T {
	values := make([]T, typed.Length())
	js.CopyBytesToGo(bytesOf(values), byteView(typed))
	return values
}

func toJS[T element](class string, values []T) js.Value {
	typed := js.Global().Get(class).New(len(values))
	js.CopyBytesToJS(byteView(typed), bytesOf(values))
	return typed
}

func byteView(typed js.Value) js.Value {
	return js.Global().Get("Uint8Array").New(typed.Get("buffer"), typed.Get("byteOffset"), typed.Get("byteLength"))
}

func bytesOf[T element](values []T) []byte {
	var one T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(one)))
}
