package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"larkspur/graph/format"
	"larkspur/graph/measure"
	"larkspur/internal/workbook"
)

// knownGroups returns the groups that --truth names, if any, and their pairs.
func knownGroups(c *console, network *format.Network, truth string) (*measure.Groups, [][2]string, error) {
	pairs, err := knownPairs(c, network, truth)
	if err != nil || truth == "" && len(pairs) == 0 {
		return nil, nil, err
	}
	groups, err := measure.NewGroups(network.Graph, pairs)
	if err != nil {
		return nil, nil, err
	}
	c.notes(groups.Notes()...)
	return groups, pairs, nil
}

// knownPairs returns those of --truth. Without the flag, a saved run has its own.
func knownPairs(c *console, network *format.Network, truth string) ([][2]string, error) {
	if truth == "" && network.Run != nil {
		return network.Run.Groups, nil
	}
	return namedPairs(c, network, "truth", truth)
}

// namedPairs returns the pairs of node and group that a flag's value names: those
// of a file, or else of a node attribute.
func namedPairs(c *console, network *format.Network, flag, value string) ([][2]string, error) {
	if value == "" {
		return nil, nil
	}
	if info, err := os.Stat(value); value == standardInput || err == nil && !info.IsDir() {
		return groupsInFile(c, value)
	}
	var names []string
	for _, attribute := range network.Attributes {
		if attribute.Name == value {
			return groupsInAttribute(network, attribute), nil
		}
		names = append(names, strconv.Quote(attribute.Name))
	}
	if len(names) == 0 {
		names = []string{"none"}
	}
	return nil, fmt.Errorf("--%s %q is neither a file nor an attribute of the nodes, which have %s",
		flag, value, strings.Join(names, ", "))
}

func groupsInFile(c *console, path string) ([][2]string, error) {
	data, err := c.readFile(path, format.Choices{})
	if err != nil {
		return nil, err
	}
	pairs, err := workbook.ReadGroups(data, filepath.Base(path))
	if err != nil {
		return nil, inFile(path, err)
	}
	return pairs, nil
}

func groupsInAttribute(network *format.Network, attribute format.Attribute) (pairs [][2]string) {
	for node, group := range attribute.Values {
		if group != "" {
			pairs = append(pairs, [2]string{network.Graph.Names()[node], group})
		}
	}
	return pairs
}
