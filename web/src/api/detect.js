import { orAbort } from "../runtime/abort.js";
import { Run, resultAt } from "../runtime/run.js";
import { readTruth } from "../runtime/truth.js";
import { lenders, load } from "./graph.js";

/** @import { Aborting } from "../runtime/abort.js" */
/** @import { EngineWorker } from "../runtime/engine-worker.js" */
/** @import { Frame, Result, Settings } from "../types.js" */
/** @import { Graph, Input, Lender } from "./graph.js" */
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
 * @property {(progress: Progress) => void} [onProgress] Called at generation 0, then up to 20 times a second.
 * @property {(warning: string) => void} [onWarning] Called before a search that would take very long.
 */

/**
 * Finds the communities of a graph, or of anything that load takes.
 * @param {Graph | Input} input
 * @param {Settings & Watching & Aborting} [options]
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
  const { truth, signal: _, partial, onProgress, onWarning = console.warn, ...settings } = options;
  const { network } = lender;
  /** @type {{ groups?: [string, string][], outline?: Result, frame?: Frame }} What outlasts an aborted worker. */
  const found = {};
  try {
    await withWorker(lender, signal, async (worker) => {
      const { warning } = await worker.call("review", { settings });
      if (warning) onWarning(warning);
      if (truth !== undefined) found.groups = await readTruth(worker, network, truth);
      await search(new Run(worker, network, settings), onProgress || partial ? 50 : 1000, (outline, frame) => {
        Object.assign(found, { outline, frame });
        onProgress?.(progressOf(frame, () => resultAt(outline, network, frame)));
        signal?.throwIfAborted();
      });
    });
  } catch (error) {
    if (!(partial && signal?.aborted && found.frame)) throw error;
  }
  const { groups, outline, frame } = /** @type {Required<typeof found>} */ (found);
  const score = (/** @type {EngineWorker} */ worker) => worker.call("score", { groups, membership: frame.best });
  const scores = groups && (await withWorker(lender, partial ? undefined : signal, score));
  return { ...resultAt(outline, network, frame), ...scores };
}

/**
 * Does some work in a worker that has the graph open.
 * @template T
 * @param {Lender} lender
 * @param {AbortSignal | undefined} signal
 * @param {(worker: EngineWorker) => Promise<T>} work
 */
async function withWorker(lender, signal, work) {
  const worker = lender.borrow();
  try {
    return await orAbort(worker, signal, () => worker.open(lender.network).then(() => work(worker)));
  } finally {
    lender.takeBack(worker);
  }
}

/**
 * Takes a run from its start to its end.
 * @param {Run} run
 * @param {number} milliseconds between frames
 * @param {(outline: Result, frame: Frame) => void} onFrame
 */
async function search(run, milliseconds, onFrame) {
  try {
    let frame = await run.start();
    for (;;) {
      onFrame(/** @type {Result} */ (run.outline), frame);
      if (frame.done) return;
      [frame] = (await run.advance({ generations: 1e9, milliseconds, lastOnly: true })).frames;
    }
  } finally {
    run.close();
  }
}

/**
 * @param {Frame} frame
 * @param {() => Result} result called only if the caller looks
 */
function progressOf({ generation, modularity, communities, elapsed }, result) {
  const figures = { generation, modularity, communities, elapsed };
  return /** @type {Progress} */ (Object.defineProperty(figures, "result", { get: result }));
}
