//go:build js && wasm

// Command worker is the bridge between JavaScript and the engine. It defines
// one function, larkspurCall(operation, json, arrays, settle).
package main

import (
	"encoding/json"
	"syscall/js"

	"larkspur/wasm/internal/protocol"
)

func main() {
	var session protocol.Session
	others := newCrew(js.Global().Get("larkspurCrew"))
	js.Global().Set("larkspurCall", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request := protocol.Request{Body: []byte(args[1].String()), Arrays: arraysFromJS(args[2]), Crew: others}
		// A goroutine, so that an operation may wait for a message.
		go call(&session, args[0].String(), request, args[3])
		return nil
	}))
	select {}
}

// call ends in settle(failure), or settle(null, json, arrays).
func call(session *protocol.Session, operation string, request protocol.Request, settle js.Value) {
	reply, err := session.Call(operation, request)
	var body []byte
	if err == nil {
		body, err = json.Marshal(reply.Body)
	}
	if err != nil {
		settle.Invoke(string(protocol.Failure(err)))
		return
	}
	settle.Invoke(nil, string(body), arraysToJS(reply.Arrays))
}
