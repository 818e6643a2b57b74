package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
)

// withHostingScripts adds what a page needs only as part of dist/: the advice for file://, and offline use. The iframe
// form is somebody else's guest, so it stores nothing.
func withHostingScripts(name, page string) string {
	tags := `<script defer src="../src/offline/file-note.js"></script>`
	if name != "embed.html" {
		tags += `<script type="module" src="../src/offline/register.js"></script>`
	}
	return strings.Replace(page, "<script", tags+"<script", 1)
}

// addServiceWorker tells the service worker this build's files. Any change to them changes its script, which is what
// makes browsers install it anew.
func (s *site) addServiceWorker() error {
	var shell, large []string
	var content []byte
	for _, name := range slices.Sorted(maps.Keys(s.files)) {
		switch {
		case path.Ext(name) == ".wasm": // stored under the name of its .gz file
		case path.Ext(name) == ".gz":
			large = append(large, name)
		default:
			content = append(content, s.files[name]...)
			if name == libraryFile {
				name = libraryAddress(s.files[name])
			}
			shell = append(shell, name)
		}
	}
	files, err := json.Marshal(map[string]any{"shell": shell, "large": large, "build": digest(content)})
	if err != nil {
		return err
	}
	code, err := classicScript(`import "./web/src/offline/service-worker.js";`)
	s.files["service-worker.js"] = fmt.Appendf(nil, "globalThis.FILES=%s;%s", files, code)
	return err
}
