package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A program is a Go package under wasm/ and the classic script that starts it in a worker or a frame.
type program struct {
	name, script string
	flags        []string // for go build
	// level is gzip's. The highest takes seconds longer to build, and gains 1.5%.
	level int
}

var programs = []program{
	{"worker", "web/src/runtime/worker-main.js", smallWorker, gzip.BestCompression},
	{"view", "web/src/stage/frame-main.js", nil, gzip.DefaultCompression},
	{"workbook", "web/src/runtime/workbook-main.js", nil, gzip.DefaultCompression},
}

// smallWorker keeps the worker within its budget. Packages outside the search's inner loops are not inlined (-l), and
// the standard library goes without bounds checks (-B). Our own code, which meets the user's files, keeps them.
var smallWorker = slices.Concat(
	compileWith("-B", "std"),
	compileWith("-l -B", "encoding/json", "fmt", "internal/fmtsort", "os", "reflect", "strconv", "strings", "time"),
	compileWith("-l", "golang.org/x/text/...", "larkspur/engine/experiment",
		"larkspur/graph/format", "larkspur/graph/generate", "larkspur/graph/measure",
		"larkspur/internal/archive", "larkspur/internal/charset", "larkspur/internal/option", "larkspur/internal/protocol"),
)

func compileWith(flags string, packages ...string) (args []string) {
	for _, pattern := range packages {
		args = append(args, "-gcflags="+pattern+"="+flags)
	}
	return args
}

func (s *site) addPrograms() error {
	goRoot, err := goTool("env", "GOROOT")
	if err != nil {
		return err
	}
	// The glue must come from the toolchain that compiles the programs.
	glue := filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")
	for _, p := range programs {
		if exists("wasm/" + p.name + "/main.go") {
			if err := s.addBinary(p); err != nil {
				return err
			}
		}
		if !exists(p.script) {
			continue
		}
		script, err := classicScript(fmt.Sprintf("import %q; import %q;", glue, "./"+p.script))
		if err != nil {
			return err
		}
		s.assets[p.name+".js"] = s.addHashed(p.name+".js", script)
	}
	return nil
}

// addBinary adds a program's WebAssembly twice. Browsers fetch the gzipped copy and unpack it themselves, since many
// hosts do not compress; the plain one serves on hosts that refuse .gz files.
func (s *site) addBinary(p program) error {
	// Go does not link again while the file at this path is current.
	target := filepath.Join(cacheDir, p.name+".wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", target}
	if _, err := goTool(slices.Concat(args, p.flags, []string{"./wasm/" + p.name})...); err != nil {
		return err
	}
	binary, err := os.ReadFile(target)
	if err != nil {
		return err
	}
	// A toolchain that lays its output out in another way costs size, not the build.
	if smaller, err := joinSegments(binary, dropLines); err == nil {
		binary = smaller
	} else {
		fmt.Fprintf(os.Stderr, "site: %s stays at full size: %v\n", target, err)
	}
	packedName := s.addHashed(p.name+".wasm", binary) + ".gz"
	packed, err := os.ReadFile(filepath.Join(distDir, packedName)) // the same name means the same content
	if err != nil {
		if packed, err = gzipped(binary, p.level); err != nil {
			return err
		}
	}
	s.files[packedName] = packed
	s.assets[p.name+".wasm"] = packedName
	return nil
}

func gzipped(data []byte, level int) ([]byte, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, level)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err = w.Close()
	return packed.Bytes(), err
}

// goTool runs the go command for the browser's platform and returns what it prints.
func goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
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
			fmt.Fprintf(&b, "  [%q, { url: %s, size: %d }],\n", name, url, len(s.files[file]))
		}
	}
	b.WriteString("]);\n")
	return b.String()
}
