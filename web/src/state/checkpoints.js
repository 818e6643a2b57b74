import { memoryBudget } from "../runtime/device.js";

/** @import { Run } from "../runtime/run.js" */

/**
 * @typedef {object} Checkpoint
 * @property {number} generation
 * @property {number} elapsed The run's seconds so far.
 * @property {Uint8Array} state
 */

const MAX_BYTES = memoryBudget(64 << 20);
const MAX_COUNT = 500;
/** The least seconds of a run between two checkpoints, and the most of its time that making them may take. */
const [SPACING, SHARE] = [0.4, 0.1];

/** States of one run from which a replay can begin, in bounded memory. The recent ones lie closest together. */
export class Checkpoints {
  /** @type {Checkpoint[]} */
  #kept = [];
  #due = SPACING;

  /**
   * Keeps the state that a run stands at, if it has gone far enough since the last.
   * @param {Run} run
   */
  async takeFrom(run) {
    if (!run.last || run.last.done || run.last.elapsed < this.#due) return;
    const { generation, elapsed, qualities } = run.last;
    if (4 * qualities.length * run.network.names.length > MAX_BYTES / 3) return;
    const began = performance.now();
    const { state } = await run.worker.call("checkpoint");
    const seconds = (performance.now() - began) / 1000;
    this.#due = state ? elapsed + Math.max(SPACING, seconds / SHARE) : Infinity;
    if (state) this.add({ generation, elapsed, state });
  }

  /** @param {Checkpoint} checkpoint one that is later than all others */
  add(checkpoint) {
    const kept = this.#kept;
    kept.push(checkpoint);
    const bytes = () => kept.reduce((sum, { state }) => sum + state.byteLength, 0);
    while (kept.length > MAX_COUNT || (kept.length > 1 && bytes() > MAX_BYTES)) {
      // The one goes that leaves the shortest gap for its age.
      const loss = kept
        .slice(0, -1)
        .map(({ elapsed }, i) => (kept[i + 1].elapsed - (kept[i - 1]?.elapsed ?? 0)) / (checkpoint.elapsed - elapsed));
      kept.splice(loss.indexOf(Math.min(...loss)), 1);
    }
  }

  /**
   * Returns the last one that is not after a generation, if there is one.
   * @param {number} generation
   */
  at(generation) {
    return this.#kept.findLast((checkpoint) => checkpoint.generation <= generation);
  }
}
