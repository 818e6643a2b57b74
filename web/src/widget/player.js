import { Cancelled, WorkerDied } from "../runtime/engine-worker.js";
import { Feed } from "./feed.js";
import { Pace, usualSpeed } from "./pace.js";
import { noRun } from "./state.js";
import { WorkerSlot } from "./worker-slot.js";

/** @import { Frame, Result } from "../types.js" */
/** @import { Widget } from "./widget.js" */

const STEP_TWEEN = 600;

/**
 * Plays, steps and scrubs the run of the state's graph and settings. Its
 * commands only change what is wanted, so they answer at once; one loop then
 * fetches and shows frames for as long as any are wanted.
 */
export class Player {
  /** Whether a new run plays at once. It outlasts the end of a run, but not Pause. */
  eager = false;
  slot = new WorkerSlot();
  /** @type {Feed | null} */
  feed = null;
  #widget;
  #store;
  /** @type {Feed | null} The feed that the loop is running for. */
  #looping = null;
  #pace = new Pace();
  #stepsOwed = 0;
  #resting = false;
  #held = false;
  /** @type {"unasked" | "asking" | "cleared"} Whether the run may start, as far as its length goes. */
  #review = "unasked";
  #wake = () => {};

  /** @param {Widget} widget */
  constructor(widget) {
    this.#widget = widget;
    this.#store = widget.store;
    this.#store.watch(["speed"], () => this.#wake());
  }

  /** Drops the run and all that it has shown. */
  stop() {
    this.feed?.close();
    this.feed = null;
    this.slot.abandon();
    this.#wake();
    if (this.#review === "asking") this.#store.set({ note: null });
    this.#review = "unasked";
    this.#store.set({ ...noRun(), playing: this.eager });
  }

  /** Begins the run anew, at generation 0. */
  begin() {
    this.stop();
    const { network, settings } = this.#store.state;
    if (!network) return;
    this.feed = new Feed(network, settings);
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
    const { generations: generation, modularity, communities } = result;
    const best = Int32Array.from(result.membership);
    const figures = { generation, modularity, communities, elapsed: 0, diversity: 0, qualities: [modularity] };
    const frame = { ...figures, done: true, best, membership: best };
    this.#store.state.history.add(frame);
    this.#store.set({ outline: result, frame, latest: frame, tween: 0 });
  }

  play() {
    this.eager = true;
    this.#stepsOwed = 0;
    const { frame } = this.#store.state;
    if (frame?.done && !this.#held) return this.begin();
    this.#store.set({ playing: !frame?.done });
    this.#loop();
  }

  pause() {
    this.eager = false;
    this.#store.set({ playing: false });
  }

  step() {
    this.pause();
    if (this.#store.state.frame?.done && !this.#held) return;
    this.#stepsOwed++;
    this.#wake();
    this.#loop();
  }

  reset() {
    this.eager = false;
    this.#stepsOwed = 0;
    if (this.feed || this.#store.state.frame) this.begin();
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

  /** @param {boolean} resting whether nobody can see the run, so that it waits */
  setResting(resting) {
    this.#resting = resting;
    this.#loop();
  }

  /** Keeps the run as it is while another graph is on its way; Play and Step are then meant for that one. */
  hold() {
    this.#held = true;
  }

  release() {
    this.#held = false;
    this.#loop();
  }

  #wantsFrame() {
    const { frame, playing } = this.#store.state;
    return !this.#resting && !this.#held && !frame?.done && (!frame || playing || this.#stepsOwed > 0);
  }

  async #loop() {
    const feed = this.feed;
    if (!feed || this.#looping === feed) return;
    this.#looping = feed;
    try {
      while (feed === this.feed && this.#wantsFrame()) {
        const { frame, latest, playing, speed } = this.#store.state;
        const pace = speed ?? usualSpeed(feed.network);
        const hurried = playing && pace === "max";
        if (this.#review !== "cleared") {
          if (!(await this.#mayStart(feed))) break;
        } else if (frame === latest && !feed.queue.length) await feed.fetch(this.slot.worker, hurried ? 2000 : 1);
        else await this.#show(this.#takeFrame(feed, hurried), pace);
      }
    } catch (error) {
      if (feed === this.feed && !(error instanceof Cancelled)) this.#fail(/** @type {Error} */ (error));
    }
    if (this.#looping === feed) this.#looping = null;
  }

  /** @param {Feed} feed */
  async #mayStart(feed) {
    const worker = this.slot.worker;
    await worker.open(feed.network);
    const { warning } = await worker.call("review", { settings: feed.settings });
    if (feed !== this.feed) return false;
    this.#review = warning ? "asking" : "cleared";
    if (!warning) return true;
    const run = () => {
      this.#review = "cleared";
      this.play();
    };
    this.#store.set({ playing: false, note: { text: warning, actions: [{ label: "Start anyway", run }] } });
    return false;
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
    const frames = feed.queue.splice(0, hurried ? feed.queue.length : 1);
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
    if (!(error instanceof WorkerDied)) return this.#widget.fail(error);
    const kept = this.#store.state.latest ? "The graph and the best result so far are kept." : "The graph is kept.";
    this.#widget.fail(new Error(`${error.message} ${kept}`), [{ label: "Continue", run: () => this.play() }]);
  }
}
