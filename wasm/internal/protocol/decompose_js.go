package protocol

import (
	"syscall/js"
	"unicode/utf8"
)

var normalize = js.Global().Get("String").Get("prototype").Get("normalize")

// decompose parts letters from their accents (Unicode's NFD). The browser has
// the tables, which every visitor would otherwise download.
func decompose(name string) string {
	if utf8.RuneCountInString(name) == len(name) {
		return name
	}
	return normalize.Call("call", name, "NFD").String()
}
