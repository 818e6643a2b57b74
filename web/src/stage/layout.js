// Keeps the positions of the nodes, and a worker that moves them while there is
// something to improve.

import { Cancelled } from "../runtime/engine-worker.js";
import { WorkerSlot } from "../runtime/worker-slot.js";
import { boundsOf } from "./figure.js";

/** @import { EngineWorker } from "../runtime/engine-worker.js" */
/** @import { Network } from "../types.js" */
/** @import { Shape } from "./figure.js" */

/** With more nodes than this, a new worker starts sooner than a busy one answers. */
const slowToAnswer = 5000;

/**
 * @typedef {object} LayoutListener
 * @property {() => void} onChange the positions have moved or come to rest
 * @property {(error: Error) => void} onError
 */

export class Layout {
  /** @type {Shape | null} */
  shape = null;
  /** @type {Float32Array | null} */
  positions = null;
  /** Whether the positions are on their way somewhere. */
  moving = false;

  #listener;
  /** @type {Network | null} */
  #network = null;
  #slot = new WorkerSlot({}, () => !this.moving);
  /** @type {EngineWorker | null} The worker that holds the layout of this network. */
  #begunIn = null;
  /** @type {{ membership?: Int32Array, aspect?: number }} */
  #wish = {};
  /** Whether the worker has yet to hear the wish and the pins. */
  #news = false;
  #settled = false;
  /** @type {Map<number, number[]>} */
  #pins = new Map();
  #held = false;
  #resting = false;
  #separate = true;
  /** Whether the next layout starts from the edges alone, and not from the present positions. */
  #afresh = false;

  /** @param {LayoutListener} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /** @param {Network | null} network */
  setNetwork(network) {
    if (!network || (this.#network?.names.length ?? 0) > slowToAnswer) this.#slot.free();
    this.#network = network;
    const ready = network?.drawing;
    this.shape = ready ? shapeOf(ready) : null;
    this.positions = ready ? Float32Array.from(ready.positions) : null;
    this.#begunIn = null;
    this.#afresh = false;
    this.#pins.clear();
    this.#wish = { aspect: this.#wish.aspect };
    this.#wake();
  }

  /** @param {boolean} separate whether communities are drawn apart; if not, the layout forgets that they ever were */
  setSeparation(separate) {
    if (separate === this.#separate) return;
    this.#separate = separate;
    this.#afresh = !separate;
    if (!separate) this.#begunIn = null;
    this.#wake();
  }

  /**
   * Gives the partition whose communities are drawn apart.
   * @param {Int32Array} membership
   */
  separate(membership) {
    const before = this.#wish.membership;
    if (before?.every((community, node) => community === membership[node])) return;
    this.#wish.membership = membership;
    if (this.#separate) this.#wake();
  }

  /**
   * Shapes the layout for a box, unless it is near that shape already.
   * @param {number} ratio width over height
   */
  setAspect(ratio) {
    const aspect = Math.min(Math.max(ratio, 0.7), 1.9);
    if (Math.abs(Math.log(aspect / (this.#wish.aspect ?? 0))) < 0.25) return;
    this.#wish.aspect = aspect;
    this.#wake();
  }

  /**
   * Keeps a node where the user put it.
   * @param {number} node
   * @param {number[]} place
   */
  pin(node, place) {
    this.#pins.set(node, place);
    this.positions?.set(place, 2 * node);
    this.#wake();
  }

  /** @param {boolean} held letting go frees the pinned nodes too */
  hold(held) {
    this.#held = held;
    if (!held) this.#pins.clear();
    this.#wake();
  }

  /** @param {boolean} resting */
  setResting(resting) {
    this.#resting = resting;
    this.#work();
  }

  #wake() {
    this.#news = true;
    this.#settled = false;
    this.#work();
  }

  /** A first picture is made even when held or resting, since exports need it. */
  get #wanted() {
    return this.#network !== null && !this.#settled && !(this.positions && (this.#held || this.#resting));
  }

  async #work() {
    if (this.moving || !this.#wanted) return;
    this.moving = true;
    await null; // the wishes of one task go in one request
    for (let failures = 0; this.#wanted; ) {
      try {
        await this.#step(/** @type {Network} */ (this.#network));
      } catch (error) {
        if (error instanceof Cancelled) continue;
        this.#slot.free();
        if (++failures < 2) continue;
        this.#settled = true;
        this.#listener.onError(/** @type {Error} */ (error));
      }
    }
    this.moving = false;
    this.#listener.onChange();
  }

  /** @param {Network} network */
  async #step(network) {
    const { worker } = this.#slot;
    await worker.open(network);
    if (network !== this.#network) return;
    const begin = worker !== this.#begunIn;
    const wish = this.#separate ? this.#wish : { aspect: this.#wish.aspect };
    const request = {
      ...(begin && { begin, positions: this.#afresh ? null : this.positions, wantShape: !this.shape }),
      ...((begin || this.#news) && { ...wish, pins: [...this.#pins].map(([node, [x, y]]) => ({ node, x, y })) }),
    };
    this.#begunIn = worker;
    this.#news = false;
    const { positions, settled, ...shape } = await worker.call("layout", request);
    if (worker !== this.#begunIn || (this.#held && this.positions)) return;
    for (const [node, place] of this.#pins) positions.set(place, 2 * node);
    this.#afresh = false;
    this.shape ??= shape;
    this.positions = positions;
    this.#settled = settled && !this.#news;
    this.#listener.onChange();
  }
}

/**
 * @param {NonNullable<Network["drawing"]>} drawing
 * @returns {Shape}
 */
function shapeOf({ radii, order, edges, widths }) {
  const lines = { edges: Int32Array.from(edges), widths: Float32Array.from(widths) };
  return { radii: Float32Array.from(radii), order: Int32Array.from(order), ...lines };
}

/**
 * Returns a file's positions at the scale of the layout, or null if they show
 * nothing. Nodes that have none stand in a row below.
 * @param {Network["positions"]} given
 */
export function filePositions(given) {
  const { x, y, width, height } = boundsOf(given ?? []);
  if (!given || !(width + height > 0)) return null;
  const scale = (3 * Math.sqrt(given.length)) / (width + height);
  const positions = new Float32Array(given.length);
  const perRow = Math.ceil(Math.sqrt(given.length));
  for (let i = 0, unplaced = 0; i < given.length; i += 2) {
    const place = [(given[i] - x - width / 2) * scale, (given[i + 1] - y - height / 2) * scale];
    if (Number.isFinite(place[0] + place[1])) positions.set(place, i);
    else
      positions.set([(unplaced % perRow) - perRow / 2, (height * scale) / 2 + 2 + Math.floor(unplaced++ / perRow)], i);
  }
  return positions;
}
