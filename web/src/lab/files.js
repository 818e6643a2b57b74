import { fileOf } from "../runtime/input.js";
import { readGroups, readNetwork } from "../runtime/read.js";
import { attributeGroups } from "../runtime/truth.js";
import { button, h } from "../ui/dom.js";
import { pickFile } from "../ui/files.js";
import { count } from "../ui/text.js";

/** @import { Supplied } from "../runtime/experiment.js" */
/** @import { Choices, Fix, Reading, Refusal } from "../runtime/read.js" */
/** @import { WorkerSlot } from "../runtime/worker-slot.js" */

/** @typedef {(work: () => unknown) => Promise<void>} Attempt Does some work and shows its error, if any. */
/** @typedef {Supplied & { file: File, choices: Choices, reading: Reading, truth?: string }} OwnNetwork */

/** The user's networks, by the names that experiments know them by. */
export class Files {
  /** @type {Map<string, OwnNetwork>} */
  networks = new Map();
  #slot;
  #attempt;
  #onRead;

  /**
   * @param {WorkerSlot} slot
   * @param {Attempt} attempt
   * @param {(name: string) => void} onRead
   */
  constructor(slot, attempt, onRead) {
    this.#slot = slot;
    this.#attempt = attempt;
    this.#onRead = onRead;
  }

  /**
   * Reads a network. A refusal carries buttons for the readings that would work.
   * @param {File} file
   * @param {string} [name]
   * @param {Choices} [choices]
   */
  async read(file, name = file.name, choices = {}) {
    try {
      const { bytes } = await fileOf(file);
      const { network, reading, saved } = await readNetwork(this.#slot.worker, bytes, file.name, choices);
      const before = this.networks.get(name);
      const kept = before?.file === file ? before : { groups: saved?.groups };
      this.networks.set(name, { ...kept, network, reading, file, choices });
    } catch (error) {
      const { message, fixes } = /** @type {Refusal} */ (error);
      throw Object.assign(new Error(`${file.name}: ${message}`), { actions: this.#offer(fixes, file, name, choices) });
    }
    this.#onRead(name);
  }

  /**
   * Reads the known groups of a network.
   * @param {File} file
   * @param {string} name the network's
   */
  async readTruth(file, name) {
    const groups = await readGroups(this.#slot.worker, (await fileOf(file)).bytes, file.name);
    this.#setTruth(name, file.name, groups);
  }

  /**
   * Makes a button that asks for a file and reads it.
   * @param {string} label
   * @param {string} [name] the network's
   * @param {"read" | "readTruth"} [as]
   */
  picker(label, name, as = "read") {
    return button(label, async () => {
      const file = await pickFile();
      if (file) this.#attempt(() => this[as](file, name ?? file.name));
    });
  }

  /**
   * Says how a network was read, and offers its other readings and its known groups.
   * @param {string} name
   */
  details(name) {
    const own = this.networks.get(name);
    if (!own)
      return [h("small", {}, "Not built in. Choose its file, or drop it here."), this.picker(`Choose ${name}…`, name)];
    const { network, reading, groups } = own;
    const attributes = network.attributes.map(({ name: attribute }) =>
      button(attribute, () => this.#setTruth(name, attribute, attributeGroups(network, attribute))),
    );
    const known = groups && `${count(new Set(groups.map((pair) => pair[1])).size, "group")} from ${own.truth ?? name}`;
    return [
      h("small", {}, `${reading.summary}. `, network.info.notes.join(" ")),
      ...this.#offer(reading.alternatives, own.file, name, own.choices),
      h("small", {}, `Known groups: ${known ?? "none"}. Take them from:`),
      h("div", { class: "row" }, this.picker("A file of groups…", name, "readTruth"), attributes),
    ];
  }

  /**
   * @param {string} name
   * @param {string} truth
   * @param {[string, string][]} groups
   */
  #setTruth(name, truth, groups) {
    Object.assign(this.networks.get(name) ?? {}, { truth, groups });
    this.#onRead(name);
  }

  /**
   * @param {Fix[] | undefined} fixes
   * @param {File} file
   * @param {string} name
   * @param {Choices} choices
   */
  #offer(fixes, file, name, choices) {
    return (fixes ?? []).map((fix) =>
      button(fix.label, () => this.#attempt(() => this.read(file, name, { ...choices, ...fix.choices }))),
    );
  }
}
