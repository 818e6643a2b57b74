import { Run } from "../runtime/run.js";
import { Checkpoints } from "./checkpoints.js";

/** @import { EngineWorker } from "../runtime/engine-worker.js" */
/** @import { Frame, Network, Result, Settings } from "../types.js" */

/** The frames of one run, in order. If its worker is lost, the next one replays the run from a checkpoint. */
export class Feed {
  /** @type {Frame[]} Received and not yet taken. */
  queue = [];
  /** @type {Result | null} */
  outline = null;
  checkpoints = new Checkpoints();
  /** @type {Run | null} */
  #run = null;
  /** @type {Frame | undefined} */
  #received;

  /**
   * @param {Network} network
   * @param {Settings} settings
   */
  constructor(network, settings) {
    this.network = network;
    this.settings = settings;
  }

  /**
   * Returns the worker, if its run is at rest at that generation.
   * @param {number} generation
   */
  workerAt(generation) {
    const run = this.#run;
    return run?.last?.generation === generation && !run.worker.busy && !run.worker.ended ? run.worker : null;
  }

  /**
   * Adds at least one frame to the queue. Calls must not overlap.
   * @param {EngineWorker} worker
   * @param {number} generations at most so many
   */
  async fetch(worker, generations) {
    let run = this.#run;
    if (run?.worker !== worker || !run.last) {
      this.close();
      run = this.#run = new Run(worker, this.network, this.settings);
      const generation = this.#received?.generation ?? 0;
      const frame = await run.seek(generation, this.checkpoints.at(generation)?.state);
      this.outline ??= run.outline;
      if (!this.#received) return this.#add([frame]);
      // A replay may meet its time limit sooner than the run did.
      if (frame.done) return this.#add([{ ...this.#received, done: true }]);
    }
    const milliseconds = this.network.names.length > 5000 ? 200 : 50;
    this.#add((await run.advance({ generations, milliseconds })).frames);
    await this.checkpoints.takeFrom(run);
  }

  close() {
    this.#run?.close();
  }

  /** @param {Frame[]} frames */
  #add(frames) {
    this.queue.push(...frames);
    this.#received = frames.at(-1);
  }
}
