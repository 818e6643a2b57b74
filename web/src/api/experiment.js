import { orAbort } from "../runtime/abort.js";
import { EngineWorker } from "../runtime/engine-worker.js";
import { runExperiment } from "../runtime/experiment.js";
import { newerLibrary } from "../runtime/newer-build.js";
import { readTruth } from "../runtime/truth.js";
import { lenders, load } from "./graph.js";

/** @import { Conduct, Report, Spec, Supplied } from "../runtime/experiment.js" */
/** @import { Graph, Input, Lender } from "./graph.js" */
/** @import { Truth } from "../runtime/truth.js" */

/**
 * @typedef {object} Own
 * @property {Record<string, { graph: Graph | Input, truth?: Truth }>} [own] Your networks by name. Unless the
 *   spec lists its networks or names a preset, the experiment runs on these.
 */

/**
 * Makes many runs and sums them up. All figures but the times repeat exactly.
 * @param {Spec} spec
 * @param {Own & Conduct} [options]
 * @returns {Promise<Report>}
 */
export function experiment(spec, options) {
  const elsewhere = () => newerLibrary()?.experiment(spec, options);
  return experimentHere(spec, options).catch((error) => elsewhere() ?? Promise.reject(error));
}

/** @type {typeof experiment} */
async function experimentHere(spec, { own = {}, ...conduct } = {}) {
  const { signal } = conduct;
  const coordinator = new EngineWorker({ program: "lab" });
  try {
    /** @type {Map<string, Supplied>} */
    const supplied = new Map();
    for (const [name, { graph, truth }] of Object.entries(own)) {
      const loaded = lenders.has(/** @type {object} */ (graph))
        ? null
        : await load(/** @type {Input} */ (graph), { signal });
      loaded?.close();
      const { network } = /** @type {Lender} */ (lenders.get(loaded ?? /** @type {Graph} */ (graph)));
      const groups =
        truth === undefined ? truth : await orAbort(coordinator, signal, () => readTruth(coordinator, network, truth));
      supplied.set(name, { network, groups });
    }
    const networks = spec.networks ?? (supplied.size && !spec.preset ? [...supplied.keys()] : undefined);
    return await runExperiment(coordinator, { ...spec, networks }, supplied, conduct);
  } finally {
    coordinator.terminate();
  }
}
