// The Lab page: the kinds and their presets, the form, and the experiment on show.

import { WorkerSlot } from "../runtime/worker-slot.js";
import { button, fill, h } from "../ui/dom.js";
import { segments } from "../ui/fields.js";
import { sentence } from "../ui/text.js";
import { Files } from "./files.js";
import { Form } from "./form.js";
import { fragmentOf, specOf } from "./link.js";
import { EXAMPLE, opening } from "./opening.js";
import { Session } from "./session.js";

/** @import { Spec } from "../runtime/experiment.js" */
/** @import { LabCatalog, Preset } from "./types.js" */

/** @param {HTMLElement} main */
export async function openLab(main) {
  const bar = h("progress", { "aria-label": "Download" });
  fill(main, h("p", { class: "row" }, "Loading the search engine…", bar));
  const slot = new WorkerSlot({ program: "lab", onProgress: (fraction) => (bar.value = fraction) });
  try {
    const catalog = { ...(await slot.worker.call("catalog")), ...(await slot.worker.call("labCatalog")) };
    await new Lab(catalog, slot).open(main);
  } catch (error) {
    const retry = button("Try again", () => openLab(main));
    fill(main, h("p", { role: "alert", class: "row" }, /** @type {Error} */ (error).message, retry));
  }
}

class Lab {
  #catalog;
  #slot;
  #files;
  #kinds;
  /** @type {Form | null} */
  #form = null;
  /** @type {Session | null} */
  #session = null;
  /** @type {Session | null} */
  #starting = null;
  #summary = h("p", { class: "muted" });
  #presets = h("ul", { class: "presets" });
  #settings = h("div");
  #alert = h("div", { role: "alert", class: "row" });
  #heading = h("div", { class: "stack claim" });
  #shown = h("section", { class: "stack shown", "aria-label": "Results" }, this.#alert, this.#heading);

  /**
   * @param {LabCatalog} catalog
   * @param {WorkerSlot} slot
   */
  constructor(catalog, slot) {
    this.#catalog = catalog;
    this.#slot = slot;
    this.#files = new Files(slot, this.#attempt, (name) => this.#form?.addNetwork(name));
    const titles = catalog.kinds.map(({ name, title }) => /** @type {[string, string]} */ ([name, title]));
    this.#kinds = segments("Kind of experiment", titles, (kind) => this.#attempt(() => this.#switchTo(kind)));
  }

