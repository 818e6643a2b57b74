package engine

import (
	"larkspur/engine/internal/gals"
	"larkspur/engine/internal/search"
)

var paperMethods = []search.Method{gals.Method, gals.Async}
