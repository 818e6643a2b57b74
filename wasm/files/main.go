//go:build js && wasm

// Command files reads and writes files in a browser's worker.
package main

import (
	"larkspur/wasm/internal/bridge"
	"larkspur/wasm/internal/protocol/files"
)

func main() { bridge.Serve(files.Call) }
