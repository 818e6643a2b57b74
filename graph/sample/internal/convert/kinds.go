package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"

	"gonum.org/v1/gonum/stat"

	"larkspur/graph/format"
)

// kinds gives the samples that have direction, modes or signs, each as a file and the choices that read it so.
var kinds = map[string]func(collection string) ([]byte, format.Choices, error){
	"celegans-directed": directedNeurons,
	"southern-women":    southernWomen,
	"correlations":      correlations,
}

func directedNeurons(collection string) ([]byte, format.Choices, error) {
	c, err := readGT(filepath.Join(collection, "celegansneural.gt.gz"))
	if err != nil {
		return nil, format.Choices{}, err
	}
	var edges [][3]string
	for i, ends := range c.edges {
		edges = append(edges, [3]string{nameOf(c, ends[0]), nameOf(c, ends[1]), c.edgeProperties["value"][i]})
	}
	file, err := json.Marshal(map[string]any{"edges": edges})
	return file, format.Choices{Direction: "keep"}, err
}

func southernWomen(string) ([]byte, format.Choices, error) {
	const script = "import json, networkx as n; print(json.dumps(n.node_link_data(n.davis_southern_women_graph())))"
	file, err := exec.Command("/usr/bin/python3", "-c", script).Output()
	return file, format.Choices{Modes: "two"}, err
}

// correlations makes up the daily returns of shares in four sectors. Each
// follows its sector's factor, and the sectors of a pair pull against each other.
func correlations(string) ([]byte, format.Choices, error) {
	const perSector, days = 8, 250
	sectors := []string{"Oil", "Airline", "Bank", "Gold"}
	rng, returns := rand.New(rand.NewPCG(1, 1)), make([][]float64, len(sectors)*perSector)
	names, loadings := make([]string, len(returns)), make([]float64, len(returns))
	for share := range names {
		names[share], loadings[share] = fmt.Sprint(sectors[share/perSector], " ", share%perSector+1), 0.6+0.7*rng.Float64()
	}
	for range days {
		factors := []float64{rng.NormFloat64(), rng.NormFloat64(), rng.NormFloat64(), rng.NormFloat64()}
		for share := range returns {
			sector := share / perSector
			returns[share] = append(returns[share], loadings[share]*(factors[sector]-0.3*factors[sector^1])+rng.NormFloat64())
		}
	}
	var nodes []map[string]string
	var cells [][3]any
	for i, name := range names {
		nodes = append(nodes, map[string]string{"id": name, "sector": strings.Fields(name)[0]})
		for j, other := range names[:i+1] {
			cells = append(cells, [3]any{name, other, math.Round(1000*stat.Correlation(returns[i], returns[j], nil)) / 1000})
		}
	}
	file, err := json.Marshal(map[string]any{"nodes": nodes, "links": cells})
	return file, format.Choices{Threshold: "0.1"}, err
}
