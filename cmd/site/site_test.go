package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// smallCheckout is a library and a page that import the same module and stylesheet.
var smallCheckout = map[string]string{
	"web/larkspur.js": `import { greet } from "./src/greet.js"; import css from "./src/look.css";
		export const detect = () => greet() + css;`,
	"web/src/greet.js":               `export const greet = () => "shared words";`,
	"web/src/look.css":               `.shared-rule { color: red }`,
	"web/src/offline/file-note.js":   `console.log("note")`,
	"web/src/offline/register.js":    `console.log("register")`,
	"web/pages/index.html":           `<link rel="stylesheet" href="index.css"><script type="module" src="index.js"></script>`,
	"web/pages/embed.html":           `<script type="module" src="../larkspur.js"></script>`,
	"web/pages/index.css":            `body { margin: 0px }`,
	"web/pages/examples/lesson.html": "<p>\n  To be   read.\n</p>",
	"web/pages/index.js": `import { greet } from "../src/greet.js"; import css from "../src/look.css";
		console.log(greet(), css);`,
}

// buildPages builds the pages of smallCheckout with some files changed.
func buildPages(t *testing.T, changes map[string]string) (*site, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	files := maps.Clone(smallCheckout)
	maps.Copy(files, changes)
	for name, text := range files {
		if err := writeFile(name, []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	s := newSite()
	return s, s.addPages()
}

func mustBuildPages(t *testing.T, changes map[string]string) *site {
	t.Helper()
	s, err := buildPages(t, changes)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (s *site) filesWith(text string) []string {
	names := slices.Sorted(maps.Keys(s.files))
	return slices.DeleteFunc(names, func(name string) bool { return !bytes.Contains(s.files[name], []byte(text)) })
}

func TestSharedModulesShipOnce(t *testing.T) {
	s := mustBuildPages(t, nil)
	for _, text := range []string{"shared words", "shared-rule"} {
		if got := s.filesWith(text); !slices.Equal(got, []string{libraryFile}) {
			t.Errorf("%q is in %v, want it in the library alone", text, got)
		}
	}
	if bytes.Contains(s.files[libraryFile], []byte("import")) {
		t.Errorf("the library is not self-contained: %s", s.files[libraryFile])
	}
}

func TestChangeToLibraryReachesEveryPage(t *testing.T) {
	before := mustBuildPages(t, nil)
	again := mustBuildPages(t, nil)
	if !maps.EqualFunc(before.files, again.files, bytes.Equal) {
		t.Error("two builds of the same source differ")
	}
	after := mustBuildPages(t, map[string]string{"web/src/greet.js": `export const greet = () => "other words";`})
	for _, page := range []string{"index.html", "embed.html"} {
		if bytes.Equal(before.files[page], after.files[page]) {
			t.Errorf("%s would take the old library from a cache", page)
		}
	}
}

func TestOnlyHostedPagesGoOffline(t *testing.T) {
	s := mustBuildPages(t, nil)
	if got := s.filesWith(`src="register-`); !slices.Equal(got, []string{"index.html"}) {
		t.Errorf("the service worker is registered by %v", got)
	}
}

func TestExamplesStayAsWritten(t *testing.T) {
	s := mustBuildPages(t, nil)
	if got := string(s.files["examples/lesson.html"]); got != smallCheckout["web/pages/examples/lesson.html"] {
		t.Errorf("the lesson became %q", got)
	}
}

func TestMinifyingKeepsTheOrderOfDeclarations(t *testing.T) {
	s := mustBuildPages(t, map[string]string{"web/larkspur.js": `export async function detect(store) {
		let opened = await store.openFirst();
		const { network } = store.readSecond;
		if (!opened) opened = network + network;
		return opened;
	}`})
	code := string(s.files[libraryFile])
	if first, second := strings.Index(code, "openFirst"), strings.Index(code, "readSecond"); first < 0 || second < first {
		t.Errorf("the state is read before the await: %s", code)
	}
}

func TestBrokenImportNamesItsFile(t *testing.T) {
	_, err := buildPages(t, map[string]string{"web/pages/index.js": `import { wave } from "../src/greet.js"; wave();`})
	if err == nil || !strings.Contains(err.Error(), "web/pages/index.js:1") {
		t.Errorf("got %v", err)
	}
}

func TestWriteDropsFilesOfOlderBuilds(t *testing.T) {
	dir := t.TempDir()
	var name string
	for _, content := range []string{"old", "new"} {
		s := newSite()
		name = s.addHashed("worker.wasm", []byte(content))
		if err := s.write(dir); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := fs.Glob(os.DirFS(dir), "*"); !slices.Equal(got, []string{name}) {
		t.Errorf("the folder holds %v, want %s", got, name)
	}
}

func TestZipHoldsTheSite(t *testing.T) {
	s := mustBuildPages(t, nil)
	data, err := s.zipped()
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range s.files {
		if got, err := fs.ReadFile(archive, name); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: %q, %v", name, got, err)
		}
	}
}

func TestComponentNeedsALicence(t *testing.T) {
	dir := t.TempDir()
	if _, err := licenceIn(dir); err == nil {
		t.Error("a component without a licence file was accepted")
	}
	for name, text := range map[string]string{"LICENSE": "terms", "NOTICE.md": "notice", "README.md": "hello"} {
		if err := writeFile(filepath.Join(dir, name), []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := licenceIn(dir); got != "terms\n\nnotice\n" {
		t.Errorf("got %q, %v", got, err)
	}
}
