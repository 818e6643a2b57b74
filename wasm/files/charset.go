//go:build js && wasm

package main

import (
	"syscall/js"

	"larkspur/internal/charset"
	"larkspur/wasm/internal/typed"
)

func init() {
	charset.Multibyte = func(name, content string) (text string, ok bool) {
		defer func() { ok = recover() == nil }() // TextDecoder throws on a code page that it lacks
		return js.Global().Get("TextDecoder").New(name).Call("decode", typed.ToJS("Uint8Array", []byte(content))).String(), true
	}
}
