import { Cancelled } from "./engine-worker.js";
import { offerPool } from "./worker-pool.js";

/** @import { EngineWorker } from "./engine-worker.js" */
/** @import { WorkerPool } from "./worker-pool.js" */
/** @import { Frame, Network, Result, Settings } from "../types.js" */

/** A run in a worker, seen from outside as a series of frames. */
export class Run {
  /** @type {Frame | null} The newest frame, where the worker stands. */
  last = null;
  /** @type {Result | null} The result at generation 0, without names and membership. */
  outline = null;
  /** @type {WorkerPool | null} */
  #pool = null;
  #closed = false;

  /**
   * @param {EngineWorker} worker
   * @param {Network} network
   * @param {Settings} settings
   */
  constructor(worker, network, settings) {
    this.worker = worker;
    this.network = network;
    this.settings = settings;
  }

  /** Makes generation 0. */
  async start() {
    const { worker, network, settings } = this;
    await worker.open(network);
    if (this.#closed) throw new Cancelled("the run was closed");
    this.#pool = offerPool(worker);
    const reply = await this.#call("start", { settings });
    this.outline = reply.result;
    return reply.frames[0];
  }

  /**
   * Does at least one generation, and more while there is time.
   * @param {{ generations?: number, milliseconds?: number, lastOnly?: boolean, explain?: boolean }} pace
   * @returns {Promise<{ frames: Frame[], phases?: any[] }>}
   */
  advance(pace) {
    return this.#call("advance", { generations: 1, milliseconds: 40, ...pace });
  }

  /**
   * Runs on to a generation without reporting the way, starting first if need be.
   * @param {number} generation
   */
  async seek(generation) {
    let frame = this.last ?? (await this.start());
    while (frame.generation < generation && !frame.done) {
      [frame] = (await this.advance({ generations: generation - frame.generation, lastOnly: true })).frames;
    }
    return frame;
  }

  /** Frees the workers that helped. The run's own worker stays its owner's. */
  close() {
    this.#closed = true;
    this.#pool?.close();
    this.#pool = null;
  }

  /**
   * @param {string} operation
   * @param {Record<string, unknown>} args
   * @returns {Promise<{ frames: Frame[], phases?: any[], result: Result }>}
   */
  async #call(operation, args) {
    const reply = await this.worker.call(operation, args).catch((error) => {
      this.close();
      throw error;
    });
    for (const [i, frame] of reply.frames.entries()) {
      for (const name of /** @type {const} */ (["membership", "genome", "best"])) {
        frame[name] = reply[`${name}.${i}`] ?? this.last?.[name];
      }
      this.last = frame;
    }
    if (this.last?.done) this.close();
    return reply;
  }
}

/**
 * Returns a run's result as it stood at a frame.
 * @param {Result} outline
 * @param {Network} network
 * @param {Frame} frame
 * @returns {Result}
 */
export function resultAt(outline, network, { generation, modularity, communities, best }) {
  const names = network.names.slice();
  const options = { ...outline.options };
  return { ...outline, options, generations: generation, modularity, communities, names, membership: Array.from(best) };
}
