import { fileOf } from "../runtime/input.js";
import { hasSample } from "../runtime/samples.js";
import { fail } from "./fail.js";
import { controlNames, graphNames, settingNames, tabNames, usualSample } from "./names.js";
import { speeds } from "./pace.js";
import { unpackGraph } from "./packed-graph.js";
import { parsePairs } from "./pairs.js";
import { withWanted } from "./preset.js";
import { noGraph } from "./state.js";

/** @import { Loader } from "./loader.js" */
/** @import { Player } from "./player.js" */
/** @import { SettingsChecker } from "./settings.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

const speedNames = speeds.map(([name]) => name);

/** Does what the element's attributes and text, or a link's parameters, say. */
export class Parameters {
  #store;
  #player;
  #settings;
  #loader;
  #address;
  /** @type {Set<string>} The parameters that have changed since a graph was last opened for them. */
  #fresh = new Set();
  #scheduled = false;

  /**
   * @param {Store<State>} store
   * @param {Player} player
   * @param {SettingsChecker} settings
   * @param {Loader} loader
   * @param {(relative: string) => URL} address
   */
  constructor(store, player, settings, loader, address) {
    this.#store = store;
    this.#player = player;
    this.#settings = settings;
    this.#loader = loader;
    this.#address = address;
  }

  /** @param {State["given"]} changes undefined takes one away; "text" is the element's own */
  set(changes) {
    const before = this.#store.state.given;
    const changed = Object.keys(changes).filter((name) => changes[name] !== before[name]);
    if (!changed.length) return;
    this.#store.set({ given: { ...before, ...changes } });
    for (const name of changed) this.#take(name, changes[name]);
  }

  /** Undoes every parameter and all that the user has changed since, as loading the page anew would. */
  clear() {
    this.#loader.begin();
    this.#player.pause();
    this.#stopRun();
    const looks = { controls: new Set(controlNames), tab: "search", speed: null, error: null, note: null };
    this.#store.set({ ...noGraph(), ...looks, given: {}, wanted: {}, preset: {}, pending: false });
  }

  /** Opens the graph and begins the run that are still owed, after the rest of this task's changes. */
  catchUp() {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      const { awake, pending } = this.#store.state;
      if (awake && pending) this.#load();
      else if (awake && !this.#player.begun) this.#loader.beginRun();
    });
  }

  /**
   * @param {string} name
   * @param {string | undefined} value
   */
  #take(name, value) {
    const store = this.#store;
    const { given } = store.state;
    if (settingNames.includes(name)) {
      const options = (name === "method" || name === "options") && { options: this.#pairs("options") };
      const bare = name === "chance" && value === "";
      store.set(withWanted(store.state, { [name]: bare || value || undefined, ...options }));
      // The old run stops now, so that play() after setAttribute() plays the new one.
      this.#stopRun();
      this.catchUp();
    }
    const inline = name === "text" && !graphNames.some((each) => given[each] !== undefined);
    if (graphNames.includes(name) || name === "read" || inline) {
      this.#fresh.add(name);
      this.#loader.begin();
      store.set({ pending: true });
      this.catchUp();
    }
    if (name === "autoplay" && value !== undefined) this.#player.play();
    if (name === "controls") store.set({ controls: this.#controls(value) });
    if (name === "panel") store.set({ tab: this.#oneOf(name, tabNames) ?? "search" });
    if (name === "speed") store.set({ speed: this.#oneOf(name, speedNames) });
    if (name === "theme") this.#oneOf(name, ["light", "dark", "auto"]);
  }

  #stopRun() {
    this.#settings.cancel();
    this.#player.stop();
  }

  /** @returns {Promise<void>} */
  async #load() {
    const [store, loader] = [this.#store, this.#loader];
    const signal = loader.begin();
    const present = graphNames.filter((name) => store.state.given[name]);
    const name = present.find((each) => this.#fresh.has(each)) ?? present[0] ?? "text";
    try {
      if (name !== "sample" || !hasSample(store.state.given.sample ?? "")) await loader.catalog(signal);
    } catch (error) {
      if (!signal.aborted) fail(store, error, [{ label: "Try again", run: () => this.catchUp() }]);
      return;
    }
    if (signal.aborted) return;
    this.#fresh.clear();
    await this.#open(name, signal);
    if (signal.aborted) return;
    // No graph came, or its adoption would have ended this load.
    const { network, error, page } = store.state;
    if (!network && error && (name === "sample" || page)) await loader.openSample(usualSample, { signal });
    if (signal.aborted) return;
    store.set({ pending: false });
    this.catchUp();
  }

  /**
   * @param {string} name the parameter that gives the graph
   * @param {AbortSignal} signal
   */
  async #open(name, signal) {
    const { given, catalog } = this.#store.state;
    const value = given[name] ?? "";
    const choices = this.#pairs("read");
    /** @type {(kind: "src" | "inline", title: string, fetch: () => Promise<Uint8Array>) => Promise<boolean>} */
    const open = (kind, title, fetch) => this.#loader.open({ kind, name: title, choices }, { fetch, signal });
    if (name === "src") await open("src", value, async () => (await fileOf(this.#address(value))).bytes);
    if (name === "graph") await open("inline", "Shared network", () => unpackGraph(value));
    if (name === "text" && value) await open("inline", "This page’s network", async () => (await fileOf(value)).bytes);
    if (name === "sample") {
      const samples = catalog?.samples ?? [];
      if (!catalog || samples.some((each) => each.name === value)) await this.#loader.openSample(value, { signal });
      else fail(this.#store, `sample must be one of ${samples.map((each) => each.name).join(", ")}, not "${value}"`);
    }
  }

  /** @param {string | undefined} value */
  #controls(value) {
    const given = value?.split(/[\s,]+/) ?? ["all"];
    const words = given.filter((word) => word && word !== "none");
    const unknown = words.find((word) => word !== "all" && !controlNames.includes(word));
    if (unknown) fail(this.#store, `controls takes all, none or any of ${controlNames.join(", ")}, not "${unknown}"`);
    // A bare attribute means everything, as it does on a video.
    const all = words.includes("all") || given.join("") === "";
    return new Set(all ? controlNames : [...words, ...(words.includes("play") ? ["pause"] : [])]);
  }

  /**
   * @template {string} Word
   * @param {string} name
   * @param {Word[]} words
   */
  #oneOf(name, words) {
    const value = /** @type {Word | undefined} */ (this.#store.state.given[name]);
    if (!value || words.includes(value)) return value || null;
    fail(this.#store, `${name} must be one of ${words.join(", ")}, not "${value}". The default is used instead.`);
    return null;
  }

  /** @param {string} name */
  #pairs(name) {
    try {
      return parsePairs(name, this.#store.state.given[name] ?? null);
    } catch (error) {
      fail(this.#store, error);
      return {};
    }
  }
}
