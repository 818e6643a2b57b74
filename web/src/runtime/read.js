// Files to networks and back. The readers and writers are a program of their own, fetched when first needed. Each
// function here runs it on behalf of the worker that it is given, and ends if that one does.

import { memoryBudget } from "./device.js";
import { graphOf } from "./engine-worker.js";

/** @import { Network, Option, Result, Settings } from "../types.js" */
/** @import { EngineWorker } from "./engine-worker.js" */

/**
 * @typedef {object} Choices What overrules the guesses of reading.
 * @property {string} [format]
 * @property {string} [sheet] The sheet of a workbook, or the file in a zip archive.
 * @property {string} [encoding]
 * @property {string} [separator]
 * @property {string | boolean} [header]
 * @property {string | number} [source] A column, by name or by number from 1.
 * @property {string | number} [target]
 * @property {string | number} [weight] A column or an attribute of edges; "none" ignores weights.
 * @property {string} [decimal] "point" or "comma".
 * @property {string} [repeats] "once" or "add".
 * @property {string} [direction] "drop" or "keep".
 * @property {string} [modes] "auto", "one" or "two".
 * @property {string} [negative] "keep", "drop" or "absolute".
 * @property {string | number} [threshold] Edges whose absolute weight is below it are dropped.
 * @property {string} [layer] One relation, layer or type of edge.
 * @property {string} [names] "exact" or "loose".
 */

/**
 * @typedef {object} Fix Another way to read a file.
 * @property {string} label
 * @property {Choices} choices To lay over the present ones.
 * @property {boolean} [prominent] Set where the file itself suggests it, as by declaring direction.
 */

/** @typedef {{ value: number, edges: number }} Threshold A threshold, and the number of edges that it leaves. */

/**
 * @typedef {object} Reading How a file was read.
 * @property {string} summary
 * @property {Record<string, string>} used The choices that bear on this file, as given or as guessed.
 * @property {string[]} [columns]
 * @property {string[]} [sheets]
 * @property {string[][]} [preview]
 * @property {Fix[]} [alternatives]
 * @property {{ note: string, alternative: number }} [doubt] A guess to check, and which alternative changes it.
 * @property {string[]} [layers]
 * @property {Threshold[]} [thresholds] Ascending from 0, where the weights differ.
 */

/** @typedef {Error & { line?: number, fixes?: Fix[], reading?: Reading }} Refusal */

/**
 * @typedef {object} SavedRun What a saved run holds beside its network.
 * @property {Settings} [settings]
 * @property {Result} [result]
 * @property {string[]} [communityNames]
 * @property {[string, string][]} [groups] Pairs of node and known group.
 */

/** The names of the choices, as `load` takes them among its options. */
export const choiceNames = [
  ...["format", "sheet", "encoding", "separator", "header", "source", "target", "weight", "decimal", "repeats"],
  ...["direction", "modes", "negative", "threshold", "layer", "names"],
];

const maxBytes = memoryBudget(256 * 2 ** 20);

/**
 * Refuses a file by its size, before it is copied anywhere.
 * @param {number} bytes
 */
export function checkSize(bytes) {
  if (bytes > maxBytes) {
    throw new Error(
      `the file holds more than ${maxBytes / 2 ** 20} MB, which is the limit; in the terminal, --limits off lifts it`,
    );
  }
}

/**
 * Reads a file. It fails with a Refusal.
 * @param {EngineWorker} worker
 * @param {Uint8Array} bytes
 * @param {string} [name]
 * @param {Choices} [choices] Other keys are ignored.
 * @returns {Promise<{ network: Network, reading: Reading, saved?: SavedRun }>}
 */
export async function readNetwork(worker, bytes, name = "", choices = {}) {
  const given = Object.entries(choices).filter(([key, value]) => choiceNames.includes(key) && value != null);
  const asText = Object.fromEntries(given.map(([key, value]) => [key, String(value)]));
  const { reading, run, ...network } = await callWithFile(worker, "read", bytes, { name, choices: asText });
  return { network, reading, saved: run };
}

/**
 * Reads known groups, as pairs of node and group.
 * @param {EngineWorker} worker
 * @param {Uint8Array} bytes
 * @param {string} [name]
 * @returns {Promise<[string, string][]>}
 */
export async function readGroups(worker, bytes, name = "") {
  return (await callWithFile(worker, "readGroups", bytes, { name })).pairs;
}

/**
 * Reads a table with a row for each node, and returns the network's attributes with the table's added.
 * @param {EngineWorker} worker
 * @param {Network} network
 * @param {Uint8Array} bytes
 * @param {string} [name]
 * @returns {Promise<{ attributes: Network["attributes"], notes: string[] }>}
 */
export async function readAttributes(worker, network, bytes, name = "") {
  return callWithFile(worker, "readAttributes", bytes, { ...graphOf(network), name, attributes: network.attributes });
}

/**
 * Writes a network in one of the formats of the Go package format. A result among the parts gives its scales, cover
 * and confidence.
 * @param {EngineWorker} worker
 * @param {Network} network
 * @param {string} format
 * @param {SavedRun & { membership?: Int32Array, positions?: Float32Array, colours?: string[], resolution?: number }} parts
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function writeNetwork(worker, network, format, parts) {
  const { attributes, edgeAttributes } = network;
  const request = { ...graphOf(network), format, attributes, edgeAttributes, ...parts };
  return (await worker.delegate("files", "write", request)).bytes;
}

/**
 * The table of the choices of reading, for a form.
 * @param {EngineWorker} worker
 * @returns {Promise<Option[]>}
 */
export async function readingChoices(worker) {
  return (await worker.delegate("files", "readingChoices")).choices;
}

/**
 * @param {EngineWorker} worker
 * @param {string} operation
 * @param {Uint8Array} bytes
 * @param {Record<string, unknown>} args
 */
async function callWithFile(worker, operation, bytes, args) {
  checkSize(bytes.length);
  try {
    return await worker.delegate("files", operation, { ...args, bytes });
  } catch (error) {
    if (!(/** @type {{ workbook?: boolean }} */ (error).workbook)) throw error;
    const sheets = await worker.delegate("workbook", "sheets", { bytes });
    return worker.delegate("files", operation, { ...args, ...sheets });
  }
}
