import { unpackGraph } from "../keep/keep.js";
import { fileOf } from "../runtime/input.js";
import { graphAttributes, parsePairs, settingAttributes } from "./attributes.js";
import { speeds } from "./pace.js";

/** @import { Widget } from "./widget.js" */

const regraphing = [...graphAttributes, "text", "read"];
const speedNames = speeds.map(([name]) => name);

/** Makes a widget do what its element's attributes and text say. */
export class Director {
  #widget;
  #controls;
  /** @type {Set<string>} The attributes that have changed and not been acted on; "text" is the element's own. */
  #changed = new Set(["controls", "text"]);
  #awake = false;
  #turn = 0;
  /** How many graphs are on their way. */
  #opening = 0;

  /**
   * @param {Widget} widget
   * @param {string[]} controls every word that the controls attribute may hold
   */
  constructor(widget, controls) {
    this.#widget = widget;
    this.#controls = controls;
  }

  /** @param {string} name */
  notice(name) {
    const { player, loader, element, store } = this.#widget;
    if (name === "text" && graphAttributes.some((each) => element.hasAttribute(each))) return;
    if (name === "autoplay" && element.hasAttribute(name)) player.play();
    if (name === "truth") store.set({ truth: element.getAttribute(name) });
    // The old run stops now, so that play() after setAttribute() plays the new one.
    if (settingAttributes.includes(name)) player.stop();
    if (regraphing.includes(name)) {
      player.hold();
      loader.userChose = false;
    }
    this.#changed.add(name);
    queueMicrotask(() => this.#act());
  }

  /** @param {boolean} awake whether the element may download and start workers */
  setAwake(awake) {
    this.#awake = awake;
    // Work that was cut short when the element left the page is done again.
    if (!this.#widget.state.network) this.#changed.add("text");
    else if (!this.#widget.player.feed && !this.#widget.state.frame) this.#changed.add("run");
    this.#act();
  }

  /** @returns {Promise<void>} */
  async #act() {
    const { store, desk, fail, configurer, player } = this.#widget;
    this.#showParts();
    if (!this.#awake || !this.#changed.size) return;
    const turn = ++this.#turn;
    try {
      if (!store.state.catalog) {
        store.set({ busy: store.state.busy ?? { label: "Loading the search engine" } });
        const catalog = await desk.worker.call("catalog").finally(() => store.set({ busy: null }));
        if (turn !== this.#turn) return;
        store.set({ catalog });
      }
    } catch (error) {
      return fail(error, [{ label: "Try again", run: () => this.#act() }]);
    }
    const changed = this.#changed;
    this.#changed = new Set();
    const resettled = this.#takeSettings(changed) || changed.has("run");
    const opened = regraphing.some((name) => changed.has(name)) && (await this.#changeGraph(changed));
    if (resettled && !opened && !player.feed) await configurer.apply().catch(fail);
  }

  /** Acts on the attributes that need no engine. */
  #showParts() {
    const { store, element } = this.#widget;
    if (this.#changed.delete("controls")) store.set({ controls: this.#readControls() });
    if (this.#changed.delete("panel")) {
      store.set({ tab: this.#oneOf("panel", ["search", "explain", "race", "explore", "data", "export"]) ?? "search" });
    }
    if (this.#changed.delete("speed")) store.set({ speed: this.#oneOf("speed", speedNames) });
    if (this.#changed.delete("theme") && element.isConnected) this.#oneOf("theme", ["light", "dark", "auto"]);
  }

  #readControls() {
    const given = this.#widget.element.getAttribute("controls")?.split(/[\s,]+/) ?? ["all"];
    const words = given.filter((word) => word && word !== "none");
    const unknown = words.find((word) => word !== "all" && !this.#controls.includes(word));
    if (unknown) this.#widget.fail(`controls takes all, none or any of ${this.#controls.join(", ")}, not "${unknown}"`);
    // A bare attribute means everything, as it does on a video.
    const all = words.includes("all") || given.join("") === "";
    return new Set(all ? this.#controls : [...words, ...(words.includes("play") ? ["pause"] : [])]);
  }

  /**
   * @template {string} Word
   * @param {string} name
   * @param {Word[]} words
   */
  #oneOf(name, words) {
    const value = /** @type {Word | null} */ (this.#widget.element.getAttribute(name));
    if (!value || words.includes(value)) return value || null;
    this.#widget.fail(`${name} must be one of ${words.join(", ")}, not "${value}". The default is used instead.`);
    return null;
  }

  /** @param {string} name */
  #pairs(name) {
    try {
      return parsePairs(name, this.#widget.element.getAttribute(name));
    } catch (error) {
      this.#widget.fail(error);
      return {};
    }
  }

  /**
   * @param {Set<string>} changed
   * @returns {boolean} whether any setting changed
   */
  #takeSettings(changed) {
    const { element, configurer } = this.#widget;
    const names = settingAttributes.filter((name) => changed.has(name));
    const changes = Object.fromEntries(names.map((name) => [name, element.getAttribute(name) || undefined]));
    const options = changed.has("method") || changed.has("options") ? { options: this.#pairs("options") } : {};
    configurer.wanted = { ...configurer.wanted, ...changes, ...options };
    return names.length > 0;
  }

  /**
   * @param {Set<string>} changed
   * @returns {Promise<boolean>} whether another graph is now on screen
   */
  async #changeGraph(changed) {
    const { element, loader, player, store } = this.#widget;
    const present = graphAttributes.filter((name) => element.getAttribute(name));
    const name = present.find((each) => changed.has(each)) ?? present[0];
    this.#opening++;
    // A file that the user gave while the engine was loading wins.
    let opened = !loader.userChose && (await this.#openGraph(name));
    const { network, error, catalog } = store.state;
    const hasDefault = name === "sample" || element.hasAttribute("page");
    if (!opened && !network && !loader.userChose && error && catalog && hasDefault && this.#opening === 1) {
      opened = await loader.openSample(catalog.samples[0]);
    }
    if (--this.#opening === 0) player.release();
    return opened;
  }

  /** @param {string} [name] the attribute that gives the graph, where the element's text does not */
  async #openGraph(name) {
    const { element, loader, state, fail } = this.#widget;
    const value = (name && element.getAttribute(name)) ?? element.textContent.trim().replace(/\n +/g, "\n");
    const choices = this.#pairs("read");
    if (name === "src") {
      const fetch = async () => (await fileOf(new URL(value, document.baseURI))).bytes;
      return loader.open({ kind: "src", name: value, choices }, { fetch });
    }
    if (name !== "sample") {
      const fetch = async () => (name ? unpackGraph(value) : (await fileOf(value)).bytes);
      const title = name ? "Shared network" : "This page’s network";
      return value !== "" && loader.open({ kind: "inline", name: title, choices }, { fetch });
    }
    const samples = state.catalog?.samples ?? [];
    const sample = samples.find((each) => each.name === value);
    if (sample) return loader.openSample(sample);
    fail(`sample must be one of ${samples.map((each) => each.name).join(", ")}, not "${value}"`);
    return false;
  }
}
