import { loadWasm, spawnWorker } from "./assets.js";
import { environment } from "./device.js";

/** @import { WorkerPool } from "./worker-pool.js" */
/** @import { Network } from "../types.js" */

/** The reason that calls fail with once their worker was terminated on purpose. */
export class Cancelled extends Error {
  name = "Cancelled";
}

/** The reason that calls fail with once their worker has died, or could not start. */
export class WorkerDied extends Error {
  name = "WorkerDied";
}

/** What a person is told has stopped, for each program that runs in a worker. */
const titles = { worker: "search engine", lab: "search engine", files: "file reader", workbook: "workbook reader" };

/** @typedef {keyof typeof titles} Program */

/**
 * The parts of a network from which a worker rebuilds its graph.
 * @param {Network} network
 */
export function graphOf({ names, offsets, targets, weights, loops, outgoing, modes, correlations }) {
  return { names, offsets, targets, weights, loops, outgoing, modes, correlations };
}

/** One worker with a Go program in it. Calls are answered in order. */
export class EngineWorker {
  /** @type {Map<number, { resolve: (reply: any) => void, reject: (error: Error) => void }>} */
  #pending = new Map();
  #nextId = 0;
  /** @type {Error | null} */
  #end = null;
  #program;
  #port;
  /** @type {WeakRef<Network> | null} */
  #opened = null;
  /** @type {Set<EngineWorker>} */
  #delegates = new Set();
  /** @type {WorkerPool | null} The workers that help this one. */
  pool = null;
  /** @type {(() => void) | null} Called when the worker has died or was terminated. */
  onend = null;

  /**
   * @param {object} [options]
   * @param {Program} [options.program] the engine, unless another is named
   * @param {(fraction: number) => void} [options.onProgress] told how the download of the WebAssembly goes
   */
  constructor({ program = "worker", onProgress } = {}) {
    this.#program = program;
    this.#port = this.#start(onProgress);
  }

  /** Whether a call is waiting for its answer. */
  get busy() {
    return this.#pending.size + this.#delegates.size > 0;
  }

  /** Whether the worker has died or was terminated. */
  get ended() {
    return this.#end !== null;
  }

  /**
   * Does an operation of the program. Typed arrays at the top of
   * args are copied whole. A refusal has the fields of the Go error.
   * @param {string} operation
   * @param {Record<string, unknown>} [args]
   * @returns {Promise<any>}
   */
  call(operation, args = {}) {
    return new Promise((resolve, reject) => {
      if (this.#end) return reject(this.#end);
      const id = this.#nextId++;
      this.#pending.set(id, { resolve, reject });
      this.#port
        .then((port) => this.#end || port?.postMessage({ id, operation, args }))
        .catch((error) => this.#receive({ id, failure: { message: error.message } }));
    });
  }

  /**
   * Has a program do one operation. Unless it is this worker's own, it gets a worker that lives only for that, so
   * that its memory comes back, and that ends if this one does.
   * @param {Program} program
   * @param {string} operation
   * @param {Record<string, unknown>} [args]
   * @returns {Promise<any>}
   */
  async delegate(program, operation, args) {
    if (program === this.#program) return this.call(operation, args);
    if (this.#end) throw this.#end;
    const delegate = new EngineWorker({ program });
    this.#delegates.add(delegate);
    try {
      return await delegate.call(operation, args);
    } finally {
      this.#delegates.delete(delegate);
      delegate.terminate();
    }
  }

  /**
   * Sends a message that has no answer and does not wait for the calls before it.
   * @param {object} message
   * @param {Transferable[]} [transfer]
   */
  notify(message, transfer) {
    this.#port.then((port) => this.#end || port?.postMessage(message, transfer));
  }

  /**
   * Gives the worker a graph, unless it has that one already.
   * @param {Network} network
   */
  async open(network) {
    if (this.#opened?.deref() === network) return;
    this.#opened = new WeakRef(network);
    await this.call("open", graphOf(network));
  }

  /** Frees the worker and its memory. Calls that are waiting fail with Cancelled. */
  terminate() {
    this.#stop(new Cancelled("the worker was stopped"));
  }

  /** @param {(fraction: number) => void} [onProgress] */
  async #start(onProgress) {
    // The worker's script is fetched while the program is.
    const spawning = spawnWorker().then((port) => {
      port.onmessage = (data) => this.#receive(data);
      port.onerror = (error) => this.#receive({ fatal: error.message });
      return port;
    });
    const spawned = spawning.catch(() => null);
    try {
      const module = await loadWasm(this.#program, onProgress);
      const port = await spawning;
      if (!this.#end) port.postMessage({ module, environment });
    } catch (error) {
      this.#stop(new WorkerDied(/** @type {Error} */ (error).message));
    }
    return spawned;
  }

  /** @param {{ id?: number, reply?: unknown, failure?: { message: string }, fatal?: string, grow?: number }} message */
  #receive({ id = -1, reply, failure, fatal, grow }) {
    if (grow) return this.pool?.grow(grow);
    if (fatal !== undefined) return this.#stop(new WorkerDied(`The ${titles[this.#program]} stopped: ${fatal}.`));
    const call = this.#pending.get(id);
    this.#pending.delete(id);
    if (failure) call?.reject(Object.assign(new Error(failure.message), failure));
    else call?.resolve(reply);
  }

  /** @param {Error} reason */
  #stop(reason) {
    if (this.#end) return;
    this.#end = reason;
    this.#port.then((port) => port?.terminate());
    for (const call of this.#pending.values()) call.reject(reason);
    this.#pending.clear();
    for (const delegate of this.#delegates) delegate.#stop(reason);
    this.pool?.close();
    this.onend?.();
  }
}
