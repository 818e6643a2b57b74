import { EngineWorker } from "./engine-worker.js";

/** The milliseconds without work after which a worker that can be spared is freed. */
const patience = 4000;

/** A place for one worker, which is started when it is needed and replaced when it has ended. */
export class WorkerSlot {
  /** @type {EngineWorker | null} */
  #worker = null;
  #options;
  #spare;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {ConstructorParameters<typeof EngineWorker>[0]} [options] those of each worker
   * @param {() => boolean} [spare] whether an idle worker may be freed; without it none is
   */
  constructor(options, spare) {
    this.#options = options;
    this.#spare = spare;
  }

  /** Call it at once: a worker that is held and not called counts as idle. */
  get worker() {
    if (!this.#worker || this.#worker.ended) this.#worker = new EngineWorker(this.#options);
    this.#freeWhenIdle();
    return this.#worker;
  }

  /** Abandons the work in hand. A busy worker hears no message, so that ends it. */
  abandon() {
    if (this.#worker?.busy) this.free();
  }

  free() {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = null;
  }

  #freeWhenIdle() {
    clearTimeout(this.#timer);
    if (!this.#spare) return;
    const idle = () => !this.#worker?.busy && this.#spare?.();
    this.#timer = setTimeout(() => (idle() ? this.free() : this.#freeWhenIdle()), patience);
  }
}
