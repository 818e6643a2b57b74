//go:build js && wasm

// Command workbook opens workbooks in a browser's worker. Its one operation
// turns the array "bytes" into an archive of the sheets.
package main

import (
	"larkspur/internal/archive"
	"larkspur/internal/workbook/sheets"
	"larkspur/wasm/internal/bridge"
	"larkspur/wasm/internal/message"
)

func main() {
	bridge.Serve(func(operation string, request message.Request) (message.Reply, error) {
		if operation != "sheets" {
			return message.Reply{}, message.NoOperation(operation)
		}
		converted, err := sheets.Convert(message.Array[byte](request, "bytes"), archive.Limit(false))
		return message.Reply{Arrays: message.Arrays{"bytes": converted}}, err
	})
}
