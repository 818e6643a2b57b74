//go:build js && wasm

package main

import (
	"fmt"
	"syscall/js"

	"larkspur/graph"
	"larkspur/wasm/internal/protocol"
	"larkspur/wasm/internal/typed"
)

func arraysFromJS(object js.Value) protocol.Arrays {
	arrays := protocol.Arrays{}
	names := js.Global().Get("Object").Call("keys", object)
	for i := range names.Length() {
		name := names.Index(i).String()
		switch array := object.Get(name); array.Get("constructor").Get("name").String() {
		case "Int32Array":
			arrays[name] = typed.FromJS[int32](array)
		case "Float32Array":
			arrays[name] = typed.FromJS[float32](array)
		case "Float64Array":
			arrays[name] = typed.FromJS[float64](array)
		default:
			arrays[name] = typed.FromJS[byte](array)
		}
	}
	return arrays
}

func arraysToJS(arrays protocol.Arrays) js.Value {
	object := js.Global().Get("Object").New()
	for name, values := range arrays {
		switch values := values.(type) {
		case []byte:
			object.Set(name, typed.ToJS("Uint8Array", values))
		case []int32:
			object.Set(name, typed.ToJS("Int32Array", values))
		case graph.Partition:
			object.Set(name, typed.ToJS("Int32Array", values))
		case []float32:
			object.Set(name, typed.ToJS("Float32Array", values))
		case []float64:
			object.Set(name, typed.ToJS("Float64Array", values))
		default:
			panic(fmt.Sprintf("%s is a %T, which is no typed array", name, values))
		}
	}
	return object
}
