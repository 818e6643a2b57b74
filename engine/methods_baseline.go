package engine

import "larkspur/engine/internal/search"

var baselineMethods = []search.Method{}
