//go:build js && wasm

// Command lab runs experiments in a browser's worker.
package main

import (
	"larkspur/wasm/internal/bridge"
	"larkspur/wasm/internal/protocol/lab"
)

func main() { bridge.Serve(new(lab.Session).Call) }
