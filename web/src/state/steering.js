// The settings that are partitions, start and pin: where they come from, and how long they hold.

import { readTruth } from "../runtime/truth.js";
import { graphNames } from "./names.js";

/** @import { EngineWorker } from "../runtime/engine-worker.js" */
/** @import { Network } from "../types.js" */
/** @import { Source, State } from "./state.js" */

/** @typedef {[string, string][]} Pairs */

export const partitionNames = /** @type {const} */ (["start", "pin"]);

/** Turns what an attribute says of a partition into pairs of node and label. */
export class PartitionReader {
  #address;
  /** @type {WeakMap<Network, Map<string, Pairs>>} So that a change of another setting fetches no file again. */
  #read = new WeakMap();

  /** @param {(relative: string) => URL} address */
  constructor(address) {
    this.#address = address;
  }

  /**
   * Returns settings whose start and pin are pairs.
   * @param {Record<string, unknown>} settings
   * @param {Network | null} network
   * @param {EngineWorker} worker
   */
  async resolve(settings, network, worker) {
    const resolved = { ...settings };
    for (const name of partitionNames) {
      const text = settings[name];
      if (typeof text !== "string") continue;
      try {
        resolved[name] = network && text !== "none" ? await this.#pairs(text, network, worker) : undefined;
      } catch (error) {
        const cause = /** @type {Error} */ (error);
        throw Object.assign(cause, { message: `${name}: ${cause.message}` });
      }
    }
    return resolved;
  }

  /**
   * @param {string} text a node attribute's name, a JSON object of nodes and labels, or the address of a file
   * @param {Network} network
   * @param {EngineWorker} worker
   */
  async #pairs(text, network, worker) {
    const known = this.#read.get(network) ?? new Map();
    this.#read.set(network, known);
    if (network.attributes.some(({ name }) => name === text) || !/[./{[]/.test(text)) {
      return readTruth(worker, network, text);
    }
    if (!known.has(text)) {
      known.set(text, await readTruth(worker, network, /^\s*[{[]/.test(text) ? JSON.parse(text) : this.#address(text)));
    }
    return known.get(text);
  }
}

/**
 * Returns the settings that are still wanted once another graph has come. Start and pin speak of the nodes of
 * one network: the one on screen, or the page's own if attributes give them.
 * @param {State} state
 * @param {Source} source
 */
export function wantedFor({ wanted, given, source: former }, source) {
  if (!former || (source.bytes !== undefined && source.bytes === former.bytes)) return wanted;
  const pagesOwn = source.kind === "inline" || graphNames.some((name) => given[name] === source.name);
  const partitions = partitionNames.map((name) => [name, (pagesOwn && given[name]) || undefined]);
  return { ...wanted, ...Object.fromEntries(partitions) };
}

/**
 * Returns the changes of settings that steer the run on screen. Only memetic can be steered, and auto cannot: the
 * scale on screen goes on as modularity at its resolution.
 * @param {State} state
 * @param {Record<string, unknown>} steering
 */
export function steer({ settings, frame }, steering) {
  const scale = frame?.scales?.find(
    ({ chosen }, index) => index === frame.scale || (frame.scale === undefined && chosen),
  );
  return {
    ...(settings.method !== "memetic" && { method: "memetic", options: undefined, generations: undefined }),
    ...(settings.objective === "auto" && { objective: "modularity", resolution: scale?.resolution }),
    ...steering,
  };
}
