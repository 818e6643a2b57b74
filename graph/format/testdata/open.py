"""Opens each export in a folder as it is, and prints what igraph and NetworkX find in it."""

import inspect
import json
import pathlib
import sys
import warnings

import igraph
import networkx

warnings.simplefilter("ignore")  # igraph tells of each nested list in GML that it skips


def describe(directed, nodes, edges):
    """Takes each node's community and mode, and each edge's ends and attributes."""
    lines = []
    for source, target, attributes in edges:
        ends = ["%d %d" % nodes[source], "%d %d" % nodes[target]]
        ends = ends if directed else sorted(ends)
        lines.append("%s %s %.12e %.12e" % (*ends, attributes["weight"], attributes.get("since", 0)))
    return {"directed": directed, "edges": sorted(lines)}


def by_networkx(graph, classes=None):
    nodes = {
        node: (classes[i] if classes else values["community"], values.get("bipartite", 0))
        for i, (node, values) in enumerate(graph.nodes(data=True))
    }
    return describe(graph.is_directed(), nodes, graph.edges(data=True))


def by_igraph(graph, classes=None):
    modes = [node.attributes().get("type" if classes else "bipartite", 0) for node in graph.vs]
    nodes = list(zip(classes or graph.vs["community"], modes))
    return describe(graph.is_directed(), nodes, [(*edge.tuple, edge.attributes()) for edge in graph.es])


def node_link(path, key):
    """The key of the edges is a matter of NetworkX's version, so each is tried in any version."""
    argument = "edges" if "edges" in inspect.signature(networkx.node_link_graph).parameters else "link"
    return networkx.node_link_graph(json.loads(pathlib.Path(path).read_text("utf-8")), **{argument: key})


opened = []
for clu in pathlib.Path(sys.argv[1]).glob("*.clu"):
    stem = str(clu.with_suffix(""))
    classes = [int(word) - 1 for word in clu.read_text().split()[2:]]
    pajek = igraph.Graph.Read_Pajek(stem + ".pajek")
    found = [
        ("gexf", "NetworkX", by_networkx(networkx.read_gexf(stem + ".gexf"))),
        ("graphml", "NetworkX", by_networkx(networkx.read_graphml(stem + ".graphml"))),
        ("gml", "NetworkX", by_networkx(networkx.read_gml(stem + ".gml"))),
        ("node-link", "NetworkX", by_networkx(node_link(stem + ".node-link", "links"))),
        ("node-link", "NetworkX, by edges", by_networkx(node_link(stem + ".node-link", "edges"))),
        ("graphml", "igraph", by_igraph(igraph.Graph.Read_GraphML(stem + ".graphml"))),
        ("gml", "igraph", by_igraph(igraph.Graph.Read_GML(stem + ".gml"))),
        ("pajek", "igraph", by_igraph(pajek, classes)),
    ]
    if "type" not in pajek.vertex_attributes():  # NetworkX does not know Pajek's two modes
        found.append(("pajek", "NetworkX", by_networkx(networkx.read_pajek(stem + ".pajek"), classes)))
    opened += [{"file": f"{clu.stem}.{ending}", "library": library, **graph} for ending, library, graph in found]
json.dump(opened, sys.stdout)
