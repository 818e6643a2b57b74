//go:build js && wasm

package bridge

import (
	"syscall/js"

	"larkspur/graph"
	"larkspur/wasm/internal/message"
	"larkspur/wasm/internal/typed"
)

func arraysFromJS(object js.Value) message.Arrays {
	arrays := message.Arrays{}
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

func arraysToJS(arrays message.Arrays) js.Value {
	object := js.Global().Get("Object").New()
	for name, values := range arrays {
		class := message.Class(values)
		switch values := values.(type) {
		case []byte:
			object.Set(name, typed.ToJS(class, values))
		case []int32:
			object.Set(name, typed.ToJS(class, values))
		case graph.Partition:
			object.Set(name, typed.ToJS(class, values))
		case []float32:
			object.Set(name, typed.ToJS(class, values))
		case []float64:
			object.Set(name, typed.ToJS(class, values))
		}
	}
	return object
}
