package testkit

import (
	"cmp"
	"encoding/json"
	"testing"

	"larkspur/graph"
)

// bestOfSamples holds the highest modularity seen on each small sample. igraph reaches each too.
var bestOfSamples = map[string]float64{
	"karate": 0.419790, "dolphins": 0.528519, "polbooks": 0.527237, "football": 0.604570, "lesmis": 0.566688,
}

// parseSample builds the graph of a sample's file, in which every node has an edge.
func parseSample(tb testing.TB, file []byte) *graph.Graph {
	tb.Helper()
	var content struct {
		Links []struct {
			Source, Target string
			Weight         float64
		}
	}
	must(tb, json.Unmarshal(gunzip(tb, file), &content))
	var builder graph.Builder
	for _, link := range content.Links {
		builder.AddEdge(link.Source, link.Target, cmp.Or(link.Weight, 1))
	}
	g, err := builder.Build()
	must(tb, err)
	return g
}
