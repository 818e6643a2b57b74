//go:build !js

package protocol

import "golang.org/x/text/unicode/norm"

// decompose parts letters from their accents (Unicode's NFD).
func decompose(name string) string { return norm.NFD.String(name) }
