//go:build js && wasm

package main

import (
	"syscall/js"

	"larkspur/wasm/internal/typed"
	"larkspur/wasm/view/internal/scene"
)

type arguments []js.Value

func (a arguments) number(i int) float32      { return float32(a[i].Float()) }
func (a arguments) point(i int) scene.Point   { return scene.Point{X: a.number(i), Y: a.number(i + 1)} }
func (a arguments) colour(i int) scene.Colour { return scene.Colour(a[i].Int()) }

// linesOf reads an object's edges and widths.
func linesOf(object js.Value) scene.Lines {
	return scene.Lines{Edges: typed.FromJS[[2]int32](object.Get("edges")), Widths: typed.FromJS[float32](object.Get("widths"))}
}

// bridge returns the object that web/src/stage/canvas.js describes as View.
func bridge(s *scene.Scene, host js.Value) map[string]any {
	view := map[string]any{}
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
			s.SetTheme(scene.Theme{Background: a.colour(0), Ink: a.colour(1), Negative: a.colour(2), Calm: a[3].Bool()})
		},
		"setPanes": func(a arguments) { s.SetPanes(typed.FromJS[scene.Box](a[0])) },
		"setShape": func(a arguments) {
			shape := a[1]
			s.SetShape(a[0].Int(), scene.Shape{
				Radii:    typed.FromJS[float32](shape.Get("radii")),
				Order:    typed.FromJS[int32](shape.Get("order")),
				Lines:    linesOf(shape),
				Directed: a[2].Bool(),
				Map:      a[3].Bool(),
			})
		},
		"place": func(a arguments) { s.Place(a[0].Int(), typed.FromJS[scene.Point](a[1])) },
		"paint": func(a arguments) {
			paint := a[1]
			s.Paint(a[0].Int(), scene.Paint{
				Membership:  typed.FromJS[int32](paint.Get("membership")),
				Fills:       typed.FromJS[scene.Colour](paint.Get("fills")),
				Genome:      typed.FromJS[int32](paint.Get("genome")),
				Marks:       typed.FromJS[byte](paint.Get("marks")),
				SliceStarts: typed.FromJS[int32](paint.Get("sliceStarts")),
				Slices:      typed.FromJS[scene.Colour](paint.Get("slices")),
				Regions:     paint.Get("regions").Bool(),
			}, a.number(2)/1000)
		},
		"highlight": func(a arguments) { s.Highlight(a[0].Int(), int32(a[1].Int()), linesOf(a[2])) },
		"drag":      func(a arguments) { s.Drag(int32(a[0].Int()), a.point(1)) },
		"aim": func(a arguments) {
			s.Aim(scene.Shot{Origin: a.point(0), Scale: a.number(2), Unit: a.number(3)}, scene.Motion(a[4].Int()))
		},
	}
}
