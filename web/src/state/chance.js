import { orAbort } from "../runtime/abort.js";
import { asksForChance, testChance } from "../runtime/chance.js";
import { EngineWorker } from "../runtime/engine-worker.js";
import { Latest } from "../runtime/latest.js";
import { workOf } from "./work.js";

/** @import { Trial } from "../runtime/chance.js" */
/** @import { Chance, Network } from "../types.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * @typedef {object} Test Where the test against chance stands.
 * @property {boolean} running
 * @property {Trial[]} trials
 * @property {Chance} [chance] Once it has come to its end.
 * @property {string} [failure] Why it could not.
 */

/** A network of more edges is tested only where somebody asks for it. */
const MOST_EDGES = 1_000_000;

/** Tests the network on screen against chance, once and in a worker of its own, so that no search waits for it. */
export class ChanceTester {
  #store;
  #tests = new Latest();
  /** @type {WeakMap<Network, Test>} Finished tests, for a network that comes back on screen. */
  #finished = new WeakMap();

  /** @param {Store<State>} store */
  constructor(store) {
    this.#store = store;
    store.watch(["network", "awake"], ({ test }) => {
      this.#tests.next();
      if (test?.running) store.set({ test: null });
    });
    // The outline comes with the search's first answer.
    store.watch(["outline", "awake"], (state) => state.awake && state.outline && isOwed(state) && this.start());
  }

  async start() {
    const store = this.#store;
    const { network } = store.state;
    if (!network) return;
    const signal = this.#tests.next();
    const show = (/** @type {Test} */ test) => {
      if (signal.aborted) return;
      store.set({ test });
      // Pulling communities apart makes any partition look true.
      if (test.chance?.significant === false) store.set({ separate: false });
    };
    const finished = this.#finished.get(network);
    if (finished) return show(finished);
    const worker = new EngineWorker();
    const showTrials = (/** @type {Trial[]} */ trials) => show({ running: true, trials });
    showTrials([]);
    try {
      const test = {
        running: false,
        ...(await orAbort(worker, signal, () => testChance(worker, network, showTrials))),
      };
      this.#finished.set(network, test);
      show(test);
    } catch (error) {
      show({ running: false, trials: [], failure: /** @type {Error} */ (error).message });
    } finally {
      worker.terminate();
    }
  }

  stop() {
    this.#tests.next();
    this.#store.set({ test: { running: false, trials: [] } });
  }
}

/** @param {State} state */
function isOwed(state) {
  const { test, network, page, settings, preset, killed } = state;
  if (test || !network || killed === workOf(state)) return false;
  const asked = settings.chance || (asksForChance(settings) && !preset.objective);
  return asked || ((page === "hosted" || asksForChance(settings)) && network.info.edges <= MOST_EDGES);
}
