// The leader's end of a crew, inside its worker. The Go engine calls it, and it
// calls the members through a port each, so no job passes through the page.

/** @typedef {{ port: MessagePort, tickets: Set<number> }} Member */

/** With more jobs in hand a member need not wait while the leader is busy with its own. */
const jobsInHand = 3;

export class CrewLeader {
  /** The threads that the machine runs at once; 0 while the page offers no crew. */
  cores = 0;
  /** @type {{ ticket: number, outcome: Uint8Array }[]} */
  arrivals = [];
  /** @type {Map<number, Member>} */
  #members = new Map();
  /** @type {Uint8Array | null} */
  #brief = null;
  /** @type {(() => void) | null} */
  #onArrival = null;
  /** @type {MessageChannel | null} */
  #echo = null;

  /**
   * Takes news from the page.
   * @param {{ cores?: number, member?: number, port?: MessagePort }} news without a port, the member is lost
   */
  hear({ cores, member, port }) {
    if (member !== undefined) return port ? this.#welcome(member, port) : this.#lose(member);
    for (const number of this.#members.keys()) this.#lose(number);
    this.cores = cores ?? 0;
    this.#brief = null;
  }

  /**
   * @param {number} members
   * @param {Uint8Array} brief
   */
  hire(members, brief) {
    this.arrivals.length = 0;
    this.#brief = brief;
    if (this.cores > 0) globalThis.postMessage({ hire: members });
  }

  room() {
    return [...this.#members.values()].reduce((room, { tickets }) => room + jobsInHand - tickets.size, 0);
  }

  /**
   * @param {number} ticket
   * @param {Uint8Array<ArrayBuffer>} job
   */
  send(ticket, job) {
    const { port, tickets } = [...this.#members.values()].reduce((a, b) => (b.tickets.size < a.tickets.size ? b : a));
    tickets.add(ticket);
    port.postMessage({ id: ticket, operation: "assist", args: { job } }, [job.buffer]);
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
  #welcome(number, port) {
    /** @type {Member} */
    const member = { port, tickets: new Set() };
    this.#members.set(number, member);
    port.onmessage = ({ data: { id, reply, failure } }) => {
      if (failure) this.#lose(number);
      else if (member.tickets.delete(id)) this.#arrive(id, reply.outcome);
    };
    port.postMessage({ id: -1, operation: "brief", args: { brief: this.#brief } });
  }

  /** @param {number} number */
  #lose(number) {
    const member = this.#members.get(number);
    this.#members.delete(number);
    member?.port.close();
    for (const ticket of member?.tickets ?? []) this.#arrive(ticket, new Uint8Array());
    member?.tickets.clear();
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
