//go:build js && wasm

package main

import (
	_ "embed"
	"image"
	"math"
	"time"
	"unsafe"

	"github.com/hajimehoshi/ebiten/v2"

	"larkspur/wasm/view/internal/scene"
)

//go:embed shapes.kage
var shapesSource []byte

// This fails to compile if the two kinds of vertex ever differ.
var _ = ebiten.Vertex(scene.Vertex{})

// game runs a scene on Ebitengine, and is the scene's Screen.
type game struct {
	scene         *scene.Scene
	ratio         float64
	shapes        *ebiten.Shader
	screen, sheet *ebiten.Image
	// onFrame is told after each frame whether another is needed.
	onFrame func(busy bool)
	busy    bool
	updated time.Time
}

func (g *game) Update() error {
	now, seconds := time.Now(), 1.0/60
	if g.busy { // otherwise no frames ran, and the time since the last one does not count
		seconds = now.Sub(g.updated).Seconds()
	}
	g.updated = now
	g.scene.Update(float32(seconds))
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	if screen != g.screen {
		g.screen = screen
		g.dropSheet()
		g.scene.Redraw()
	}
	g.busy = g.scene.Draw(g)
	g.onFrame(g.busy)
}

// LayoutF rounds as Ebitengine sizes its canvas, so that no pixel is resampled.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	return max(math.Floor(width*g.ratio), 1), max(math.Floor(height*g.ratio), 1)
}

// Layout is never called where there is a LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Clear(sheet bool) { g.target(sheet).Clear() }

func (g *game) Fill(sheet bool, clip image.Rectangle, mesh *scene.Mesh) {
	vertices := unsafe.Slice((*ebiten.Vertex)(unsafe.SliceData(mesh.Vertices)), len(mesh.Vertices))
	if clipped, ok := g.target(sheet).SubImage(clip).(*ebiten.Image); ok {
		clipped.DrawTrianglesShader32(vertices, mesh.Indices, g.shapes, nil)
	}
}

func (g *game) ShowSheet() {
	g.screen.DrawImage(g.target(true), &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
}

func (g *game) target(sheet bool) *ebiten.Image {
	if !sheet {
		return g.screen
	}
	if g.sheet == nil {
		g.sheet = ebiten.NewImageWithOptions(g.screen.Bounds(), &ebiten.NewImageOptions{Unmanaged: true})
	}
	return g.sheet
}

func (g *game) dropSheet() {
	if g.sheet != nil {
		g.sheet.Deallocate()
		g.sheet = nil
	}
}
