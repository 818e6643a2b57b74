//go:build js && wasm

// Command worker is the engine in a browser's worker.
package main

import (
	"syscall/js"

	"larkspur/wasm/internal/bridge"
	"larkspur/wasm/internal/protocol"
)

func main() {
	session := protocol.Session{Pool: newPool(js.Global().Get("larkspurPool"))}
	bridge.Serve(session.Call)
}
