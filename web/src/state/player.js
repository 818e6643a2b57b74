import { numbered, typedCover } from "../runtime/cover.js";
import { Cancelled, WorkerDied } from "../runtime/engine-worker.js";
import { Latest } from "../runtime/latest.js";
import { WorkerSlot } from "../runtime/worker-slot.js";
import { showWhile } from "./busy.js";
import { fail } from "./fail.js";
import { Feed } from "./feed.js";
import { Pace, usualSpeed } from "./pace.js";
import { sparesRun } from "./rest.js";
import { noRun } from "./state.js";
import { workOf } from "./work.js";

/** @import { Frame, Result } from "../types.js" */
/** @import { Notice, State } from "./state.js" */
/** @import { Store } from "./store.js" */

const STEP_TWEEN = 600;

const KILLED =
  "The browser closed this page during this search, perhaps for lack of memory. " +
  "Fewer threads, a smaller population or another method would need less.";

/**
 * Plays, steps and scrubs the run of the state's graph and settings. Its
 * commands only change what is wanted, so they answer at once; one loop then
 * fetches and shows frames for as long as any are wanted.
 */
export class Player {
  #store;
  #offersFor;
  #slot = new WorkerSlot({}, () => this.sparesWorkers);
  #runs = new Latest();
  /** @type {Feed | null} */
  #feed = null;
  /** @type {Feed | null} The feed that the loop is running for. */
  #looping = null;
  #pace = new Pace();
  #stepsOwed = 0;
  #resting = false;
  /** @type {"unasked" | "asking" | "cleared"} Whether the run may start, as far as its length goes. */
  #review = "unasked";
  #wake = () => {};

