//go:build !wasm

package experiment

import (
	"larkspur/graph/format"
	"larkspur/graph/measure"
	"larkspur/graph/sample"
)

func readSample(s sample.Sample) (Network, error) {
	data, small := sample.Data(s.Name)
	if !small {
		data, _ = sample.LargeData(s.Name)
	}
	read, err := format.Read(data, "", format.Choices{})
	if err != nil {
		return Network{}, err
	}
	n := Network{Graph: read.Graph}
	for _, a := range read.Attributes {
		if a.Name == s.Groups {
			pairs := make([][2]string, len(a.Values))
			for node, name := range n.Graph.Names() {
				pairs[node] = [2]string{name, a.Values[node]}
			}
			n.Groups, err = measure.NewGroups(n.Graph, pairs)
		}
	}
	return n, err
}
