import { writeNetwork } from "../runtime/read.js";
import { namesIn } from "../state/state.js";

/** @import { Network } from "../types.js" */
/** @import { Model } from "../state/model.js" */

/**
 * Returns the graph on screen, with its attributes and known groups, as the file of a saved run.
 * @param {Model} model
 * @param {boolean} withRun whether the settings, the result and the communities' names go in too
 * @param {Float32Array} [positions] to keep instead of those of the network's file
 */
export function savedRun({ state, result, worker }, withRun, positions) {
  const network = /** @type {Network} */ (state.network);
  const graph = {
    groups: state.groups ?? undefined,
    positions: positions ?? (network.positions && Float32Array.from(network.positions)),
  };
  const communityNames = result ? namesIn(state.communityNames, result) : [];
  const run = { settings: state.settings, result: result ?? undefined, communityNames };
  return writeNetwork(worker, network, "run", withRun ? { ...graph, ...run } : graph);
}
