package promise

import (
	"slices"
	"strings"
	"testing"
)

// houses lists the rooms inside a folder from the top down, as docs/architecture.md
// draws them. A package imports only from rows below its own, or from its own room.
var houses = map[string][][]string{
	"larkspur/engine": {
		{"experiment"},
		{""},
		{"internal/method"},
		{"internal/commid", "internal/chance", "internal/constraint", "internal/scales", "internal/cores"},
		{"internal/pool", "internal/parallel", "internal/optimise"},
		{"internal/story"},
		{"internal/objective"},
		{"internal/search", "lar"},
		{"internal/tally", "internal/wire"},
	},
	"larkspur/graph/format": {
		{""},
		{"internal/syntax", "internal/table"},
		{"internal/document"},
		{"internal/draft"},
		{"internal/text", "internal/heading", "internal/entity"},
		{"internal/scan"},
		{"internal/report"},
	},
}

// roomOf returns the room of a package in a house and its row, which is −1 if it has none.
func roomOf(house, path string) (room string, row int) {
	inside := strings.TrimPrefix(strings.TrimPrefix(path, house), "/")
	holds := func(room string) bool { return inside == room || room != "" && within(inside, room) }
	for row, rooms := range houses[house] {
		if i := slices.IndexFunc(rooms, holds); i >= 0 {
			return rooms[i], row
		}
	}
	return inside, -1
}

func TestRoomsImportOnlyRoomsBelow(t *testing.T) {
	for house := range houses {
		for _, p := range goList(t, nil, "-json=ImportPath,Imports", house+"/...") {
			room, row := roomOf(house, p.ImportPath)
			if row < 0 {
				t.Errorf("%s has no place among the rooms; give it one here and in docs/architecture.md", p.ImportPath)
			}
			for _, path := range p.Imports {
				if other, theirs := roomOf(house, path); within(path, house) && other != room && theirs <= row {
					t.Errorf("%s imports %s, which is not below it", p.ImportPath, path)
				}
			}
		}
	}
}
