import { numbered, plainCover, typedCover } from "./cover.js";
import { Cancelled } from "./engine-worker.js";
import { offerPool } from "./worker-pool.js";

/** @import { EngineWorker } from "./engine-worker.js" */
/** @import { WorkerPool } from "./worker-pool.js" */
/** @import { Frame, Network, Result, Settings } from "../types.js" */

/** A run in a worker, seen from outside as a series of frames. */
export class Run {
  /** @type {Frame | null} The newest frame, where the worker stands. */
  last = null;
  /** @type {Result | null} The result at its start, without names and membership. */
  outline = null;
  /** @type {WorkerPool | null} */
  #pool = null;
  #closed = false;
  /** @type {Int32Array[]} The partition of each scale, which is sent only when it has changed. */
  #scales = [];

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

  /**
   * Makes generation 0, or goes to that of a checkpoint.
   * @param {Uint8Array} [state] the checkpoint's
   */
  async start(state) {
    await this.#prepare();
    const reply = await this.#call("start", { settings: this.settings, state });
    this.outline = reply.result;
    return reply.frames[0];
  }

  /**
   * Does the whole run in one call, which makes no frames.
   * @returns {Promise<Result>}
   */
  async finish() {
    await this.#prepare();
    const result = await this.worker.call("detect", { settings: this.settings }).finally(() => this.close());
    return { ...result, names: this.network.names.slice(), membership: plain(result.membership) };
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
   * @param {Uint8Array} [state] a checkpoint's, to start from
   */
  async seek(generation, state) {
    let frame = this.last ?? (await this.start(state));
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

  async #prepare() {
    await this.worker.open(this.network);
    if (this.#closed) throw new Cancelled("the run was closed");
    this.#pool = offerPool(this.worker);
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
      for (const name of /** @type {const} */ (["membership", "genome", "best", "population"])) {
        frame[name] = reply[`${name}.${i}`] ?? this.last?.[name];
      }
      takeCover(frame, this.last);
      for (const [k, scale] of frame.scales?.entries() ?? []) {
        this.#scales[k] = reply[`scale.${k}`] ?? this.#scales[k];
        scale.membership = this.#scales[k];
      }
      this.last = frame;
    }
    if (this.last?.done) this.close();
    return reply;
  }
}

/**
 * Gives a frame the cover that came with it, or else the one before, and draws it by the cover's numbers.
 * @param {Omit<Frame, "cover"> & { cover?: any }} frame
 * @param {Frame | null} before
 */
function takeCover(frame, before) {
  if (frame.cover) {
    const cover = typedCover(frame.cover);
    // What is known of a partition goes by the identity of best, and another cover outdates it.
    Object.assign(frame, { cover, best: frame.best.slice(), membership: numbered({ membership: frame.best, cover }) });
  } else if (before?.cover) Object.assign(frame, { cover: before.cover, membership: before.membership });
}

/**
 * Returns a run's result as it stood at a frame.
 * @param {Result} outline
 * @param {Network} network
 * @param {Frame} frame
 * @returns {Result}
 */
export function resultAt(outline, network, frame) {
  const { generation, modularity, score, communities, best, scales, cover, labels, notes } = frame;
  const copies = { options: { ...outline.options }, names: network.names.slice(), membership: plain(best) };
  const result = { ...outline, ...copies, generations: generation, modularity, score, communities };
  if (labels) result.labels = labels.slice();
  if (notes) result.notes = notes.slice();
  if (cover) result.cover = plainCover(cover);
  if (scales) result.scales = scales.map((scale) => ({ ...scale, membership: plain(scale.membership) }));
  return result;
}

/**
 * Returns the figures of a frame that a script is told.
 * @param {Frame} frame
 */
export function progressOf({ generation, modularity, score, communities, elapsed }) {
  return { generation, modularity, score, communities, elapsed };
}

/**
 * Array.from would go through an iterator, which takes several times as long.
 * @param {Int32Array} values
 * @returns {number[]}
 */
function plain(values) {
  const copy = new Array(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i];
  return copy;
}
