package scan

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestFindByteAgreesWithTheLibrary(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tricky := rapid.SampledFrom([]byte{'a', 'b', 0x80, 0xff, 0x8d, 1, '\r', 0})
		text, c := string(rapid.SliceOfN(tricky, 0, 40).Draw(t, "text")), tricky.Draw(t, "c")
		if got, want := FindByte(text, c), strings.IndexByte(text, c); got != want {
			t.Fatalf("got %d, want %d", got, want)
		}
	})
}
