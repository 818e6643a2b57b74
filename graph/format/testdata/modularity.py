"""Prints the modularity that igraph and NetworkX find in each export in a folder."""

import json
import pathlib
import sys
import warnings

import igraph
import networkx

warnings.simplefilter("ignore")  # igraph tells of each nested list in GML that it skips


def by_networkx(graph):
    communities = {}
    for node, community in graph.nodes(data="community"):
        communities.setdefault(community, set()).add(node)
    return networkx.community.modularity(graph, communities.values())


def by_igraph(graph, membership=None):
    return graph.modularity(membership or [int(c) for c in graph.vs["community"]], weights="weight")


def node_link(path):
    data = json.loads(pathlib.Path(path).read_text("utf-8"))
    return networkx.node_link_graph({**data, "edges": data["links"]})


for clu in pathlib.Path(sys.argv[1]).glob("*.clu"):
    stem = str(clu.with_suffix(""))
    classes = [int(word) for word in clu.read_text().split()[2:]]
    for reader, q in {
        "networkx-gexf": by_networkx(networkx.read_gexf(stem + ".gexf")),
        "networkx-graphml": by_networkx(networkx.read_graphml(stem + ".graphml")),
        "networkx-gml": by_networkx(networkx.read_gml(stem + ".gml")),
        "networkx-json": by_networkx(node_link(stem + ".node-link")),
        "igraph-graphml": by_igraph(igraph.Graph.Read_GraphML(stem + ".graphml")),
        "igraph-gml": by_igraph(igraph.Graph.Read_GML(stem + ".gml")),
        "igraph-pajek": by_igraph(igraph.Graph.Read_Pajek(stem + ".pajek"), classes),
    }.items():
        print(clu.stem, reader, repr(q))
