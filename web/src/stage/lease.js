// Shares WebGL contexts among a page's figures. A browser allows 8 to 16, and
// beyond that takes one from whoever had it first.

const mostCanvases = 4;
/** So many canvases may stay while at rest. None in a frame, which cannot count those of its neighbours. */
const mostAtRest = globalThis.top === globalThis.self ? 2 : 0;
/** The milliseconds after which a canvas is given back when it is out of sight or wanted elsewhere. */
const shortRest = 2000;
/** The same when it is only at rest. */
const longRest = 8000;

/** @type {Set<Lease>} */
const held = new Set();

/** The right to run a canvas. */
export class Lease {
  #holder;
  #usedAt = 0;
  #timer = 0;
  #unseen = false;

  /** @param {{ giveBack(): void, replaceable(): boolean }} holder replaceable: the SVG picture would show as much */
  constructor(holder) {
    this.#holder = holder;
  }

  /** Returns whether the lease is granted. It may be another's that has gone unused. */
  take() {
    if (held.size >= mostCanvases) {
      const [oldest] = [...held].sort((a, b) => a.#usedAt - b.#usedAt);
      if (performance.now() - oldest.#usedAt < shortRest) return false;
      oldest.#holder.giveBack();
    }
    held.add(this);
    // A canvas that is starting is in use.
    this.#usedAt = Number.MAX_VALUE;
    return true;
  }

  /** Says that the canvas is in use now. */
  renew() {
    if (this.#unseen) return;
    this.#usedAt = performance.now();
    this.#after(longRest, () => held.size > mostAtRest && this.#holder.replaceable());
  }

  /** @param {boolean} unseen */
  setUnseen(unseen) {
    this.#unseen = unseen;
    if (!unseen) return this.renew();
    this.#usedAt = -shortRest;
    this.#after(shortRest, () => true);
  }

  end() {
    clearTimeout(this.#timer);
    held.delete(this);
  }

  /** @param {number} delay @param {() => boolean} due */
  #after(delay, due) {
    clearTimeout(this.#timer);
    if (held.has(this)) this.#timer = window.setTimeout(() => due() && this.#holder.giveBack(), delay);
  }
}