  /**
   * @param {Store<State>} store
   * @param {(refusal: Error) => Notice["actions"]} offersFor
   */
  constructor(store, offersFor) {
    this.#store = store;
    this.#offersFor = offersFor;
    store.watch(["speed"], () => this.#wake());
    store.watch(["pending"], () => this.#loop());
  }

  /** The run's, which aborts when the run is dropped. */
  get signal() {
    return this.#runs.signal;
  }

  /** Whether the run is at rest, and the workers that hold it may be freed. */
  get sparesWorkers() {
    return !this.#wantsFrame() && sparesRun(this.#store.state, this.#resting);
  }

  /** Whether there is a run, or a finished one's result. */
  get begun() {
    return Boolean(this.#feed ?? this.#store.state.frame);
  }

  /**
   * Returns the run's worker, if it is at rest at that generation.
   * @param {number} generation
   */
  workerAt(generation) {
    return this.#feed?.workerAt(generation) ?? null;
  }

  /**
   * Returns the run's last checkpoint that is not after a generation, if there is one.
   * @param {number} generation
   */
  checkpointAt(generation) {
    return this.#feed?.checkpoints.at(generation);
  }

  /** Frees the run's workers. If it goes on, it is first replayed. */
  free() {
    this.#feed?.close();
    this.#slot.free();
  }

  /** Drops the run and all that it has shown. */
  stop() {
    this.#runs.next();
    this.#feed?.close();
    this.#feed = null;
    this.#slot.abandon();
    this.#wake();
    if (this.#review === "asking") this.#store.set({ note: null });
    this.#review = "unasked";
    this.#store.set({ ...noRun(), playing: this.#store.state.eager });
  }

  /** Begins the run anew, at generation 0. */
  begin() {
    this.stop();
    const { network, settings } = this.#store.state;
    if (!network) return;
    this.#feed = new Feed(network, settings);
    this.#pace = new Pace();
    this.#loop();
  }

  /**
   * Shows a finished run's result in place of a run.
   * @param {Result} result
   */
  restore(result) {
    this.pause();
    this.stop();
    const { generations: generation, modularity, score = modularity, communities } = result;
    const best = Int32Array.from(result.membership);
    const figures = { generation, modularity, score, communities, elapsed: 0, diversity: 0, qualities: [score] };
    const scales = result.scales?.map((scale) => ({ ...scale, membership: Int32Array.from(scale.membership) }));
    const cover = typedCover(result.cover);
    const { confidence: values, second, ...outline } = result;
    const confidence =
      values && second ? { of: best, values: Float64Array.from(values), second: Int32Array.from(second) } : null;
    const frame = { ...figures, done: true, scales, cover, best, membership: cover ? numbered(result) : best };
    this.#store.state.history.add(frame);
    this.#store.set({ outline, confidence, frame, latest: frame, tween: 0 });
  }

  play() {
    this.#store.set({ eager: true });
    this.#stepsOwed = 0;
    const { frame, pending } = this.#store.state;
    if (frame?.done && !pending) return this.begin();
    this.#store.set({ playing: !frame?.done });
    this.#loop();
  }

  pause() {
    this.#store.set({ eager: false, playing: false });
  }

  step() {
    this.pause();
    const { frame, pending } = this.#store.state;
    if (frame?.done && !pending) return;
    this.#stepsOwed++;
    this.#wake();
    this.#loop();
  }

  reset() {
    this.#store.set({ eager: false });
    this.#stepsOwed = 0;
    if (this.begun) this.begin();
    else this.pause();
  }

  /**
   * Pauses at the nearest generation that the history has kept.
   * @param {number} generation
   */
  scrub(generation) {
    this.pause();
    this.#stepsOwed = 0;
    const frame = this.#store.state.history.at(generation);
    if (frame) this.#store.set({ frame, overlay: null, tween: 150 });
  }

  /**
   * Pauses, and shows one of the scales that the run has found so far.
   * @param {number} index
   */
  showScale(index) {
    const { latest, frame } = this.#store.state;
    const scale = latest?.scales?.[index];
    if (!latest || !scale) return;
    if (!frame?.done) this.pause();
    this.#stepsOwed = 0;
    const { membership, communities, modularity, saving: score } = scale;
    const other = { scale: index, membership, best: membership, genome: undefined, communities, modularity, score };
    this.#store.set({ frame: scale.chosen ? latest : { ...latest, ...other }, overlay: null, tween: 250 });
  }

  /** @param {boolean} resting whether nobody can see the run, so that it waits */
  setResting(resting) {
    this.#resting = resting;
    this.#loop();
  }

  #wantsFrame() {
    const { frame, playing, pending } = this.#store.state;
    return !this.#resting && !pending && !frame?.done && (!frame || playing || this.#stepsOwed > 0);
  }

  async #loop() {
    const [feed, signal] = [this.#feed, this.signal];
    if (!feed || this.#looping === feed) return;
    this.#looping = feed;
    try {
      while (!signal.aborted && this.#wantsFrame()) {
        const { frame, latest, playing, speed } = this.#store.state;
        const pace = speed ?? usualSpeed(feed.network);
        const hurried = playing && pace === "max";
        if (this.#review !== "cleared") {
          if (!(await this.#mayStart(feed, signal))) break;
        } else if (frame === latest && !feed.queue.length) await this.#fetch(feed, hurried ? 2000 : 1);
        else await this.#show(this.#takeFrame(feed, hurried), pace);
      }
    } catch (error) {
      if (!signal.aborted && !(error instanceof Cancelled)) this.#fail(/** @type {Error} */ (error));
    }
    if (this.#looping === feed) this.#looping = null;
  }

  /**
   * @param {Feed} feed
   * @param {AbortSignal} signal
   */
  async #mayStart(feed, signal) {
    const { worker } = this.#slot;
    await this.#beforeFirstFrame(worker.open(feed.network));
    const review = await worker.call("review", { settings: feed.settings });
    signal.throwIfAborted();
    const { state } = this.#store;
    const warning = state.killed === workOf(state) ? KILLED : review.warning;
    this.#review = warning ? "asking" : "cleared";
    if (!warning) return true;
    const run = () => {
      this.#review = "cleared";
      this.#store.set({ killed: null });
      this.play();
    };
    this.#store.set({ playing: false, note: { text: warning, actions: [{ label: "Start anyway", run }] } });
    return false;
  }

  /**
   * @param {Feed} feed
   * @param {number} generations
   */
  #fetch(feed, generations) {
    const fetching = feed.fetch(this.#slot.worker, generations);
    return this.#store.state.latest ? fetching : this.#beforeFirstFrame(fetching);
  }

  /**
   * Until its first frame a run has nothing else to show for itself. Play starts it again after Cancel.
   * @param {Promise<void>} work
   */
  #beforeFirstFrame(work) {
    const cancel = () => {
      this.pause();
      this.free();
    };
    return showWhile(this.#store, { label: "Making the first generation", cancel }, work);
  }

  /**
   * Returns the next frame, or in a hurry the last one at hand.
   * @param {Feed} feed
   * @param {boolean} hurried
   * @returns {Frame}
   */
  #takeFrame(feed, hurried) {
    const { frame, latest, history } = this.#store.state;
    if (frame && latest && frame !== latest) return (!hurried && history.after(frame.generation)) || latest;
    // A result needs its scales, which come with the last frame of each fetch.
    const step = feed.queue.findIndex(({ scales }) => scales) + 1 || 1;
    const frames = feed.queue.splice(0, hurried ? feed.queue.length : step);
    for (const each of frames) history.add(each);
    this.#store.set({ latest: frames.at(-1), outline: feed.outline });
    return frames[frames.length - 1];
  }

  /**
   * Shows a frame, and stays on it for a while if the run is playing.
   * @param {Frame} frame
   * @param {import("./pace.js").Speed} speed
   */
  async #show(frame, speed) {
    const playing = this.#store.state.playing && !frame.done;
    if (frame.done) this.#stepsOwed = 0;
    else if (this.#store.state.frame && this.#stepsOwed > 0) this.#stepsOwed--;
    const linger = playing ? this.#pace.linger([frame], speed) : 0;
    const tween = playing ? Math.max(200, 0.85 * linger) : STEP_TWEEN;
    this.#store.set({ frame, overlay: null, playing, tween });
    if (!linger) return;
    await new Promise((resolve) => {
      this.#wake = () => resolve(null);
      setTimeout(resolve, linger);
    });
  }

  /** @param {Error} error */
  #fail(error) {
    this.#stepsOwed = 0;
    this.#store.set({ playing: false });
    if (!(error instanceof WorkerDied)) return fail(this.#store, error, this.#offersFor(error));
    const kept = this.#store.state.latest ? "The graph and the best result so far are kept." : "The graph is kept.";
    fail(this.#store, `${error.message} ${kept}`, [{ label: "Continue", run: () => this.play() }]);
  }
}
