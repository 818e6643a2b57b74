// Convert writes the samples' files from graph-tool's collection and Debian's python3-networkx:
//
//	apt-get download python3-graph-tool && dpkg-deb -x python3-graph-tool_*.deb unpacked
//	go run ./graph/sample/internal/convert unpacked/usr/lib/python3/dist-packages/graph_tool/collection graph/sample
package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"html"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph"
	"larkspur/graph/format"
	"larkspur/graph/sample"
)

// groupNames spells out the property "value", after the collection's own notes.
var groupNames = map[string]map[string]string{
	"football": {
		"0": "Atlantic Coast", "1": "Big East", "2": "Big Ten", "3": "Big Twelve",
		"4": "Conference USA", "5": "Independents", "6": "Mid-American", "7": "Mountain West",
		"8": "Pacific Ten", "9": "Southeastern", "10": "Sun Belt", "11": "Western Athletic",
	},
	"polbooks": {"l": "liberal", "n": "neutral", "c": "conservative"},
	"polblogs": {"0": "liberal", "1": "conservative"},
}

// instructorsFaction lists members by Zachary's numbers; the collection lacks it.
var instructorsFaction = []int{1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 17, 18, 20, 22}

type link struct {
	Source string  `json:"source"`
	Target string  `json:"target"`
	Weight float64 `json:"weight,omitempty"`
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: convert COLLECTION_FOLDER SAMPLE_FOLDER")
	}
	for _, s := range sample.All() {
		if err := convert(s, os.Args[1], os.Args[2]); err != nil {
			log.Fatalf("%s: %v", s.Name, err)
		}
	}
}

func convert(s sample.Sample, from, to string) error {
	content := nodeLink
	if kinds[s.Name] != nil {
		content = savedRun
	}
	file, err := content(s, from)
	if err != nil {
		return err
	}
	folder := "small"
	if s.Large {
		folder = "large"
	}
	return write(filepath.Join(to, folder, s.File), file)
}

// savedRun gives the one format in which a network keeps its kind without a choice of reading.
func savedRun(s sample.Sample, collection string) ([]byte, error) {
	source, choices, err := kinds[s.Name](collection)
	if err != nil {
		return nil, err
	}
	network, err := format.Read(source, "", choices)
	if err != nil {
		return nil, err
	}
	groups := slices.DeleteFunc(network.Attributes, func(a format.Attribute) bool { return a.Name != s.Groups })
	var file bytes.Buffer
	err = format.Write(&file, "run", format.Document{Graph: network.Graph, Attributes: groups})
	return file.Bytes(), err
}

func nodeLink(s sample.Sample, collection string) ([]byte, error) {
	c, err := readGT(filepath.Join(collection, s.Name+".gt.gz"))
	if err != nil {
		return nil, err
	}
	names, nodes := make([]string, c.nodes), make([]map[string]string, c.nodes)
	for i := range nodes {
		names[i] = nameOf(c, i)
		nodes[i] = map[string]string{"id": names[i]}
		if s.Groups != "" {
			nodes[i][s.Groups] = groupOf(s, c, i)
		}
	}
	links, err := linksOf(c, names)
	if err != nil {
		return nil, err
	}
	file, err := json.Marshal(struct {
		Nodes []map[string]string `json:"nodes"`
		Links []link              `json:"links"`
	}{nodes, links})
	return append(file, '\n'), err
}

func nameOf(c *collected, node int) string {
	if labels, has := c.nodeProperties["label"]; has {
		return strings.TrimSpace(html.UnescapeString(labels[node]))
	}
	return strconv.Itoa(node + 1)
}

func groupOf(s sample.Sample, c *collected, node int) string {
	switch {
	case s.Name != "karate":
		return groupNames[s.Name][c.nodeProperties["value"][node]]
	case slices.Contains(instructorsFaction, node+1):
		return "Instructor"
	default:
		return "Officers"
	}
}

// linksOf gives each pair once and without direction, so that reading a sample
// involves no guess.
func linksOf(c *collected, names []string) (links []link, err error) {
	weights, weighted := c.edgeProperties["value"]
	edges, repeats := make([]graph.Edge, len(c.edges)), graph.MergeRepeats
	for i, ends := range c.edges {
		edges[i] = graph.Edge{From: int32(ends[0]), To: int32(ends[1]), Weight: 1}
		if weighted {
			repeats = graph.AddRepeats
			if edges[i].Weight, err = strconv.ParseFloat(weights[i], 64); err != nil {
				return nil, err
			}
		}
	}
	g, err := graph.New(names, edges, repeats)
	if err != nil {
		return nil, err
	}
	for edge := range g.EachEdge {
		if !weighted {
			edge.Weight = 0
		}
		links = append(links, link{g.Names()[edge.From], g.Names()[edge.To], edge.Weight})
	}
	return links, nil
}

func write(path string, file []byte) error {
	var packed bytes.Buffer
	zipper, err := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if err != nil {
		return err
	}
	_, err = zipper.Write(file)
	if err := errors.Join(err, zipper.Close()); err != nil {
		return err
	}
	return os.WriteFile(path, packed.Bytes(), 0o644)
}
