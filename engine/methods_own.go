package engine

import "larkspur/engine/internal/search"

var ownMethods = []search.Method{}
