import { memoryBudget } from "../runtime/device.js";

/** @import { Frame } from "../types.js" */

/**
 * @typedef {object} Point What the charts know of one generation.
 * @property {number} generation
 * @property {number} elapsed
 * @property {number} modularity Of the best partition.
 * @property {number} best Its score.
 * @property {number} mean
 * @property {number} worst
 * @property {number} communities
 * @property {number} diversity
 */

const MAX_POINTS = 10_000;
const MAX_FRAMES = 1000;
const MAX_BYTES = memoryBudget(48 << 20);

/** A series that keeps its first and last members, and ever fewer between as it grows. */
class Thinned {
  /** @type {any[]} */
  items = [];
  #stride = 1;

  /** @param {{ generation: number }} item */
  add(item) {
    const last = this.items.at(-1)?.generation;
    // A run that its time limit ends repeats its last whole generation.
    if (last === item.generation || (this.items.length > 1 && last % this.#stride)) this.items.pop();
    this.items.push(item);
  }

  halve() {
    const last = this.items.length - 1;
    this.#stride *= 2;
    this.items = this.items.filter((item, i) => i === 0 || i === last || item.generation % this.#stride === 0);
  }
}

/** A run's past in bounded memory: figures for the charts, and frames to scrub through. */
export class History {
  #points = new Thinned();
  #frames = new Thinned();
  #bytesAtMost = 0;

  /** @returns {Point[]} every generation, or evenly spaced ones in a run of over 10,000 */
  get points() {
    return this.#points.items;
  }

  /** @returns {Frame[]} */
  get frames() {
    return this.#frames.items;
  }

  /** @param {Frame} frame */
  add(frame) {
    const { generation, elapsed, modularity, communities, diversity, qualities } = frame;
    const mean = qualities.reduce((sum, q) => sum + q) / qualities.length;
    const worst = qualities[qualities.length - 1];
    const point = { generation, elapsed, modularity, communities, diversity, best: frame.score, mean, worst };
    this.#points.add(point);
    if (this.points.length > MAX_POINTS) this.#points.halve();

    this.#frames.add(frame);
    this.#bytesAtMost += bytesOf([frame]);
    if (this.#bytesAtMost > MAX_BYTES) this.#bytesAtMost = bytesOf(this.frames);
    if (this.frames.length > MAX_FRAMES || (this.#bytesAtMost > MAX_BYTES && this.frames.length > 3)) {
      this.#frames.halve();
    }
  }

  /**
   * Returns the last frame kept that is not after a generation.
   * @param {number} generation
   */
  at(generation) {
    return this.frames.findLast((frame) => frame.generation <= generation) ?? this.frames[0];
  }

  /**
   * Returns the first frame kept that is after a generation, if there is one.
   * @param {number} generation
   */
  after(generation) {
    return this.frames.find((frame) => frame.generation > generation);
  }
}

/** @param {Frame[]} frames */
function bytesOf(frames) {
  const arrays = new Set(
    frames.flatMap(({ best, membership, genome, population, cover = [], scales = [] }) => [
      best,
      membership,
      genome,
      population,
      ...cover,
      ...scales.map((scale) => scale.membership),
    ]),
  );
  const qualities = frames.reduce((sum, frame) => sum + 8 * frame.qualities.length, 0);
  return [...arrays].reduce((sum, array) => sum + (array?.byteLength ?? 0), qualities);
}
