package main

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// programs are the Go packages under wasm/ that the browser runs.
var programs = []string{"worker", "files", "lab", "workbook", "view"}

// starters are the classic scripts that start a program: any but the view in a worker, and the view in a frame.
var starters = map[string]string{
	"worker.js": "web/src/runtime/worker-main.js",
	"view.js":   "web/src/stage/frame-main.js",
}

func (s *site) addPrograms() error {
	const binaries = cacheDir + "/programs/"
	args := goBuild(binaries)
	for _, name := range programs {
		args = append(args, "./wasm/"+name)
	}
	if _, err := goTool(args...); err != nil {
		return err
	}
	goRoot, err := goTool("env", "GOROOT")
	if err != nil {
		return err
	}
	// The glue must come from the toolchain that compiles the programs.
	glue := filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")
	for _, name := range programs {
		binary, err := os.ReadFile(binaries + name)
		if err != nil {
			return err
		}
		if err := s.addBinary(name+".wasm", binary); err != nil {
			return err
		}
	}
	for name, source := range starters {
		script, err := classicScript(fmt.Sprintf("import %q; import %q;", glue, "./"+source))
		if err != nil {
			return err
		}
		s.assets[name] = s.addHashed(name, script)
	}
	return nil
}

// goBuild returns the arguments that build into a file or folder. Go does not link again what is current there.
func goBuild(output string) []string {
	return []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", output}
}

// goTool runs the go command for the browser's platform and returns what it prints.
func goTool(args ...string) (string, error) {
	return run([]string{"GOOS=js", "GOARCH=wasm"}, "go", args...)
}

func run(environment []string, program string, args ...string) (string, error) {
	cmd := exec.Command(program, args...)
	cmd.Env = append(os.Environ(), environment...)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w", program, strings.Join(args, " "), err)
	}
	return strings.TrimSpace(string(out)), nil
}

// manifestFile is where package.json sends "#manifest", so that Node can run the unbundled source against dist/.
const manifestFile = cacheDir + "/manifest.js"

// manifest is the source of the module that web/src/runtime/manifest.d.ts describes. Each address is spelled as
// new URL("literal", import.meta.url), the form in which bundlers such as Vite recognise a file to copy.
func (s *site) manifest(prefix string) string {
	return s.manifestOf(func(file string) string {
		return fmt.Sprintf("new URL(%q, import.meta.url).href", prefix+file)
	})
}

// manifestOf lists the assets for which address returns a JavaScript expression.
func (s *site) manifestOf(address func(file string) string) string {
	var b strings.Builder
	b.WriteString("export const manifest = new Map([\n")
	for _, name := range slices.Sorted(maps.Keys(s.assets)) {
		file := s.assets[name]
		if url := address(file); url != "" {
			sizes := fmt.Sprint("size: ", len(s.files[file]))
			if plain, found := s.files[strings.TrimSuffix(file, ".gz")]; found && strings.HasSuffix(file, ".gz") {
				sizes += fmt.Sprint(", unpacked: ", len(plain))
			}
			fmt.Fprintf(&b, "  [%q, { url: %s, %s }],\n", name, url, sizes)
		}
	}
	b.WriteString("]);\n")
	return b.String()
}
