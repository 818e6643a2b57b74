package engine

import "larkspur/engine/internal/search"

var paperMethods = []search.Method{}
