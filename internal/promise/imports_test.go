package promise

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// listed is a package as go list describes it.
type listed struct {
	ImportPath, Export string
	Imports, Deps      []string
}

func goList(t *testing.T, environment []string, args ...string) (packages []listed) {
	t.Helper()
	list := exec.Command("go", append([]string{"list"}, args...)...)
	list.Env, list.Stderr = append(os.Environ(), environment...), t.Output()
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}

func within(path, folder string) bool { return strings.HasPrefix(path+"/", folder+"/") }

const ebitengine, excelize = "github.com/hajimehoshi/ebiten", "github.com/xuri/excelize"

// barred lists what each folder must not depend on, however indirectly.
var barred = map[string][]string{
	"larkspur/graph":       {"larkspur/engine", "larkspur/wasm", "larkspur/cmd", ebitengine, excelize},
	"larkspur/engine":      {"larkspur/wasm", "larkspur/cmd", ebitengine, excelize},
	"larkspur/internal":    {"larkspur/engine", "larkspur/wasm", "larkspur/cmd", ebitengine},
	"larkspur/cmd":         {ebitengine},
	"larkspur/wasm":        {"larkspur/cmd", "testing"},
	"larkspur/wasm/worker": {"larkspur/graph/format", "larkspur/engine/experiment", ebitengine, excelize},
	"larkspur/wasm/files":  {"larkspur/engine", ebitengine, excelize},
	"larkspur/wasm/lab":    {"larkspur/graph/format", ebitengine, excelize},
	"larkspur/wasm/view":   {"larkspur/engine", excelize},
}

func TestImportsPointOneWay(t *testing.T) {
	seen := map[string]bool{}
	for _, platform := range [][]string{nil, {"GOOS=js", "GOARCH=wasm"}} {
		for _, p := range goList(t, platform, "-e", "-json=ImportPath,Imports,Deps", "larkspur/...") {
			if slices.Contains(p.Imports, "syscall/js") && !within(p.ImportPath, "larkspur/wasm") {
				t.Errorf("%s imports syscall/js, which only wasm may know", p.ImportPath)
			}
			for folder, others := range barred {
				if within(p.ImportPath, folder) {
					seen[folder] = true
					checkDependencies(t, p, others)
				}
			}
		}
	}
	if len(seen) != len(barred) {
		t.Errorf("of the folders with rules, only %v have packages", seen)
	}
}

func checkDependencies(t *testing.T, p listed, barred []string) {
	t.Helper()
	for _, other := range barred {
		if i := slices.IndexFunc(p.Deps, func(path string) bool { return within(path, other) }); i >= 0 {
			t.Errorf("%s depends on %s", p.ImportPath, p.Deps[i])
		}
	}
}
