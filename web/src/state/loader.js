import { numbered } from "../runtime/cover.js";
import { Cancelled, WorkerDied } from "../runtime/engine-worker.js";
import { fileOf } from "../runtime/input.js";
import { Latest } from "../runtime/latest.js";
import { readNetwork, writeNetwork } from "../runtime/read.js";
import { loadSample } from "../runtime/samples.js";
import { WorkerSlot } from "../runtime/worker-slot.js";
import { fail } from "./fail.js";
import { presetFor, presetOf } from "./preset.js";
import { noGraph } from "./state.js";
import { wantedFor } from "./steering.js";

/** @import { Reading, Refusal } from "../runtime/read.js" */
/** @import { Network, Result, Sample } from "../types.js" */
/** @import { Player } from "./player.js" */
/** @import { SettingsChecker } from "./settings.js" */
/** @import { Source, State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * @typedef {object} Opening
 * @property {() => Promise<Uint8Array>} [fetch] Gets the bytes that the source lacks.
 * @property {boolean} [play] Whether the run starts at once.
 * @property {Stored} [stored] Read in place of the source's own bytes.
 * @property {AbortSignal} [signal] That of a load that has begun, and that this is the rest of.
 */

/**
 * @typedef {object} Stored A saved run, and how its network was once read.
 * @property {Uint8Array} run
 * @property {Reading} [reading]
 * @property {Network["info"]} [info]
 */

/** Brings graphs in. The last one asked for wins, and the one on screen stays until then. */
export class Loader {
  #store;
  #slot;
  #player;
  #settings;
  /** Its worker ends with each load, which gives the memory back. */
  #reader = new WorkerSlot({ program: "files" });
  #loads = new Latest();

  /**
   * @param {Store<State>} store
   * @param {WorkerSlot} slot
   * @param {Player} player
   * @param {SettingsChecker} settings
   */
  constructor(store, slot, player, settings) {
    this.#store = store;
    this.#slot = slot;
    this.#player = player;
    this.#settings = settings;
  }

  /** Abandons the load in hand, and returns the signal of the next. */
  begin() {
    this.#reader.free();
    this.#store.set({ busy: null });
    return this.#loads.next();
  }

