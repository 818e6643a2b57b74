package main

import (
	"strings"
	"testing"
)

func TestAPageIncludesAGuideWithoutItsDeadLinks(t *testing.T) {
	s := mustBuildPages(t, map[string]string{
		"web/pages/guide.html": "<main><!-- include docs/guide.md --></main>",
		"docs/guide.md":        "| Aim |\n|---|\n| [near](methods.md#flow) [far](https://example.org) |\n",
	})
	page := string(s.files["guide.html"])
	if !strings.Contains(page, `<td>near <a href="https://example.org">far</a>`) {
		t.Errorf("the guide became %s", page)
	}
}
