// Shares WebGL contexts among a page's figures. A browser allows 8 to 16, and
// beyond that takes one from whoever had it first.

const mostCanvases = 4;
/** So many canvases may stay while at rest. None in a frame, whose neighbours cannot ask for its own. */
const mostAtRest = globalThis.top === globalThis.self ? 2 : 0;
/** The milliseconds after which a canvas is given back when it is out of sight or wanted elsewhere. */
const shortRest = 2000;
/** The same when it is only at rest. */
const longRest = 8000;

/** @type {Set<Lease>} */
const held = new Set();
const heldKey = Symbol.for("larkspur.canvases");

/** Counts the canvases of the frames beside this one, where a page embeds each figure in a frame of its own. */
function heldByNeighbours() {
  let count = 0;
  for (let i = 0; i < parent.length; i++) {
    try {
      if (parent[i] !== window) count += Reflect.get(parent[i], heldKey)?.size ?? 0;
    } catch {
      // A frame of another origin is none of ours.
    }
  }
  return count;
}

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
    Reflect.set(window, heldKey, held);
    if (held.size + heldByNeighbours() >= mostCanvases) {
      const [oldest] = [...held].sort((a, b) => a.#usedAt - b.#usedAt);
      if (!oldest || performance.now() - oldest.#usedAt < shortRest) return false;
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
