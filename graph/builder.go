package graph

// Builder collects nodes and edges by name. The zero value is ready to use.
type Builder struct {
	names []string
	index map[string]int32
	edges []Edge
}

// AddNode declares a node, which then needs no edge.
func (b *Builder) AddNode(name string) { b.node(name) }

// AddEdge joins two nodes, declaring them if need be.
func (b *Builder) AddEdge(from, to string, weight float64) {
	b.edges = append(b.edges, Edge{b.node(from), b.node(to), weight})
}

// Build returns the graph. The weights of a pair given again are added.
func (b *Builder) Build() (*Graph, error) { return New(b.names, b.edges, AddRepeats) }

func (b *Builder) node(name string) int32 {
	node, known := b.index[name]
	if !known {
		if b.index == nil {
			b.index = map[string]int32{}
		}
		node = int32(len(b.names))
		b.index[name] = node
		b.names = append(b.names, name)
	}
	return node
}
