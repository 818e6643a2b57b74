"""Runs igraph's Leiden or leidenalg for cmd/bench, as web/bench/contestant.js runs the other peers."""

import json
import math
import random
import sys
import time

import igraph

task = json.loads(sys.argv[1])
now = time.process_time if task.get("processor") else time.perf_counter


def read(keep=lambda weight: True):
    """Returns the graph of the edges that are kept, and their weights without signs, or None if all are 1."""
    edges, weights = [], []
    with open(task["file"], encoding="utf-8") as file:
        for cells in map(str.split, file):
            if len(cells) == 3 and keep(float(cells[2])):
                edges.append((int(cells[0]), int(cells[1])))
                weights.append(abs(float(cells[2])))
    graph = igraph.Graph(task["nodes"], edges, directed=task.get("kind") in ("directed", "two-mode"))
    return graph, None if set(weights) == {1.0} else weights


# Each peer returns a function from a seed to a generator. That yields after every
# piece of work, a function that gives the quality and the membership, untimed.


def with_igraph():
    graph, weights = read()

    def search(seed):
        random.seed(seed)
        start, before = None, -1.0

        def look():
            # Go on while the iterations gain, then start afresh.
            nonlocal start, before
            quality = graph.modularity(found.membership, weights)
            start, before = (found.membership, quality) if quality > before else (None, -1.0)
            return quality, found.membership

        while True:
            found = graph.community_leiden("modularity", weights, initial_membership=start, n_iterations=2)
            yield look

    return search


def with_leidenalg():
    import leidenalg

    # A signed network is two layers, the second of which counts against a partition.
    signs = [1, -1] if task["kind"] == "signed" else [1]
    layers = [read(lambda weight, sign=sign: weight * sign > 0) for sign in signs]

    def search(seed):
        optimiser = leidenalg.Optimiser()
        optimiser.set_rng_seed(seed)
        while True:
            found = [leidenalg.RBConfigurationVertexPartition(graph, weights=weights) for graph, weights in layers]
            while optimiser.optimise_partition_multiplex(found, signs, n_iterations=2) > 1e-9:
                pass
            yield lambda: (sum(sign * layer.quality() for sign, layer in zip(signs, found)), found[0].membership)

    return search


search = {"igraph": with_igraph, "leidenalg": with_leidenalg}[task["tool"]]()
for seed in range(1, task["seeds"] + 1):
    steps, points, searched, best = search(seed), [], 0.0, -math.inf
    # With no seconds there is one piece of work.
    while not points or searched < task.get("seconds", 0):
        began = now()
        look = next(steps)
        searched += now() - began
        quality, membership = look()
        if quality > best:
            best = quality
            points.append({"seconds": searched, "membership": membership})
    print(json.dumps({"points": points, "searched": searched}))
