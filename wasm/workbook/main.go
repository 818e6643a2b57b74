//go:build js && wasm

// Command workbook opens Excel workbooks for the page. It defines one function,
// larkspurSheets(bytes), which returns the sheets as bytes, or a message.
package main

import (
	"syscall/js"

	"larkspur/internal/archive"
	"larkspur/internal/workbook/sheets"
)

func main() {
	js.Global().Set("larkspurSheets", js.FuncOf(func(_ js.Value, args []js.Value) any {
		data := make([]byte, args[0].Length())
		js.CopyBytesToGo(data, args[0])
		converted, err := sheets.Convert(data, archive.Limit(false))
		if err != nil {
			return err.Error()
		}
		bytes := js.Global().Get("Uint8Array").New(len(converted))
		js.CopyBytesToJS(bytes, converted)
		return bytes
	}))
	select {}
}
