// Package promise holds the project to its public names. The lists in the
// folder names only grow: a test fails when a listed name is gone.
//
// To promise the names that have been added since:
//
//	go generate ./internal/promise
package promise

//go:generate env LARKSPUR_PROMISE=add go test -count=1 -run Promised . ../../cmd/larkspur
//go:generate sh -c "cd ../.. && ./build.sh && LARKSPUR_PROMISE=add npx playwright test web/test/promise.spec.js"

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Keep fails the test for each line of the list that is not among the names.
func Keep(tb testing.TB, list string, names []string) {
	tb.Helper()
	data, err := os.ReadFile(list)
	if err != nil {
		tb.Fatal(err)
	}
	promised := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, name := range promised {
		if !slices.Contains(names, name) {
			tb.Errorf("users rely on %q, which has gone or changed", name)
		}
	}
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(promised, names))))
	if os.Getenv("LARKSPUR_PROMISE") == "add" {
		if err := os.WriteFile(list, []byte(strings.Join(all, "\n")+"\n"), 0o644); err != nil {
			tb.Fatal(err)
		}
	} else if added := len(all) - len(promised); added > 0 {
		tb.Logf("%d names are not promised yet; add them with go generate ./internal/promise", added)
	}
}
