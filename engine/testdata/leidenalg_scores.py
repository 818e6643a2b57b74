"""Reads the cases of peers_test.go, and prints what leidenalg makes of each result's membership."""

import json
import sys

import igraph
import leidenalg


def modularity(case, result, modes):
    """leidenalg's quality is m·Q when directed and 2m·Q when not. Each sign is a layer."""
    directed, quality, total = case["Directed"] or bool(modes), 0, 0
    for sign in (1, -1):
        edges = [edge for edge in case["Edges"] if sign * edge["Weight"] > 0]
        if not edges:
            continue
        ends = [(edge["From"], edge["To"]) for edge in edges]
        if modes:
            ends = [sorted(pair, key=modes.__getitem__) for pair in ends]
        weights = [abs(edge["Weight"]) for edge in edges]
        graph = igraph.Graph(result["nodes"], ends, directed=directed)
        quality += sign * leidenalg.RBConfigurationVertexPartition(graph, result["membership"], weights, result["resolution"]).quality()
        total += sum(weights)
    return quality / total / (1 if directed else 2)


def cpm(case, result, modes):
    graph = igraph.Graph(result["nodes"], [(edge["From"], edge["To"]) for edge in case["Edges"]], directed=case["Directed"])
    graph.es["weight"] = [edge["Weight"] for edge in case["Edges"]]
    given = {"initial_membership": result["membership"], "weights": "weight"}
    if modes:
        both, first, second = leidenalg.CPMVertexPartition.Bipartite(graph, result["density"], types=modes, **given)
        for layer in (first, second):
            layer.set_membership(result["membership"])
        return (both.quality() - first.quality() - second.quality()) / 2
    return leidenalg.CPMVertexPartition(graph, resolution_parameter=result["density"], **given).quality() / (1 if case["Directed"] else 2)


scorers = {"modularity": modularity, "cpm": cpm}
cases = json.load(sys.stdin)
print(json.dumps([scorers[case["Result"]["objective"]](case, case["Result"], case["Result"].get("modes")) for case in cases]))
