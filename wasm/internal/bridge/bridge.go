//go:build js && wasm

// Package bridge carries calls between a worker's script and its Go program.
package bridge

import (
	"syscall/js"

	"larkspur/wasm/internal/message"
)

// Serve defines larkspurCall(operation, json, arrays, settle), and never returns.
// A call ends in settle(failure), or settle(null, json, arrays).
func Serve(handler message.Handler) {
	js.Global().Set("larkspurCall", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request := message.Request{Body: []byte(args[1].String()), Arrays: arraysFromJS(args[2])}
		// A goroutine, so that an operation may wait for a message.
		go answer(handler, args[0].String(), request, args[3])
		return nil
	}))
	select {}
}

func answer(handler message.Handler, operation string, request message.Request, settle js.Value) {
	body, arrays, err := handler.Answer(operation, request)
	if err != nil {
		settle.Invoke(string(message.Failure(err)))
		return
	}
	settle.Invoke(nil, string(body), arraysToJS(arrays))
}