  /** @param {HTMLElement} main */
  async open(main) {
    await this.#edit({ kind: this.#catalog.kinds[0].name });
    const { question } = /** @type {Preset} */ (this.#catalog.presets.find(({ name }) => name === EXAMPLE));
    fill(
      this.#heading,
      opening(question, () => this.#attempt(() => this.#start({ preset: EXAMPLE }))),
    );
    const run = button("Run experiment", () => this.#attempt(() => this.#run()), { class: "primary" });
    const copy = button("Copy link", () => this.#attempt(() => this.#copyLink(copied)));
    const copied = h("small", { "aria-live": "polite" });
    const form = h("section", { class: "stack settings", "aria-label": "Settings" });
    fill(form, h("div", { class: "row" }, run, copy), copied, this.#settings);
    fill(main, h("div", { class: "row" }, this.#kinds.element, this.#summary), this.#presets, form, this.#shown);
    window.onhashchange = () => this.#attempt(() => this.#followLink());
    window.ondragover = (event) => event.preventDefault();
    window.ondrop = (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!files.length) return;
      event.preventDefault();
      this.#attempt(() => this.#take(files));
    };
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.#session?.results.show();
    this.#attempt(() => this.#followLink());
  }

  /** @param {() => unknown} work */
  #attempt = async (work) => {
    fill(this.#alert);
    try {
      await work();
    } catch (error) {
      const { message, actions } = /** @type {Error & { actions?: Node[] }} */ (error);
      fill(this.#alert, h("span", {}, sentence(message)), actions);
      this.#alert.scrollIntoView({ block: "nearest" });
    }
  };

  /**
   * Fills in the form. The results on show stay until the next run.
   * @param {Spec} given
   */
  async #edit(given) {
    const spec = { ...(await this.#slot.worker.call("labResolve", given)), preset: given.preset };
    const previous = this.#form?.kind;
    this.#form = new Form(spec, this.#catalog, this.#files);
    const { kind, element } = this.#form;
    fill(this.#settings, element);
    if (kind === previous) return this.#form;
    this.#kinds.select(kind.name);
    fill(this.#summary, kind.summary);
    const presets = this.#catalog.presets.filter(({ quick }) => quick.kind === kind.name);
    fill(
      this.#presets,
      presets.map((preset) => this.#card(preset)),
    );
    return this.#form;
  }

  /**
   * Takes the user's networks along to a kind that can run on them.
   * @param {string} name
   */
  #switchTo(name) {
    const kind = this.#catalog.kinds.find((each) => each.name === name);
    const own = [...this.#files.networks.keys()].slice(kind?.single ? -1 : 0);
    return this.#edit({ kind: name, networks: own.length && !kind?.sweeps ? own : undefined });
  }

  /** @param {Preset} preset */
  #card({ name, title, question, source }) {
    /** @param {string} size @param {string} label */
    const starter = (size, label) =>
      button(label, () => this.#attempt(() => this.#start({ preset: name, size })), {
        "aria-label": `${label}: ${title}`,
      });
    const starters = [starter("quick", "Quick"), starter("paper", source ? "Paper’s size" : "Full size")];
    return h(
      "li",
      {},
      h("h2", {}, title),
      h("p", {}, question),
      h("small", {}, source),
      h("div", { class: "row" }, starters),
    );
  }

  /** @param {string} title @param {string} text @param {string} [source] */
  #entitle(title, text, source) {
    fill(this.#heading, h("h2", {}, title), h("p", {}, source && h("b", {}, `${source}: `), text));
  }

  /** @param {Spec} spec */
  async #start(spec) {
    await this.#edit(spec);
    await this.#run();
  }

  async #followLink() {
    const spec = specOf(location.hash);
    if (spec) await this.#start(spec);
  }

  /** The results on show give way only once the new experiment is accepted, so that a slip loses nothing. */
  async #run() {
    const form = /** @type {Form} */ (this.#form);
    const spec = form.read();
    const preset = this.#catalog.presets.find(({ name }) => name === spec.preset);
    const session = new Session(this.#catalog);
    this.#starting?.destroy();
    this.#starting = session;
    this.#heading.after(session.element);
    const onStart = () => {
      if (this.#starting !== session) return;
      this.#session?.destroy();
      [this.#session, this.#starting] = [session, null];
      this.#entitle(preset?.title ?? form.kind.title, preset?.claim ?? form.kind.summary, preset?.source);
      history.replaceState(null, "", fragmentOf(spec));
      session.element.scrollIntoView({ block: "nearest" });
    };
    await session.run(spec, new Map(this.#files.networks), onStart).finally(() => {
      if (this.#session !== session) session.destroy();
    });
  }

  /** @param {HTMLElement} note */
  async #copyLink(note) {
    const spec = /** @type {Form} */ (this.#form).read();
    await this.#slot.worker.call("labResolve", spec);
    history.replaceState(null, "", fragmentOf(spec));
    const copied = await navigator.clipboard?.writeText(location.href).then(
      () => true,
      () => false,
    );
    const files = spec.networks.some((name) => this.#files.networks.has(name));
    fill(
      note,
      copied ? "Copied." : "The link is in the address bar.",
      files && " It names your files, and does not hold them.",
    );
  }

  /**
   * A dropped file is the missing network that it is named after, else the reference that complexes lack, else a new network.
   * @param {File[]} files
   */
  async #take(files) {
    const form = this.#form?.kind.sweeps ? await this.#edit({ kind: "compare" }) : /** @type {Form} */ (this.#form);
    const missing = form.missing();
    const namesake = (/** @type {File} */ file) =>
      missing.find((name) => file.name.toLowerCase().includes(name.toLowerCase()));
    for (const file of files.sort((a, b) => Number(!namesake(a)) - Number(!namesake(b)))) {
      const lacking = form
        .read()
        .networks.find((name) => this.#files.networks.has(name) && !this.#files.networks.get(name)?.groups);
      if (lacking && form.kind.name === "complexes" && !namesake(file)) await this.#files.readTruth(file, lacking);
      else await this.#files.read(file, namesake(file));
    }
  }
}
