package promise

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// witness notes the failures of a test that is meant to fail.
type witness struct {
	testing.TB
	failures []string
}

func (w *witness) Errorf(format string, values ...any) {
	w.failures = append(w.failures, fmt.Sprintf(format, values...))
}

func TestAListOnlyGrows(t *testing.T) {
	for mode, want := range map[string]string{"": "gone\nkept\n", "add": "added\ngone\nkept\n"} {
		t.Setenv("LARKSPUR_PROMISE", mode)
		list := filepath.Join(t.TempDir(), "list.txt")
		if err := os.WriteFile(list, []byte("gone\nkept\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		w := &witness{TB: t}
		Keep(w, list, []string{"kept", "added"})
		if len(w.failures) != 1 || !strings.Contains(w.failures[0], `"gone"`) {
			t.Errorf("mode %q: failures %q, want one for the name that is gone", mode, w.failures)
		}
		if got, _ := os.ReadFile(list); string(got) != want {
			t.Errorf("mode %q: the list is %q, want %q", mode, got, want)
		}
	}
}
