package promise

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// TestAnotherModuleImportsLarkspur follows docs/go.md as it is written.
func TestAnotherModuleImportsLarkspur(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile(filepath.Join(root, "docs", "go.md"))
	if err != nil {
		t.Fatal(err)
	}
	block := func(language string) string {
		found := regexp.MustCompile("(?s)```" + language + "\n(.*?)```").FindSubmatch(page)
		if found == nil {
			t.Fatalf("the page has no block of %s", language)
		}
		return string(found[1])
	}
	folder := t.TempDir()
	// With the checkout's sums, no checksum database has to be asked.
	sums, err := os.ReadFile(filepath.Join(root, "go.sum"))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{
		"go.mod":  strings.Replace(block("gomod"), "../larkspur", strconv.Quote(root), 1),
		"go.sum":  string(sums),
		"main.go": block("go"),
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	run := func(args ...string) string {
		command := exec.Command("go", args...)
		command.Dir, command.Env, command.Stderr = folder, append(os.Environ(), "GOWORK=off"), t.Output()
		output, err := command.Output()
		if err != nil {
			t.Fatalf("go %s: %v", args[0], err)
		}
		return string(output)
	}
	run("mod", "tidy")
	if got, want := run("run", "."), block("output"); got != want {
		t.Errorf("the program printed %q, and the page says %q", got, want)
	}
}
