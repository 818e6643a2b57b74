package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The runtime walks stacks to grow them, to collect garbage and to recover, all with the tables that must be kept.
func TestShrunkProgramStillWalksItsStack(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node is not installed")
	}
	target := filepath.Join(t.TempDir(), "stack.wasm")
	if _, err := goTool("build", "-trimpath", "-buildvcs=false", "-o", target, "./testdata/stack"); err != nil {
		t.Fatal(err)
	}
	module, err := os.ReadFile(target)
	if err != nil {
		t.Fatal(err)
	}
	if module, err = joinSegments(module, dropLines); err != nil {
		t.Fatal(err)
	}
	if err := writeFile(target, module); err != nil {
		t.Fatal(err)
	}
	goRoot, err := goTool("env", "GOROOT")
	if err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command("node", filepath.Join(goRoot, "lib/wasm/wasm_exec_node.js"), target).CombinedOutput()
	if want := "500500\nrecovered in main.main.func1 ? 0"; err != nil || strings.TrimSpace(string(out)) != want {
		t.Errorf("got %q, %v; want %q", out, err, want)
	}
}

func TestUnknownFunctionTableIsReported(t *testing.T) {
	if err := dropLines([]byte("\xf0\xff\xff\xff\x00\x00\x01\x08")); !errors.Is(err, errUnknownTable) {
		t.Errorf("got %v", err)
	}
}
