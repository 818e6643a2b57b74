import { orAbort } from "../runtime/abort.js";
import { EngineWorker } from "../runtime/engine-worker.js";
import { fileOf } from "../runtime/input.js";
import { newerLibrary } from "../runtime/newer-build.js";
import { readNetwork } from "../runtime/read.js";

/** @import { FileInput } from "../runtime/input.js" */
/** @import { Choices } from "../runtime/read.js" */
/** @import { Info, Network } from "../types.js" */

/** @typedef {FileInput | { edges: ArrayLike<string | number>[] }} Input */

/**
 * @typedef {object} Graph A graph that has been read.
 * @property {Info} info
 * @property {() => void} close Frees its workers, and ends its searches.
 */

/** Lends out workers that know one graph. Between searches it keeps one. */
export class Lender {
  /** @type {Set<EngineWorker>} */
  #lent = new Set();
  /** @type {EngineWorker | null} */
  #idle;
  #closed = false;

  /**
   * @param {Network} network
   * @param {EngineWorker | null} idle
   */
  constructor(network, idle) {
    this.network = network;
    this.#idle = idle;
  }

  borrow() {
    if (this.#closed) throw new Error("the graph is closed; load it again");
    const worker = this.#idle && !this.#idle.ended ? this.#idle : new EngineWorker();
    this.#idle = null;
    this.#lent.add(worker);
    return worker;
  }

  /** @param {EngineWorker} worker */
  takeBack(worker) {
    this.#lent.delete(worker);
    if (this.#idle || this.#closed || worker.ended) worker.terminate();
    else this.#idle = worker;
  }

  close() {
    this.#closed = true;
    for (const worker of [this.#idle, ...this.#lent]) worker?.terminate();
  }
}

/** @type {WeakMap<object, Lender>} */
export const lenders = new WeakMap();

/**
 * Reads a graph.
 * @param {Input} input A string is a file's text, never an address.
 * @param {{ name?: string, signal?: AbortSignal } & Choices} [options] the file's name, whose
 *   extension is a hint, and the reader's choices, such as format or separator
 * @returns {Promise<Graph>}
 */
export function load(input, options) {
  return loadHere(input, options).catch((error) => newerLibrary()?.load(input, options) ?? Promise.reject(error));
}

/** @type {typeof load} */
async function loadHere(input, { name, signal, ...choices } = {}) {
  signal?.throwIfAborted();
  const worker = new EngineWorker();
  const read = async () => {
    const file = await fileOf(isEdgeList(input) ? nodeLinkText(input.edges) : input);
    const { network } = await readNetwork(worker, file.bytes, name ?? file.name, choices);
    await worker.open(network);
    return network;
  };
  const network = await orAbort(worker, signal, read).catch((error) => {
    worker.terminate();
    throw error;
  });
  const lender = new Lender(network, worker);
  const graph = { info: network.info, close: () => lender.close() };
  lenders.set(graph, lender);
  return graph;
}

/**
 * @param {Input} input
 * @returns {input is { edges: ArrayLike<string | number>[] }}
 */
function isEdgeList(input) {
  return Array.isArray(/** @type {any} */ (input)?.edges);
}

/**
 * Writes edges as a file, so that the one reader decides what they mean. Edge n is on line n.
 * @param {ArrayLike<string | number>[]} edges
 */
function nodeLinkText(edges) {
  const links = edges.map((edge, i) => {
    if (typeof edge !== "object" || (edge?.[0] ?? null) === null || (edge[1] ?? null) === null) {
      throw new TypeError(`edge ${i + 1} must be [source, target] or [source, target, weight]`);
    }
    const weight = (edge[2] ?? null) === null ? undefined : String(edge[2]);
    return JSON.stringify({ source: String(edge[0]), target: String(edge[1]), weight });
  });
  return `{"edges":[${links.join(",\n")}]}`;
}
