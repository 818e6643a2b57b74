import { Cancelled } from "../runtime/engine-worker.js";
import { Run } from "../runtime/run.js";
import { WorkerSlot } from "../runtime/worker-slot.js";

/** @import { Player } from "./player.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * Looks into any generation of the run on screen. It replays the run from a
 * checkpoint or the seed in a worker of its own, which leaves the run itself untouched.
 */
export class Replay {
  #store;
  #player;
  #slot = new WorkerSlot({}, () => this.#player.sparesWorkers);
  /** @type {Run | null} */
  #run = null;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /**
   * @param {Store<State>} store
   * @param {Player} player
   */
  constructor(store, player) {
    this.#store = store;
    this.#player = player;
    store.watch(["history"], () => this.free());
  }

  /**
   * Does an operation that only looks at the run, as it stands at the generation on screen.
   * @param {string} operation
   * @param {Record<string, unknown>} args
   * @returns {Promise<any>} fails with Cancelled if another run has begun
   */
  ask(operation, args) {
    const generation = this.#store.state.frame?.generation ?? 0;
    const live = this.#player.workerAt(generation);
    if (live) return this.#inTurn(live.call(operation, args), (answer) => answer);
    return this.#inTurn(null, async () => (await this.#replayTo(generation)).worker.call(operation, args));
  }

  /**
   * Returns the phases in the making of one child of a generation, from 1.
   * @param {number} generation
   * @returns {Promise<any[]>} fails with Cancelled if another run has begun
   */
  explain(generation) {
    return this.#inTurn(null, async () => {
      const replay = await this.#replayTo(generation - 1);
      const { phases = [] } = await replay.advance({ explain: true });
      return phases;
    });
  }

  free() {
    this.#run?.close();
    this.#run = null;
    this.#slot.free();
  }

  /**
   * @template T
   * @param {Promise<any> | null} started
   * @param {(value: any) => Promise<T>} task
   */
  #inTurn(started, task) {
    const { signal } = this.#player;
    /** @type {<V>(value: V) => V} */
    const current = (value) => {
      signal.throwIfAborted();
      return value;
    };
    const outcome = (started ?? this.#queue).then(current).then(task).then(current);
    if (!started) this.#queue = outcome.catch(() => {});
    return outcome;
  }

  /** @param {number} generation */
  async #replayTo(generation) {
    const { network, settings } = this.#store.state;
    if (!network) throw new Cancelled("there is no run");
    const worker = this.#slot.worker;
    let replay = this.#run;
    const checkpoint = this.#player.checkpointAt(generation);
    const stands = replay?.last?.generation ?? Infinity;
    if (replay?.worker !== worker || stands > generation || stands < (checkpoint?.generation ?? 0)) {
      replay = new Run(worker, network, { ...settings, time: 0, generations: 1e9, threads: 1 });
      this.#run = replay;
    }
    await replay.seek(generation, checkpoint?.state);
    return replay;
  }
}
