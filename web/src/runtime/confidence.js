import { plainCover } from "./cover.js";

/** @import { EngineWorker } from "./engine-worker.js" */
/** @import { Network, Settings } from "../types.js" */

/**
 * @typedef {object} Judgement What further runs say of a partition.
 * @property {Float64Array} values Each node's confidence, from 0 to 1.
 * @property {Int32Array} second Each node's second-best community, or −1.
 * @property {number} runs How many runs it rests on.
 */

export const USUAL_RUNS = 10;

/**
 * Repeats a search with further seeds, and yields a judgement of its partition after each run.
 * @param {EngineWorker} worker
 * @param {Network} network
 * @param {Settings} settings
 * @param {{ membership: Int32Array, cover?: ArrayLike<number>[] }} found
 * @param {number} runs
 * @returns {AsyncGenerator<Judgement>}
 */
export async function* repeatSearch(worker, network, settings, { membership, cover }, runs) {
  await worker.open(network);
  const request = { settings, membership, cover: plainCover(cover), runs };
  for (let first = true; ; first = false) {
    const { done, ...judgement } = await worker.call("repeat", { ...request, first });
    yield judgement;
    if (done) return;
  }
}

/**
 * Returns the fields that a judgement adds to a result.
 * @param {Omit<Judgement, "runs">} judgement
 */
export function fieldsOf({ values, second }) {
  return { confidence: Array.from(values), second: Array.from(second) };
}
