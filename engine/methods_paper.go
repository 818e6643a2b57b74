package engine

import (
	"larkspur/engine/internal/decd"
	"larkspur/engine/internal/gacd"
	"larkspur/engine/internal/gals"
	"larkspur/engine/internal/realga"
	"larkspur/engine/internal/search"
	"larkspur/engine/internal/tga"
)

var paperMethods = []search.Method{gals.Method, gals.Async, gacd.Method, tga.Method, decd.Method, realga.Method}
