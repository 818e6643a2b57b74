import { fileOf } from "./input.js";
import { readGroups } from "./read.js";

/** @import { EngineWorker } from "./engine-worker.js" */
/** @import { FileInput } from "./input.js" */
/** @import { Network } from "../types.js" */

/**
 * @typedef {FileInput | Iterable<[string | number, string | number]> | Record<string, string | number> |
 *   { names: string[], membership: number[] }} Truth
 * A partition or known groups: a node attribute's name, a file of two columns, pairs of node and group, or a result.
 */

/**
 * Returns known groups as pairs of node and group.
 * @param {EngineWorker} worker
 * @param {Network} network
 * @param {Truth} truth
 * @returns {Promise<[string, string][]>}
 */
export async function readTruth(worker, network, truth) {
  if (typeof truth === "string" && !/[\r\n]/.test(truth)) return attributeGroups(network, truth);
  const isFile = [Blob, URL, ArrayBuffer].some((type) => truth instanceof type) || ArrayBuffer.isView(truth);
  if (typeof truth === "string" || isFile) {
    const { bytes, name } = await fileOf(/** @type {FileInput} */ (truth));
    return readGroups(worker, bytes, name);
  }
  const { names, membership } = /** @type {Record<string, unknown>} */ (truth);
  if (Array.isArray(names) && Array.isArray(membership)) return names.map((name, i) => [name, String(membership[i])]);
  const pairs = Symbol.iterator in truth ? [.../** @type {Iterable<unknown>} */ (truth)] : Object.entries(truth);
  return pairs.map((pair) => {
    if (!Array.isArray(pair)) throw new TypeError("a partition must hold pairs of node and group");
    return [String(pair[0]), String(pair[1])];
  });
}

/**
 * Returns the groups that a node attribute makes. A node with no value is in none.
 * @param {Network} network
 * @param {string} name
 * @returns {[string, string][]}
 */
export function attributeGroups({ names, attributes }, name) {
  const attribute = attributes.find((each) => each.name === name);
  if (!attribute) {
    const others = attributes.map((each) => each.name).join(", ") || "none";
    throw new Error(`the nodes have no attribute "${name}"; they have ${others}`);
  }
  return attribute.values.flatMap((group, node) => (group ? [[names[node], group]] : []));
}
