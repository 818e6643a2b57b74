//go:build !wasm

package sample

import "embed"

//go:embed large
var large embed.FS

// LargeData returns the file of a sample that is Large. WebAssembly programs
// lack this function and fetch the file.
func LargeData(name string) ([]byte, bool) {
	data, err := large.ReadFile("large/" + name + extension)
	return data, err == nil
}
