import { Cancelled } from "./engine-worker.js";

/** Work of which only the newest counts, such as loads or runs. Each gets a signal, which the next one aborts. */
export class Latest {
  #control = new AbortController();

  /** The newest work's. */
  get signal() {
    return this.#control.signal;
  }

  /** Aborts the work in hand, with Cancelled as the reason, and returns the signal of the next. */
  next() {
    const former = this.#control;
    this.#control = new AbortController();
    former.abort(new Cancelled("newer work has taken its place"));
    return this.signal;
  }
}
