"""Runs igraph's Leiden for cmd/bench, as web/bench/contestant.js runs the other peers."""

import json
import random
import sys
import time

import igraph

task = json.loads(sys.argv[1])
with open(task["file"], encoding="utf-8") as file:
    rows = [cells for cells in map(str.split, file) if len(cells) == 3]
graph = igraph.Graph(task["nodes"], [(int(a), int(b)) for a, b, _ in rows])
weights = [float(weight) for _, _, weight in rows]
if set(weights) == {1.0}:
    weights = None

for seed in range(1, task["seeds"] + 1):
    random.seed(seed)
    points, searched, best, start, before = [], 0.0, -1.0, None, -1.0
    while searched < task["seconds"]:
        began = time.perf_counter()
        found = graph.community_leiden("modularity", weights, initial_membership=start, n_iterations=2)
        searched += time.perf_counter() - began
        quality = graph.modularity(found.membership, weights)
        if quality > best:
            best = quality
            points.append({"seconds": searched, "membership": found.membership})
        # Go on while the iterations gain, then start afresh.
        start, before = (found.membership, quality) if quality > before else (None, -1.0)
    print(json.dumps({"points": points, "searched": searched}))
