package experiment

import (
	"fmt"

	"larkspur/graph/sample"
)

// readSample has no reader in WebAssembly. The page fetches the samples, ready read, and supplies them.
func readSample(s sample.Sample) (Network, error) {
	return Network{}, fmt.Errorf("the sample %s was not supplied", s.Name)
}
