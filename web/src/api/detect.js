import { orAbort } from "../runtime/abort.js";
import { Run, resultAt } from "../runtime/run.js";
import { readTruth } from "../runtime/truth.js";
import { lenders, load } from "./graph.js";

/** @import { EngineWorker } from "../runtime/engine-worker.js" */
/** @import { Network, Result, Settings } from "../types.js" */
/** @import { Graph, Input } from "./graph.js" */
/** @import { Truth } from "../runtime/truth.js" */

/**
 * @typedef {object} Progress
 * @property {number} generation
 * @property {number} modularity
 * @property {number} communities
 * @property {number} elapsed Seconds of search so far.
 * @property {Result} result The best partition so far.
 */

/**
 * @typedef {object} Watching
 * @property {Truth} [truth] Known groups to score the result against.
 * @property {AbortSignal} [signal] Ends the search at once; the promise fails with the signal's reason.
 * @property {(progress: Progress) => void} [onProgress] Called at generation 0, then up to 20 times a second.
 * @property {(warning: string) => void} [onWarning] Called before a search that would take very long.
 */

/**
 * Finds the communities of a graph, or of anything that load takes.
 * @param {Graph | Input} input
 * @param {Settings & Watching} [options]
 * @returns {Promise<Result>}
 */
export async function detect(input, options = {}) {
  const { signal } = options;
  signal?.throwIfAborted();
  const lender = lenders.get(/** @type {object} */ (input));
  if (!lender) {
    const graph = await load(/** @type {Input} */ (input), { signal });
    return detect(graph, options).finally(graph.close);
  }
  const worker = lender.borrow();
  return orAbort(worker, signal, () => search(worker, lender.network, options)).finally(() => lender.takeBack(worker));
}

/**
 * @param {EngineWorker} worker
 * @param {Network} network
 * @param {Settings & Watching} options
 */
async function search(worker, network, { truth, signal, onProgress, onWarning = console.warn, ...settings }) {
  await worker.open(network);
  const { warning } = await worker.call("review", { settings });
  if (warning) onWarning(warning);
  const groups = truth === undefined ? null : await readTruth(worker, network, truth);
  const run = new Run(worker, network, settings);
  try {
    let frame = await run.start();
    const outline = /** @type {Result} */ (run.outline);
    for (;;) {
      const shown = frame;
      const { generation, modularity, communities, elapsed } = frame;
      const progress = { generation, modularity, communities, elapsed };
      const result = { get: () => resultAt(outline, network, shown) };
      onProgress?.(/** @type {Progress} */ (Object.defineProperty(progress, "result", result)));
      signal?.throwIfAborted();
      if (frame.done) break;
      [frame] = (await run.advance({ generations: 1e9, milliseconds: onProgress ? 50 : 1000, lastOnly: true })).frames;
    }
    const scores = groups && (await worker.call("score", { groups, membership: frame.best }));
    return { ...resultAt(outline, network, frame), ...scores };
  } finally {
    run.close();
  }
}
