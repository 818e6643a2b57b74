package main

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"maps"
	"mime"
	"path"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

const singleFrame = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Larkspur</title>
<p>Loading Larkspur. It needs JavaScript.</p>
<script type="application/json" id="documents">%s</script>
%s<script type="module">%s</script>
</html>
`

// singleFile packs the site into one page that works from file://; web/src/offline/single-file.js unpacks it. The
// workbook reader and the large samples would nearly double its size, and are left out.
func (s *site) singleFile() ([]byte, error) {
	var blocks strings.Builder
	manifest := s.manifestOf(func(file string) string {
		if strings.HasPrefix(file, "workbook") || strings.HasPrefix(file, "samples/") && path.Ext(file) == ".gz" {
			return ""
		}
		fmt.Fprintf(&blocks, "<script type=\"text/plain\" id=%q>%s</script>\n", file, s.dataURL(file))
		return fmt.Sprintf("document.getElementById(%q).text", file)
	})
	documents := map[string]string{
		noticesFile: `<html lang="en"><title>Notices</title><pre>` + html.EscapeString(string(s.files[noticesFile])),
	}
	// The manifest is imported first because it reads this document, which open then replaces.
	source := `import "#manifest"; import { open } from "./web/src/offline/single-file.js"; await open(new Map([`
	for _, name := range slices.Sorted(maps.Keys(s.pages)) {
		document, scripts, err := s.inlined(name)
		if err != nil {
			return nil, err
		}
		documents[name] = document
		source += fmt.Sprintf("[%q, async () => {", name)
		for _, script := range scripts {
			source += fmt.Sprintf("await import(%q);", "./"+script)
		}
		source += "}],"
	}
	code, err := script(source+"]));", api.FormatESModule, virtualModule("#manifest", manifest))
	if err != nil {
		return nil, err
	}
	encoded, err := json.Marshal(documents) // escapes every "<"
	return fmt.Appendf(nil, singleFrame, encoded, blocks.String(), code), err
}

// inlined returns a page with its styles, pictures and networks in place and its scripts taken out.
func (s *site) inlined(name string) (page string, scripts []string, err error) {
	page = s.pages[name]
	for _, parts := range reference.FindAllStringSubmatch(page, -1) {
		replacement := ""
		if source := sourceOf(parts[2]); path.Ext(source) == ".js" {
			scripts = append(scripts, source)
		} else {
			sheet, err := stylesheet(path.Join(pagesDir, path.Dir(name), parts[2]))
			if err != nil {
				return "", nil, err
			}
			replacement = "<style>" + string(sheet) + "</style>"
		}
		page = strings.Replace(page, parts[0], replacement, 1)
	}
	toTop := strings.Repeat("../", strings.Count(name, "/"))
	for file := range s.files {
		if ext := path.Ext(file); ext == ".svg" || ext == ".png" {
			page = strings.ReplaceAll(page, `"`+toTop+file+`"`, `"`+s.dataURL(file)+`"`)
		} else if ext == ".csv" && path.Dir(file) == path.Dir(name) {
			page = strings.ReplaceAll(page, `src="`+path.Base(file)+`"`, `src="`+s.dataURL(file)+`"`)
		}
	}
	return page, scripts, nil
}

func (s *site) dataURL(file string) string {
	kind, _, _ := strings.Cut(mime.TypeByExtension(path.Ext(file)), ";")
	return "data:" + kind + ";base64," + base64.StdEncoding.EncodeToString(s.files[file])
}
