package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

//go:embed truth_peers.py
var truthPeers string

var peerTools = []string{"igraph-infomap", "planted-partition", "block-model"}

// askPeer returns a peer's run with seed 1. graph-tool takes minutes, so where
// a folder is given the answers stay there, under a hash of the edges.
func askPeer(n *network, tool, folder string) (made run, err error) {
	edges, err := os.ReadFile(n.file)
	if err != nil {
		return made, err
	}
	kept := filepath.Join(folder, fmt.Sprintf("%s-%.8x.json", tool, sha256.Sum256(edges)))
	if answer, err := os.ReadFile(kept); folder != "" && err == nil {
		return made, json.Unmarshal(answer, &made)
	}
	argument, err := json.Marshal(task{Tool: tool, Seeds: 1, File: n.file, Nodes: n.graph.Nodes()})
	if err != nil {
		return made, err
	}
	var answer bytes.Buffer
	command := exec.Command(cmp.Or(os.Getenv("PYTHON"), "/usr/bin/python3"), "-c", truthPeers, string(argument))
	command.Stdout, command.Stderr = &answer, os.Stderr
	if err := command.Run(); err != nil {
		return made, fmt.Errorf("%s on %s: %w", tool, n.name, err)
	}
	if err := json.Unmarshal(answer.Bytes(), &made); err != nil || folder == "" {
		return made, err
	}
	return made, os.WriteFile(kept, answer.Bytes(), 0o600)
}
