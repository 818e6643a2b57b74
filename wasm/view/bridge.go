//go:build js && wasm

package main

import (
	"syscall/js"

	"larkspur/wasm/internal/typed"
	"larkspur/wasm/view/internal/scene"
)

type arguments []js.Value

func (a arguments) number(i int) float32    { return float32(a[i].Float()) }
func (a arguments) point(i int) scene.Point { return scene.Point{X: a.number(i), Y: a.number(i + 1)} }

// bridge returns the object that web/src/stage/canvas.js describes as View.
func bridge(s *scene.Scene, host js.Value) map[string]any {
	view := map[string]any{
		"pick": js.FuncOf(func(_ js.Value, args []js.Value) any {
			a := arguments(args)
			return s.Pick(a[0].Int(), a.point(1), a.number(3), a.number(4))
		}),
		"drag": js.FuncOf(func(_ js.Value, args []js.Value) any {
			host.Call("wake")
			position := s.Drag(int32(args[0].Int()), arguments(args).point(1))
			return []any{position.X, position.Y}
		}),
	}
	for name, command := range commands(s) {
		view[name] = js.FuncOf(func(_ js.Value, args []js.Value) any {
			command(args)
			return host.Call("wake")
		})
	}
	return view
}

func commands(s *scene.Scene) map[string]func(arguments) {
	return map[string]func(arguments){
		"setTheme": func(a arguments) {
			s.SetTheme(scene.Theme{Background: scene.Colour(a[0].Int()), Ink: scene.Colour(a[1].Int()), Calm: a[2].Bool()})
		},
		"setPanes": func(a arguments) { s.SetPanes(typed.FromJS[scene.Box](a[0]), a.number(1)) },
		"setShape": func(a arguments) {
			s.SetShape(a[0].Int(), scene.Shape{
				Radii:  typed.FromJS[float32](a[1]),
				Order:  typed.FromJS[int32](a[2]),
				Edges:  typed.FromJS[[2]int32](a[3]),
				Widths: typed.FromJS[float32](a[4]),
				Map:    a[5].Bool(),
			})
		},
		"place": func(a arguments) { s.Place(a[0].Int(), typed.FromJS[scene.Point](a[1])) },
		"paint": func(a arguments) {
			s.Paint(a[0].Int(), scene.Paint{
				Membership: typed.FromJS[int32](a[1]),
				Fills:      typed.FromJS[scene.Colour](a[2]),
				Genome:     typed.FromJS[int32](a[3]),
				Marks:      typed.FromJS[byte](a[4]),
			}, a.number(5)/1000)
		},
		"highlight": func(a arguments) { s.Highlight(a[0].Int(), int32(a[1].Int()), typed.FromJS[int32](a[2])) },
		"pan":       func(a arguments) { s.Pan(a.point(0)) },
		"zoom":      func(a arguments) { s.Zoom(a.number(0), a.point(1), a[3].Bool()) },
		"look":      func(a arguments) { s.Look(scene.Box{Corner: a.point(0), Size: a.point(2)}) },
		"fit":       func(a arguments) { s.Fit(a[0].Bool()) },
	}
}
