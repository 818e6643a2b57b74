// The JavaScript peers. Each takes a list of edges and returns a generator of
// partitions for a seed. Only the time inside the generator counts.

import Graph from "graphology";
import louvain from "graphology-communities-louvain";
import JavaRandom from "java-random";
import { Clustering, LeidenAlgorithm, Network } from "networkanalysis-ts";

/**
 * Yields after every iteration, and starts afresh once one changes nothing.
 * @param {number} nodes
 * @param {number[][]} edges
 */
export function networkanalysis(nodes, edges) {
  const network = new Network({
    nNodes: nodes,
    setNodeWeightsToTotalEdgeWeights: true,
    edges: [edges.map(([from]) => from), edges.map(([, to]) => to)],
    edgeWeights: edges.map(([, , weight]) => weight),
  });
  /** @param {number} seed */
  return function* (seed) {
    const leiden = new LeidenAlgorithm();
    leiden.initializeBasedOnRandom(new JavaRandom(seed));
    // Its quality function is CPM, which is modularity at this resolution.
    leiden.setResolution(1 / (2 * network.getTotalEdgeWeight() + network.getTotalEdgeWeightSelfLinks()));
    leiden.setNIterations(1);
    for (;;) {
      const clustering = new Clustering({ nNodes: nodes });
      for (let changed = true; changed; ) {
        changed = leiden.improveClustering(network, clustering);
        yield () => ({ quality: leiden.calcQuality(network, clustering), membership: clustering.getClusters() });
      }
    }
  };
}

/**
 * Yields after every run of Louvain.
 * @param {number} nodes
 * @param {number[][]} edges
 */
export function graphology(nodes, edges) {
  const graph = new Graph({ type: "undirected" });
  for (let node = 0; node < nodes; node++) graph.addNode(node);
  for (const [from, to, weight] of edges) graph.addEdge(from, to, { weight });
  /** @param {number} seed */
  return function* (seed) {
    const random = new JavaRandom(seed);
    for (;;) {
      const { modularity, communities } = louvain.detailed(graph, { rng: () => random.nextDouble() });
      yield () => ({ quality: modularity, membership: Array.from({ length: nodes }, (_, node) => communities[node]) });
    }
  };
}
