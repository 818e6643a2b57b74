// The coordinator's end of a pool, inside its worker. The Go engine calls it, and it
// calls the other workers through a port each, so no job passes through the page.

/** @typedef {{ port: MessagePort, tickets: Set<number> }} PoolWorker */

/** @typedef {{ cores?: number, worker?: number, port?: MessagePort }} News Without a port, the worker is lost. */

/** With more jobs in hand a worker need not wait while the coordinator is busy with its own. */
const jobsInHand = 3;

export class PoolCoordinator {
  /** The threads that the machine runs at once; 0 while the page offers no pool. */
  cores = 0;
  /** @type {{ ticket: number, outcome: Uint8Array }[]} */
  arrivals = [];
  /** @type {Map<number, PoolWorker>} */
  #workers = new Map();
  /** @type {Uint8Array | null} */
  #setup = null;
  /** @type {(() => void) | null} */
  #onArrival = null;
  /** @type {MessageChannel | null} */
  #echo = null;

  /**
   * Takes news from the page.
   * @param {News} news
   */
  hear({ cores, worker, port }) {
    if (worker !== undefined) return port ? this.#add(worker, port) : this.#lose(worker);
    for (const number of this.#workers.keys()) this.#lose(number);
    this.cores = cores ?? 0;
    this.#setup = null;
  }

  /**
   * @param {number} workers
   * @param {Uint8Array} setup
   */
  start(workers, setup) {
    this.arrivals.length = 0;
    this.#setup = setup;
    if (this.cores > 0) globalThis.postMessage({ grow: workers });
  }

  room() {
    return [...this.#workers.values()].reduce((room, { tickets }) => room + jobsInHand - tickets.size, 0);
  }

  /**
   * @param {number} ticket
   * @param {Uint8Array<ArrayBuffer>} job
   */
  send(ticket, job) {
    const { port, tickets } = [...this.#workers.values()].reduce((a, b) => (b.tickets.size < a.tickets.size ? b : a));
    tickets.add(ticket);
    port.postMessage({ id: ticket, operation: "job", args: { job } }, [job.buffer]);
  }

  /**
   * Calls back once: at the next arrival or after the time, but not before the messages at hand are heard.
   * @param {number} milliseconds
   * @param {() => void} callback
   */
  listen(milliseconds, callback) {
    if (milliseconds === 0) return this.#soon(callback);
    this.#onArrival = () => {
      clearTimeout(timer);
      this.#onArrival = null;
      this.#soon(callback);
    };
    const timer = setTimeout(this.#onArrival, milliseconds);
  }

  /**
   * Calls back after the messages at hand. A timer would add 4 ms in a browser.
   * @param {() => void} callback
   */
  #soon(callback) {
    if (typeof setImmediate === "function") return void setImmediate(callback);
    this.#echo ??= new MessageChannel();
    this.#echo.port1.onmessage = () => callback();
    this.#echo.port2.postMessage(null);
  }

  /**
   * @param {number} number
   * @param {MessagePort} port
   */
  #add(number, port) {
    /** @type {PoolWorker} */
    const worker = { port, tickets: new Set() };
    this.#workers.set(number, worker);
    port.onmessage = ({ data: { id, reply, failure } }) => {
      if (failure) this.#lose(number);
      else if (worker.tickets.delete(id)) this.#arrive(id, reply.outcome);
    };
    port.postMessage({ id: -1, operation: "setup", args: { setup: this.#setup } });
  }

  /** @param {number} number */
  #lose(number) {
    const worker = this.#workers.get(number);
    this.#workers.delete(number);
    worker?.port.close();
    for (const ticket of worker?.tickets ?? []) this.#arrive(ticket, new Uint8Array());
    worker?.tickets.clear();
  }

  /**
   * @param {number} ticket
   * @param {Uint8Array} outcome
   */
  #arrive(ticket, outcome) {
    this.arrivals.push({ ticket, outcome });
    this.#onArrival?.();
  }
}
