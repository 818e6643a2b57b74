import { EngineWorker } from "../runtime/engine-worker.js";
import { newerLibrary } from "../runtime/newer-build.js";
import { writeNetwork } from "../runtime/read.js";
import { lenders } from "./graph.js";

/** @import { Result } from "../types.js" */
/** @import { Graph } from "./graph.js" */

/**
 * Returns the text of a file that holds a graph, or its communities, or both.
 * @param {Graph} graph
 * @param {string} format such as "csv", "communities", "graphml" or "run"
 * @param {Result} [result] what `detect` found in this graph
 * @returns {Promise<string>}
 */
export async function write(graph, format, result) {
  const network = lenders.get(graph)?.network;
  const newer = newerLibrary();
  if (!network && newer) return newer.write(graph, format, result);
  if (!network) throw new TypeError("the first argument must be a graph that load has returned");
  const { names, positions } = network;
  if (result && (result.names?.length !== names.length || names.some((name, node) => name !== result.names[node]))) {
    throw new Error("the result is that of another graph");
  }
  const worker = new EngineWorker({ program: "files" });
  const bytes = await writeNetwork(worker, network, format, {
    result,
    membership: result && Int32Array.from(result.membership),
    resolution: result?.resolution,
    positions: positions && Float32Array.from(positions),
  }).finally(() => worker.terminate());
  // A table's byte-order mark is part of the file.
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}
