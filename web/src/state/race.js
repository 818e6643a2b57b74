import { EngineWorker } from "../runtime/engine-worker.js";
import { Run } from "../runtime/run.js";
import { History } from "./history.js";
import { Pace, sleep, usualSpeed } from "./pace.js";

/** @import { Frame } from "../types.js" */
/** @import { Model } from "./model.js" */

/** @typedef {{ title: string, run: Run, frame: Frame, queue: Frame[], history: History }} Lane */

/** Two runs kept level, by generation or by the time that each has spent searching. */
export class Race {
  /** @type {Lane[]} */
  lanes = [];
  running = true;
  /** Milliseconds that the change to the newest frames should take. */
  tween = 0;
  #workers = [new EngineWorker(), new EngineWorker()];
  #model;
  #onFrames;

  /**
   * @param {Model} model
   * @param {"generation" | "elapsed"} by
   * @param {(lanes: Lane[]) => void} onFrames
   */
  constructor(model, by, onFrames) {
    this.#model = model;
    this.by = by;
    this.#onFrames = onFrames;
  }

  /** @param {{ title: string, settings: any }[]} entries */
  async run(entries) {
    try {
      this.lanes = await Promise.all(entries.map((entry, i) => this.#enter(entry, this.#workers[i])));
      const pace = new Pace();
      while (this.running) {
        const frames = this.lanes.map(({ frame }) => frame);
        const linger = pace.linger(frames, this.#model.state.speed ?? usualSpeed(this.#model.state.network));
        this.running = frames.some(({ done }) => !done);
        this.tween = Math.max(200, 0.85 * linger);
        this.#onFrames(this.lanes);
        if (linger) await sleep(linger);
        const until = performance.now() + (linger ? 0 : 50);
        do await this.#level();
        while (performance.now() < until && this.running && this.lanes.some(({ frame }) => !frame.done));
      }
    } finally {
      this.stop();
    }
  }

  stop() {
    this.running = false;
    for (const worker of this.#workers) worker.terminate();
  }

  /**
   * @param {{ title: string, settings: any }} entry
   * @param {EngineWorker} worker
   * @returns {Promise<Lane>}
   */
  async #enter({ title, settings }, worker) {
    const { network } = this.#model.state;
    if (!network) throw new Error("Choose a network to race on.");
    await worker.open(network);
    const { warning } = await worker.call("review", { settings });
    if (warning) throw new Error(`${warning} Give it a limit, such as time=10, to race it.`);
    const run = new Run(worker, network, settings);
    const [frame, history] = [await run.start(), new History()];
    history.add(frame);
    return { title, run, frame, history, queue: [] };
  }

  /** Moves the lanes that are furthest behind on by one generation. */
  async #level() {
    const open = this.lanes.filter(({ frame }) => !frame.done);
    const rear = Math.min(...open.map(({ frame }) => frame[this.by]));
    for (const lane of open.filter(({ frame }) => frame[this.by] === rear)) {
      if (!lane.queue.length) lane.queue = (await lane.run.advance({ generations: 20, milliseconds: 25 })).frames;
      [lane.frame] = lane.queue.splice(0, 1);
      lane.history.add(lane.frame);
    }
  }
}
