import { orAbort } from "../runtime/abort.js";
import { repeatSearch, USUAL_RUNS } from "../runtime/confidence.js";
import { EngineWorker } from "../runtime/engine-worker.js";
import { Latest } from "../runtime/latest.js";
import { fail } from "./fail.js";

/** @import { Judgement } from "../runtime/confidence.js" */
/** @import { Player } from "./player.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * @typedef {Omit<Judgement, "runs"> & { of: Int32Array, runs?: number }} Confidence
 * What further runs say of a frame's best partition. A saved run does not say how many they were.
 */

/** Repeats the search on request, in a worker of its own, to tell how sure each node's place is. */
export class Repeater {
  #store;
  #player;
  #series = new Latest();

  /**
   * @param {Store<State>} store
   * @param {Player} player
   */
  constructor(store, player) {
    this.#store = store;
    this.#player = player;
    store.watch(["latest", "awake"], ({ latest, awake, repeating }) => {
      if (repeating && (!awake || repeating !== latest?.best)) this.stop();
    });
  }

  /** Judges the best partition so far. The search pauses, since a better one would outdate the answer. */
  async start() {
    const store = this.#store;
    const { network, settings, latest } = store.state;
    if (!network || !latest) return;
    const { best, cover } = latest;
    const [signal, worker] = [this.#series.next(), new EngineWorker()];
    this.#player.scrub(latest.generation);
    store.set({ repeating: best, confidence: null });
    try {
      await orAbort(worker, signal, async () => {
        for await (const judgement of repeatSearch(
          worker,
          network,
          settings,
          { membership: best, cover },
          USUAL_RUNS,
        )) {
          signal.throwIfAborted();
          store.set({ confidence: { ...judgement, of: best } });
        }
      });
    } catch (error) {
      if (!signal.aborted) fail(store, error);
    } finally {
      worker.terminate();
      if (!signal.aborted) this.stop();
    }
  }

  /** Keeps what the runs so far have said. */
  stop() {
    this.#series.next();
    this.#store.set({ repeating: null });
  }

  forget() {
    this.stop();
    this.#store.set({ confidence: null });
  }
}

/**
 * Returns the confidence, if it speaks of the partition on screen.
 * @param {Pick<State, "confidence" | "frame">} state
 */
export const shownConfidence = ({ confidence, frame }) => (confidence?.of === frame?.best ? confidence : null);

/**
 * Returns how strongly to draw nodes of this confidence. Squaring spreads out the upper half, where most lie.
 * @param {ArrayLike<number> | undefined} confidence
 */
export const opacityOf = (confidence) => confidence && Float32Array.from(confidence, (c) => c * c);
