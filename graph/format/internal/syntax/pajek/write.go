package pajek

import (
	"bufio"
	"strconv"

	"larkspur/graph/format/internal/document"
	"larkspur/graph/format/internal/entity"
	"larkspur/graph/format/internal/scan"
)

// Write numbers the nodes as writeClu does, which is what pairs the two files.
func Write(w *bufio.Writer, doc *document.Document) error {
	document.Put(w, "*Vertices ", strconv.Itoa(doc.Graph.Nodes()), "\r\n")
	for node, name := range doc.Graph.Names() {
		document.Put(w, strconv.Itoa(node+1), ` "`, entity.Escape(name, func(r rune) bool { return r < ' ' || r == '\\' }), "\"\r\n")
	}
	document.Put(w, "*Edges\r\n")
	for e := range doc.Graph.EachEdge {
		document.Put(w, strconv.Itoa(int(e.From)+1), " ", strconv.Itoa(int(e.To)+1), " ", scan.FormatNumber(e.Weight), "\r\n")
	}
	return nil
}

// WriteClu counts communities from 1, since Pajek's class 0 means none.
func WriteClu(w *bufio.Writer, doc *document.Document) error {
	document.Put(w, "*Vertices ", strconv.Itoa(len(doc.Membership)), "\r\n")
	for _, community := range doc.Membership {
		document.Put(w, strconv.Itoa(int(community)+1), "\r\n")
	}
	return nil
}
