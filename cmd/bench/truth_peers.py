"""Runs Infomap and graph-tool for the part "truth" of cmd/bench. Times are processor time."""

import json
import random
import sys
import time
import warnings

Rows = list[tuple[int, int, float]]


def infomap(nodes: int, rows: Rows, seed: int) -> tuple[list[int], float]:
    """igraph's Infomap, with weights and its default of ten trials."""
    import igraph

    random.seed(seed)
    graph = igraph.Graph(nodes, [(a, b) for a, b, _ in rows])
    began = time.process_time()
    return graph.community_infomap([weight for _, _, weight in rows]).membership, began


def inference(nodes: int, rows: Rows, seed: int, planted: bool) -> tuple[list[int], float]:
    """graph-tool's planted partition or degree-corrected block model, on one thread and without weights."""
    import graph_tool
    import graph_tool.inference
    import numpy

    graph_tool.openmp_set_num_threads(1)
    graph_tool.seed_rng(seed)
    numpy.random.seed(seed)
    graph = graph_tool.Graph(directed=False)
    graph.add_vertex(nodes)
    graph.add_edge_list([(a, b) for a, b, _ in rows])
    state = graph_tool.inference.PPBlockState if planted else graph_tool.inference.BlockState
    began = time.process_time()
    blocks = graph_tool.inference.minimize_blockmodel_dl(graph, state=state).get_blocks().a
    return numpy.unique(blocks, return_inverse=True)[1].tolist(), began


warnings.filterwarnings("ignore", module="graph_tool.draw")  # nothing is drawn
task = json.loads(sys.argv[1])
with open(task["file"], encoding="utf-8") as file:
    edges = [(int(c[0]), int(c[1]), float(c[2])) for c in map(str.split, file) if len(c) == 3]

for run in range(1, task["seeds"] + 1):
    if task["tool"] == "igraph-infomap":
        membership, start = infomap(task["nodes"], edges, run)
    else:
        membership, start = inference(task["nodes"], edges, run, task["tool"] == "planted-partition")
    seconds = time.process_time() - start
    print(json.dumps({"points": [{"seconds": seconds, "membership": membership}], "searched": seconds}))
