//go:build !wasm

package experiment

import "larkspur/graph/sample"

func sampleData(s sample.Sample) ([]byte, bool) {
	if s.Large {
		return sample.LargeData(s.Name)
	}
	return sample.Data(s.Name)
}
