package format_test

import (
	"errors"
	"strings"
	"testing"

	"larkspur/graph/format"
)

// A reading is a file and what must come of it: the graph as spell writes it,
// or "!" and a piece of the refusal. After " | " may follow a piece of a note.
type reading struct{ what, text, want string }

// Two graphs that most cases share.
const (
	kite     = "ann-bob ann-cat bob-cat cat-dan"
	weighted = "ann-bob:2.5 ann-cat bob-cat:3 cat-dan:0.5"
	numbered = "1-2 1-3 2-3 3-4"
)

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		t.Run(r.what, func(t *testing.T) { checkReading(t, []byte(r.text), "", format.Choices{}, r.want) })
	}
}

func checkReading(t *testing.T, data []byte, name string, c format.Choices, want string) *format.Network {
	t.Helper()
	network, err := format.Read(data, name, c)
	if says, refused := strings.CutPrefix(want, "!"); refused {
		var refusal *format.Error
		if err == nil {
			t.Fatalf("read as %s %q, want a refusal that says %q", spell(network.Graph), network.Info.Notes, says)
		}
		if !errors.As(err, &refusal) || !strings.Contains(err.Error(), says) {
			t.Fatalf("refused with %q, want %q", err, says)
		}
		return nil
	}
	if err != nil {
		t.Fatalf("refused: %v", err)
	}
	want, note, _ := strings.Cut(want, " | ")
	notes := strings.Join(network.Info.Notes, " ")
	if got := spell(network.Graph); got != want || !strings.Contains(notes, note) {
		t.Errorf("\n got %s | %s\nwant %s | %s", got, notes, want, note)
	}
	return network
}
