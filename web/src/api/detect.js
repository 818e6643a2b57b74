import { orAbort } from "../runtime/abort.js";
import { asksForChance, testChance } from "../runtime/chance.js";
import { fieldsOf, repeatSearch, USUAL_RUNS } from "../runtime/confidence.js";
import { newerLibrary } from "../runtime/newer-build.js";
import { progressOf, Run, resultAt } from "../runtime/run.js";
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
 * @property {number} score The objective's figure.
 * @property {number} communities
 * @property {number} elapsed Seconds of search so far.
 * @property {Result} result The best partition so far.
 */

/**
 * @typedef {object} Watching
 * @property {Truth} [truth] Known groups to score the result against.
 * @property {boolean | number} [confidence] Search 10 times more, or so many, to give the result confidence and second.
 * @property {(progress: Progress) => void} [onProgress] Called at generation 0, then up to 20 times a second.
 * @property {(warning: string) => void} [onWarning] Called before a search that would take very long, and with
 *   each of the result's notes.
 */

/**
 * @typedef {object} Steering
 * @property {number} [minSize] No community is smaller, unless its whole component is.
 * @property {Truth} [start] A partition to go on from, such as an earlier result.
 * @property {Truth} [pin] Nodes that stay together if they share a label, and apart if not.
 */

/**
 * Finds the communities of a graph, or of anything that load takes.
 * @param {Graph | Input} input
 * @param {Omit<Settings, keyof Steering> & Steering & Watching & Aborting} [options]
 * @returns {Promise<Result>}
 */
export async function detect(input, options = {}) {
  const { signal } = options;
  signal?.throwIfAborted();
  const lender = lenders.get(/** @type {object} */ (input));
  if (!lender) {
    const newer = newerLibrary();
    if (newer) return newer.detect(input, options);
    const graph = await load(/** @type {Input} */ (input), { signal });
    return detect(graph, options).finally(graph.close);
  }
  const { truth, start, pin, confidence, signal: _, partial, onProgress, onWarning = console.warn, ...rest } = options;
  const { network } = lender;
  /** @type {{ groups?: [string, string][], result?: () => Result }} What outlasts an aborted worker. */
  const found = {};
  try {
    await withWorker(lender, signal, async (worker) => {
      /** @param {Truth} [partition] */
      const pairsOf = (partition) => (partition ? readTruth(worker, network, partition) : undefined);
      const settings = { ...rest, start: await pairsOf(start), pin: await pairsOf(pin) };
      const { warning } = await worker.call("review", { settings });
      if (warning) onWarning(warning);
      if (truth !== undefined) found.groups = await readTruth(worker, network, truth);
      const run = new Run(worker, network, settings);
      /** @type {Parameters<typeof watch>[1]} */
      const onFrame = (frame, result) => {
        found.result = result;
        onProgress?.(/** @type {Progress} */ (Object.defineProperty(progressOf(frame), "result", { get: result })));
        signal?.throwIfAborted();
      };
      const whole = await (onProgress || partial ? watch(run, onFrame) : run.finish());
      found.result = () => whole;
      if (confidence === undefined || confidence === false) return;
      const judged = { membership: Int32Array.from(whole.membership), cover: whole.cover };
      const runs = confidence === true ? USUAL_RUNS : confidence;
      for await (const judgement of repeatSearch(worker, network, settings, judged, runs)) {
        found.result = () => ({ ...whole, ...fieldsOf(judgement) });
      }
    });
  } catch (error) {
    if (!(partial && signal?.aborted && found.result)) throw error;
  }
  const { groups } = found;
  const result = /** @type {Result} */ (found.result?.());
  for (const note of result.notes ?? []) onWarning(note);
  /** @param {EngineWorker} worker */
  const score = (worker) =>
    worker.call("score", { groups, membership: Int32Array.from(result.membership), cover: result.cover });
  return { ...result, ...(groups && (await withWorker(lender, partial ? undefined : signal, score))) };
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
 * Takes a run from its start to its end, with a frame up to 20 times a second.
 * @param {Run} run
 * @param {(frame: Frame, result: () => Result) => void} onFrame its result is made only if somebody looks
 * @returns {Promise<Result>}
 */
async function watch(run, onFrame) {
  const { worker, network, settings } = run;
  const at = (/** @type {Frame} */ frame) => resultAt(/** @type {Result} */ (run.outline), network, frame);
  try {
    let frame = await run.start();
    for (;;) {
      onFrame(frame, at.bind(null, frame));
      if (frame.done) break;
      [frame] = (await run.advance({ generations: 1e9, milliseconds: 50, lastOnly: true })).frames;
    }
    return asksForChance(settings) ? { ...at(frame), chance: (await testChance(worker, network)).chance } : at(frame);
  } finally {
    run.close();
  }
}
