//go:build js && wasm

// Package task splits the view's start into several of the browser's tasks. The
// frame shares the page's thread, which one task would hold for too long.
package task

import "syscall/js"

// Yield ends the browser's task, and returns in a new one.
func Yield() {
	resumed := make(chan struct{})
	resume := js.FuncOf(func(js.Value, []js.Value) any {
		close(resumed)
		return nil
	})
	defer resume.Release()
	js.Global().Call("setTimeout", resume)
	<-resumed
}
