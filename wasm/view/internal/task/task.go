//go:build js && wasm

// Package task splits the view's start into several of the browser's tasks. The
// frame shares the page's thread, which one task would hold for too long.
package task

import (
	"syscall/js"
	// Packages are initialised in the order of their paths as their imports
	// allow. This import puts init after most of the standard library, and before
	// Ebitengine compiles its shaders, which needs text/template and takes as long again.
	_ "text/template/parse"
)

func init() { Yield() }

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
