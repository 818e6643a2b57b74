/** @import { EngineWorker } from "./engine-worker.js" */
/** @import { Chance, Network } from "../types.js" */

/**
 * @typedef {object} Trial The network against its shuffled copies, in one respect.
 * @property {"edges" | "weights"} name Under "edges", weights are ignored.
 * @property {number} modularity The network's Q after a short search.
 * @property {number[]} copies The Q of each copy after the same search.
 * @property {number | null} z
 */

/**
 * Tests a network against chance. To stop the test, terminate the worker.
 * @param {EngineWorker} worker
 * @param {Network} network
 * @param {(trials: Trial[]) => void} [onTrials] told the figures so far
 * @returns {Promise<{ trials: Trial[], chance: Chance }>}
 */
export async function testChance(worker, network, onTrials) {
  await worker.open(network);
  for (;;) {
    const { done, trials, chance } = await worker.call("chance", { milliseconds: 250 });
    if (done) return { trials, chance };
    onTrials?.(trials);
  }
}

/**
 * Whether the result of a run holds a verdict.
 * @param {import("../types.js").Settings} settings
 */
export const asksForChance = ({ objective, chance }) => objective === "auto" || chance === true;
