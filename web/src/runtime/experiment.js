// An experiment over several workers. One, the coordinator, adds up and reports; the others do the jobs.

import { orAbort } from "./abort.js";
import { EngineWorker } from "./engine-worker.js";
import { loadSample } from "./samples.js";
import { attributeGroups } from "./truth.js";
import { cores } from "./worker-pool.js";

/** @import { Catalog, Network, OptionValue } from "../types.js" */

/**
 * @typedef {object} Spec An experiment. What it leaves out comes from its preset, or its kind's first.
 * @property {string} [preset]
 * @property {string} [size] That of the preset: "quick", the default, or "paper".
 * @property {string} [kind] compare, accuracy, scaling, stability, resolution or complexes.
 * @property {string[]} [methods] Such as "gals" or "gacd:population=50,generations=20".
 * @property {string[]} [networks] Samples, generators such as "planted:degrees=exact", and your own.
 * @property {number[]} [values] Those that the kind sweeps, such as z_out.
 * @property {Record<string, OptionValue | undefined>} [options] The kind's own, such as runs and seed.
 */

/** @typedef {Spec & Required<Pick<Spec, "kind" | "methods" | "networks" | "options">>} FullSpec */
/** @typedef {{ name: string, label: string, places?: number, spread?: boolean }} Column */
/** @typedef {{ x: string, y: string, spread?: string, logX?: boolean, logY?: boolean }} ChartColumns */

/**
 * @typedef {object} Stability What many runs on one network agree on.
 * @property {string} verdict Compares Q with that of random graphs with the same degrees.
 * @property {boolean} structured Whether mean Q is above that of every one of them.
 * @property {boolean} perEdge Whether only the pairs with an edge were counted.
 * @property {number} modularity Of the consensus.
 * @property {number} communities Of the consensus.
 * @property {string[]} names
 * @property {number[]} membership The consensus partition.
 * @property {number[]} confidence Of each node, from 0 to 1.
 * @property {{ network: string, percent: number[][] }[]} matrices Co-assignment; -1 where nothing was counted.
 */

/**
 * @typedef {object} Report An experiment's results so far.
 * @property {number} version
 * @property {FullSpec} spec Repeats the experiment.
 * @property {number} done The runs that are done, of all the jobs.
 * @property {number} jobs
 * @property {number} left An estimate of the seconds to go.
 * @property {Column[]} columns
 * @property {Record<string, any>[]} rows Text and numbers by the names of their columns.
 * @property {ChartColumns[]} charts
 * @property {string[]} notes
 * @property {string} csv The rows.
 * @property {Stability} [stability]
 * @property {string} [nodesCsv] Each node's consensus community and confidence.
 */

/**
 * @typedef {object} ExperimentOptions
 * @property {number} [threads] Use this many workers for the runs; the default is one for each core.
 * @property {(report: Report) => void} [onProgress] Called before the first run, then up to four times a second.
 * @property {(warning: string) => void} [onWarning] Called before runs that would take very long.
 */

/** @typedef {ExperimentOptions & import("./abort.js").Aborting} Conduct */
/** @typedef {{ network: Network, groups?: [string, string][] }} Supplied */

/**
 * @param {EngineWorker} coordinator runs the program "lab"; the caller ends it afterwards
 * @param {Spec} given
 * @param {Map<string, Supplied>} own
 * @param {Conduct} conduct
 * @returns {Promise<Report>}
 */
export async function runExperiment(coordinator, given, own, conduct) {
  const { threads, signal, partial = true, onProgress, onWarning = console.warn } = conduct;
  const { prepare, review } = await orAbort(coordinator, signal, async () => {
    const prepare = await preparation(coordinator, await coordinator.call("labResolve", given), own);
    await prepare(coordinator);
    return { prepare, review: await coordinator.call("labReview", { settings: { threads } }) };
  });
  for (const warning of review.warnings) onWarning(warning);
  const count = Math.min(review.jobs, review.threads || Math.min(16, cores()));
  const report = () => coordinator.call("labReport", { threads: count });
  let [nextJob, nextReport] = [0, 0];

  // A report on a large network takes a while, and must leave the coordinator most of its time.
  const tell = async () => {
    const began = performance.now();
    if (!onProgress || began < nextReport) return;
    nextReport = Infinity;
    onProgress(await report());
    nextReport = began + Math.max(250, 5 * (performance.now() - began));
  };
  /** @param {EngineWorker} worker */
  const work = async (worker) => {
    await prepare(worker);
    // The coordinator adds one outcome while the worker makes the next, and no more can pile up.
    for (let outcome = null; outcome || nextJob < review.jobs; ) {
      /** @type {Promise<any> | null} */
      const doing = nextJob < review.jobs ? worker.call("labDo", { job: nextJob++ }) : null;
      [outcome] = await Promise.all([doing, outcome && coordinator.call("labAdd", outcome).then(tell)]);
    }
  };

  await tell();
  nextReport = 0;
  const workers = Array.from({ length: signal?.aborted ? 0 : count }, () => new EngineWorker({ program: "lab" }));
  const stop = () => {
    nextJob = review.jobs;
    for (const worker of workers) worker.terminate();
  };
  signal?.addEventListener("abort", stop);
  const ends = workers.map(work);
  const failure = await Promise.all(ends).then(
    () => null,
    (error) => (signal?.aborted ? null : error),
  );
  signal?.removeEventListener("abort", stop);
  stop();
  await Promise.allSettled(ends);
  if (!partial) signal?.throwIfAborted();
  const last = await report();
  onProgress?.(last);
  if (failure) throw failure;
  return last;
}

/**
 * Returns a function that gives a worker the experiment, with every network that is not generated.
 * @param {EngineWorker} coordinator
 * @param {FullSpec} spec
 * @param {Map<string, Supplied>} own
 */
async function preparation(coordinator, spec, own) {
  /** @type {Catalog} */
  const { samples } = await coordinator.call("catalog");
  /** @type {Record<string, unknown>[]} */
  const networks = [];
  for (const name of spec.networks) {
    let supplied = own.get(name);
    const sample = samples.find((each) => each.name === name);
    if (sample && !supplied) {
      const { network } = await loadSample(name);
      supplied = { network, groups: sample.groups ? attributeGroups(network, sample.groups) : undefined };
    }
    if (supplied) networks.push({ ...supplied.network, attributes: null, name, groups: supplied.groups });
  }
  return async (/** @type {EngineWorker} */ worker) => {
    for (const network of networks) await worker.call("labNetwork", network);
    await worker.call("labPlan", spec);
  };
}
