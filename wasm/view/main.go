//go:build js && wasm

// Command view is the Ebitengine canvas. It runs in a frame of its own, draws
// what web/src/stage sends it, and knows nothing of the search.
package main

import (
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"larkspur/wasm/internal/typed"
	"larkspur/wasm/view/internal/scene"
	"larkspur/wasm/view/internal/task"
)

// main returns when it cannot draw, and the page then shows a still picture.
func main() {
	host := js.Global().Get("viewHost")
	task.Yield()
	shapes, err := ebiten.NewShader(shapesSource)
	if err != nil {
		panic(err)
	}
	task.Yield()
	g := &game{shapes: shapes, ratio: ebiten.Monitor().DeviceScaleFactor()}
	g.scene = scene.New(float32(g.ratio))
	started := false
	g.onFrame = func(busy bool) {
		if busy {
			host.Call("wake")
		}
		if !started {
			started = true
			host.Call("onReady", bridge(g.scene, host))
			return
		}
		var spots []any
		for _, pane := range g.scene.Spots() {
			spots = append(spots, typed.ToJS("Float32Array", pane))
		}
		host.Call("onFrame", spots, busy)
	}

	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	if err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true}); err != nil {
		js.Global().Get("console").Call("warn", "Larkspur's canvas stopped: "+err.Error())
	}
}
