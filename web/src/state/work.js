/** @import { State } from "./state.js" */

/**
 * Returns a text that tells the run from others, and is the same after a reload.
 * @param {State} state
 */
export function workOf({ source, network, settings }) {
  return JSON.stringify([source?.name, network?.info.nodes, network?.info.edges, { seed: 1, ...settings }]);
}