  /**
   * Waits for the engine, and returns its tables.
   * @param {AbortSignal} signal
   */
  async catalog(signal) {
    const store = this.#store;
    if (store.state.catalog) return store.state.catalog;
    store.set({ busy: { label: "Loading the search engine" } });
    /** @type {import("../types.js").Catalog} */
    const catalog = await this.#slot.worker.call("catalog").finally(() => signal.aborted || store.set({ busy: null }));
    signal.throwIfAborted();
    store.set({ catalog });
    return catalog;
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
   * Opens a sample, which is shown without waiting for the engine.
   * @param {string} name
   * @param {Opening} [how]
   */
  openSample(name, how) {
    const sample = this.#store.state.catalog?.samples.find((each) => each.name === name);
    return this.open({ kind: "sample", name, sample }, how);
  }

  /**
   * Opens the graph on screen again under other choices, and plays.
   * @param {NonNullable<Source["choices"]>} change
   * @param {string} changed what to add to the name of a graph that has no file, such as "without negative weights"
   */
  readAgain(change, changed) {
    const { source, network, groups } = this.#store.state;
    if (!source || !network) return;
    if (source.bytes && (network.info.format !== "run" || source.kind === "made")) {
      return this.open({ ...source, choices: { ...source.choices, ...change } }, { play: true });
    }
    // A graph with no file is written as one, and a saved run must leave its result behind.
    const fetch = () => writeNetwork(this.#slot.worker, network, "run", { groups: groups ?? undefined });
    const name = `${source.sample?.title ?? source.name}, ${changed}`;
    return this.open({ kind: "made", name, choices: change }, { fetch, play: true });
  }

  /**
   * Shows a stored run as it was before a reload, with the file that its network was read from.
   * @param {Source} source
   * @param {Promise<{ run?: Uint8Array, file?: Uint8Array }>} contents
   * @param {Omit<Stored, "run">} [read]
   */
  async reopen(source, contents, read) {
    const signal = this.#beginInstead();
    const { run = new Uint8Array(), file } = await contents.catch(() => ({ run: undefined, file: undefined }));
    const whole = file ? { ...source, bytes: file } : { ...source, bytes: run, choices: { format: "run" } };
    return this.open(whole, { signal, stored: file && { ...read, run } });
  }

  /**
   * Reads a file and shows its graph, or says why not.
   * @param {Source} source
   * @param {Opening} [how]
   * @returns {Promise<boolean>} whether its graph is now on screen
   */
  async open(source, { fetch, play, stored, signal = this.#beginInstead() } = {}) {
    const store = this.#store;
    const title = source.sample?.title ?? source.name;
    let whole = source;
    try {
      if (source.kind !== "sample") await this.catalog(signal);
      signal.throwIfAborted();
      store.set({ busy: { label: `Reading ${title}`, cancel: () => this.#cancel() } });
      if (fetch) whole = { ...source, bytes: source.bytes ?? (await fetch()) };
      signal.throwIfAborted();
      const read = await this.#read(whole, stored);
      signal.throwIfAborted();
      await this.#adoptReading(whole, read, play);
      return true;
    } catch (error) {
      if (signal.aborted || error instanceof Cancelled) return false;
      this.#reader.free();
      const retry = [{ label: "Try again", run: () => this.open(source, { fetch, play, stored }) }];
      const refusal = /** @type {Refusal} */ (error);
      const fixes = refusal.fixes?.map(({ label, choices }) => {
        return { label, run: () => this.open({ ...whole, choices: { ...whole.choices, ...choices } }, { play }) };
      });
      const unread = !whole.bytes || error instanceof WorkerDied;
      store.set({ busy: null, refused: unread ? null : { source: whole, refusal } });
      fail(store, `${title}: ${refusal.message}`, unread ? retry : fixes);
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
  adopt(network, source, { state, result, play } = {}) {
    const store = this.#store;
    this.#beginInstead();
    if (play) store.set({ eager: true });
    this.#player.stop();
    // A message about the attributes outlives the graph that they ask for.
    const error = store.state.network || source.kind === "file" ? null : store.state.error;
    const wanted = wantedFor(store.state, source);
    const preset = presetFor({ ...store.state, wanted }, source);
    store.set({
      ...noGraph(),
      note: null,
      error,
      wanted,
      preset,
      attributes: network.attributes,
      ...state,
      source,
      network,
    });
    return this.beginRun(result);
  }

  /**
   * Begins the run of the graph on screen, once the engine has arrived.
   * @param {Result} [result] a finished run to show instead
   */
  async beginRun(result) {
    const { signal } = this.#loads;
    try {
      if (!this.#store.state.catalog) await this.catalog(signal);
    } catch (error) {
      if (!signal.aborted) fail(this.#store, error, [{ label: "Try again", run: () => this.beginRun(result) }]);
      return;
    }
    await this.#settings.apply(result);
  }

  /** Abandons the load in hand. The graph on screen stays, and its run begins if that load had kept it waiting. */
  #cancel() {
    this.#beginInstead();
    if (!this.#player.begun) this.beginRun();
  }

  /**
   * @param {Source} source
   * @param {Stored} [stored]
   */
  async #read({ kind, name, bytes = new Uint8Array(), choices }, stored) {
    if (kind === "sample") return loadSample(name);
    const { worker } = this.#reader;
    if (!stored) return readNetwork(worker, bytes, name, choices);
    const { network, reading, saved } = await readNetwork(worker, stored.run, name, { format: "run" });
    return { network: { ...network, info: stored.info ?? network.info }, reading: stored.reading ?? reading, saved };
  }

  /** Begins a load that takes the place of the graph that the attributes ask for. */
  #beginInstead() {
    this.#store.set({ pending: false });
    return this.begin();
  }

  /**
   * @param {Source} source
   * @param {Awaited<ReturnType<typeof readNetwork>> & { sample?: Sample }} read
   * @param {boolean} [play]
   */
  #adoptReading(
    source,
    { network, reading, sample, saved: { settings, result, communityNames = [], groups } = {} },
    play,
  ) {
    const saved = (settings ?? result) && { preset: presetOf(settings, result) };
    /** @type {Map<number, string>} */
    const names = new Map();
    for (const [community, name] of (communityNames ?? []).entries()) {
      if (name && result) names.set(numbered(result).indexOf(community), name);
    }
    const state = { ...saved, reading, communityNames: names, groups: groups ?? null };
    return this.adopt(network, sample ? { ...source, sample } : source, { state, result, play });
  }
}
