import { EngineWorker } from "./engine-worker.js";

/** A place for one worker, which is started when it is needed and replaced when it has ended. */
export class WorkerSlot {
  /** @type {EngineWorker | null} */
  #worker = null;
  #options;

  /** @param {ConstructorParameters<typeof EngineWorker>[0]} [options] those of each worker */
  constructor(options) {
    this.#options = options;
  }

  get worker() {
    if (!this.#worker || this.#worker.ended) this.#worker = new EngineWorker(this.#options);
    return this.#worker;
  }

  /** Abandons the work in hand. A busy worker hears no message, so that ends it. */
  abandon() {
    if (this.#worker?.busy) this.free();
  }

  free() {
    this.#worker?.terminate();
    this.#worker = null;
  }
}
