import { loadWasm, spawnWorker } from "./assets.js";

/** @import { Network } from "../types.js" */

/** The reason that calls fail with once their worker was terminated on purpose. */
export class Cancelled extends Error {
  name = "Cancelled";
}

/** The reason that calls fail with once their worker has died, or could not start. */
export class WorkerDied extends Error {
  name = "WorkerDied";
}

/** One worker with the Go engine in it. Calls are answered in order. */
export class EngineWorker {
  /** @type {Map<number, { resolve: (reply: any) => void, reject: (error: Error) => void }>} */
  #pending = new Map();
  #nextId = 0;
  /** @type {Error | null} */
  #end = null;
  #port;
  /** @type {WeakRef<Network> | null} */
  #opened = null;
  /** @type {{ hire(count: number): void, dismiss(): void } | null} The workers that help this one. */
  crew = null;
  /** @type {(() => void) | null} Called when the worker has died or was terminated. */
  onend = null;

  /** @param {(fraction: number) => void} [onProgress] told how the download of the WebAssembly goes */
  constructor(onProgress) {
    this.#port = this.#start(onProgress);
  }

  /** Whether a call is waiting for its answer. */
  get busy() {
    return this.#pending.size > 0;
  }

  /** Whether the worker has died or was terminated. */
  get ended() {
    return this.#end !== null;
  }

  /**
   * Does an operation of the Go package protocol. Typed arrays at the top of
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
    const { names, offsets, targets, weights, loops } = network;
    await this.call("open", { names, offsets, targets, weights, loops });
  }

  /** Frees the worker and its memory. Calls that are waiting fail with Cancelled. */
  terminate() {
    this.#stop(new Cancelled("the worker was stopped"));
  }

  /** @param {(fraction: number) => void} [onProgress] */
  async #start(onProgress) {
    try {
      const module = await loadWasm("worker", onProgress);
      if (this.#end) return null;
      const port = await spawnWorker("worker");
      port.onmessage = (data) => this.#receive(data);
      port.onerror = (error) => this.#receive({ fatal: error.message });
      port.postMessage({ module });
      return port;
    } catch (error) {
      this.#stop(new WorkerDied(/** @type {Error} */ (error).message));
      return null;
    }
  }

  /** @param {{ id?: number, reply?: unknown, failure?: { message: string }, fatal?: string, hire?: number }} message */
  #receive({ id = -1, reply, failure, fatal, hire }) {
    if (hire) return this.crew?.hire(hire);
    if (fatal !== undefined) return this.#stop(new WorkerDied(`The search engine stopped: ${fatal}.`));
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
    this.crew?.dismiss();
    this.onend?.();
  }
}
