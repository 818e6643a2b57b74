import { Cancelled, WorkerDied } from "../runtime/engine-worker.js";
import { fileOf, sampleFile } from "../runtime/input.js";
import { readNetwork } from "../runtime/read.js";
import { noGraph } from "./state.js";
import { WorkerSlot } from "./worker-slot.js";

/** @import { Network, Result, Sample } from "../types.js" */
/** @import { Refusal } from "../runtime/read.js" */
/** @import { Source, State } from "./state.js" */
/** @import { Widget } from "./widget.js" */

/** A file over this size is read in a worker of its own, whose end gives the memory back. */
const LARGE_BYTES = 200_000;

/** Brings graphs in. The last one asked for wins, and the one on screen stays until then. */
export class Loader {
  /** Whether the user has chosen a graph since the attributes last asked for one. */
  userChose = false;
  #widget;
  #reader = new WorkerSlot();
  #turn = 0;

  /** @param {Widget} widget */
  constructor(widget) {
    this.#widget = widget;
  }

  /**
   * Opens the user's own file, and plays.
   * @param {Blob | string} file
   */
  openFile(file) {
    const name = file instanceof File ? file.name : "pasted text";
    return this.open({ kind: "file", name }, { fetch: async () => (await fileOf(file)).bytes, play: true });
  }

  /**
   * @param {Sample} sample
   * @param {boolean} [play]
   */
  openSample(sample, play) {
    const fetch = () => sampleFile(this.#widget.desk.worker, sample);
    return this.open({ kind: "sample", name: sample.name, sample }, { fetch, play });
  }

  /**
   * Reads a file and shows its graph, or says why not.
   * @param {Source} source
   * @param {{ fetch?: () => Promise<Uint8Array>, play?: boolean }} [how] fetch gets the bytes that source lacks
   * @returns {Promise<boolean>} whether its graph is now on screen
   */
  async open(source, { fetch, play } = {}) {
    const { store, desk } = this.#widget;
    const turn = this.cancel();
    if (play) this.userChose = true;
    const title = source.sample?.title ?? source.name;
    store.set({ busy: { label: `Reading ${title}` } });
    let whole = source;
    try {
      const bytes = source.bytes ?? (await fetch?.()) ?? new Uint8Array();
      if (turn !== this.#turn) return false;
      whole = { ...source, bytes };
      const { worker } = bytes.length > LARGE_BYTES ? this.#reader : desk;
      const reading = await readNetwork(worker, bytes, source.sample?.file ?? source.name, source.choices ?? {});
      if (turn !== this.#turn) return false;
      await this.#adoptReading(whole, reading, play);
      return true;
    } catch (error) {
      if (turn !== this.#turn || error instanceof Cancelled) return false;
      this.cancel();
      const retry = [{ label: "Try again", run: () => this.open(source, { fetch, play }) }];
      const refusal = /** @type {Refusal} */ (error);
      const fixes = refusal.fixes?.map(({ label, choices }) => {
        return { label, run: () => this.open({ ...whole, choices: { ...whole.choices, ...choices } }, { play }) };
      });
      const unread = !whole.bytes || error instanceof WorkerDied;
      store.set({ refused: unread ? null : { source: whole, refusal } });
      this.#widget.fail(`${title}: ${refusal.message}`, unread ? retry : fixes);
      return false;
    }
  }

  /**
   * Shows a graph that is at hand.
   * @param {Network} network
   * @param {Source} source
   * @param {{ state?: Partial<State>, result?: Result, play?: boolean }} [extras] what else the state
   *   starts with, such as groups; a finished run to show
   */
  async adopt(network, source, { state, result, play } = {}) {
    const { store, player, configurer } = this.#widget;
    this.cancel();
    if (play) player.eager = true;
    player.stop();
    // A message about the attributes outlives the graph that they ask for.
    const error = store.state.network || source.kind === "file" ? null : store.state.error;
    store.set({ ...noGraph(), note: null, error, attributes: network.attributes, ...state, source, network });
    await configurer.apply(result);
  }

  /** Abandons any reading, and returns the number of the next. */
  cancel() {
    this.#reader.free();
    this.#widget.store.set({ busy: null });
    return ++this.#turn;
  }

  /**
   * @param {Source} source
   * @param {Awaited<ReturnType<typeof readNetwork>>} read
   * @param {boolean} [play]
   */
  #adoptReading(source, { network, reading, saved: { settings, result, communityNames = [], groups } = {} }, play) {
    if (settings ?? result) {
      const { method, seed, options, resolution } = result ?? {};
      this.#widget.configurer.wanted = { method, seed, options, resolution, ...settings };
    }
    /** @type {Map<number, string>} */
    const names = new Map();
    for (const [community, name] of (communityNames ?? []).entries()) {
      if (name && result) names.set(result.membership.indexOf(community), name);
    }
    const state = { reading, communityNames: names, groups: groups ?? null };
    return this.adopt(network, source, { state, result, play });
  }
}
