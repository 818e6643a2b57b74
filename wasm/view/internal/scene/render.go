package scene

import "image"

// Screen is what a scene is drawn on. It keeps its pixels from frame to frame,
// and has a hidden sheet of the same size.
type Screen interface {
	Clear(sheet bool)
	// Fill draws a mesh, clipped to a rectangle of device pixels.
	Fill(sheet bool, clip image.Rectangle, mesh *Mesh)
	// ShowSheet replaces what is on screen with the sheet.
	ShowSheet()
}

const (
	// restTime is the seconds that a sketch must stand still before the full picture is begun.
	restTime = 0.25
	// sliceSize is how many things of the full picture are drawn in one frame.
	sliceSize = 8000
)

// What is on screen.
const (
	// sketched is part of the picture, while the whole is drawn on the sheet a slice at a time.
	sketched = iota
	// direct is the whole picture, which is small enough for one frame.
	direct
	// finished is the sheet.
	finished
)

type renderer struct {
	mesh     Mesh
	ratio    float32
	state    int
	stillFor float32
	// drawn counts the things on the sheet, through all layers of all panes.
	drawn int
}

// Redraw tells the scene that the screen has lost its pixels.
func (s *Scene) Redraw() { s.changed = true }

// Draw draws what has changed, if anything, and reports whether it needs another frame.
func (s *Scene) Draw(screen Screen) bool {
	changed, emphasised := s.changed, s.emphasised
	s.changed, s.emphasised = false, false
	if changed {
		s.stillFor, s.drawn, s.state = 0, 0, sketched
		s.eachPane(func(p painter) { p.project(s.camera.Shot) })
	}
	switch {
	case changed, emphasised && s.state != finished:
		s.sketch(screen)
	case emphasised:
		s.showSheet(screen)
	case s.state == sketched && s.stillFor >= restTime:
		s.drawSlice(screen)
	}
	return s.state == sketched || s.moving()
}

func (s *Scene) moving() bool {
	moving := s.camera.Shot != s.camera.goal
	s.eachPane(func(p painter) { moving = moving || p.gliding || p.progress < 1 })
	return moving
}

// eachPane visits the panes that can be drawn, each with an empty mesh.
func (s *Scene) eachPane(visit func(painter)) {
	for _, p := range s.panes {
		if p.ready() {
			s.mesh.reset(p.box.Corner, s.ratio)
			visit(painter{p, &s.mesh, s.theme})
		}
	}
}

func (p painter) flush(screen Screen, sheet bool) {
	low, high := p.mesh.device(Point{}), p.mesh.device(p.box.Size)
	screen.Fill(sheet, image.Rect(int(low.X), int(low.Y), int(high.X), int(high.Y)), p.mesh)
}

func (s *Scene) sketch(screen Screen) {
	screen.Clear(false)
	s.state = direct
	s.eachPane(func(p painter) {
		if !p.sketch(1 / float32(len(s.panes))) {
			s.state = sketched
		}
		p.emphasis()
		p.flush(screen, false)
	})
}

func (s *Scene) drawSlice(screen Screen) {
	if s.drawn == 0 {
		screen.Clear(true)
	}
	start := 0
	s.eachPane(func(p painter) {
		for _, l := range p.layers() {
			if from, to := max(s.drawn-start, 0), min(s.drawn+sliceSize-start, l.count); from < to {
				l.draw(p, from, to)
			}
			start += l.count
		}
		p.flush(screen, true)
	})
	if s.drawn += sliceSize; s.drawn >= start {
		s.state = finished
		s.showSheet(screen)
	}
}

func (s *Scene) showSheet(screen Screen) {
	screen.ShowSheet()
	s.eachPane(func(p painter) {
		p.emphasis()
		p.flush(screen, false)
	})
}
