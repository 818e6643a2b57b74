import { fill, h } from "../ui/dom.js";
import { methodChoices, optionField } from "../ui/fields.js";
import { entryFields, entryList, splitEntry } from "./entries.js";
import { parseValues } from "./link.js";

/** @import { FullSpec } from "../runtime/experiment.js" */
/** @import { Method, Option } from "../types.js" */
/** @import { Files } from "./files.js" */
/** @import { Choice, Kind, LabCatalog } from "./types.js" */

/** The form that describes one experiment. */
export class Form {
  #catalog;
  #files;
  #spec;
  #values;
  #networks;
  #valuesField = h("div");

  /**
   * @param {FullSpec} spec which the form changes in place
   * @param {LabCatalog} catalog
   * @param {Files} files
   */
  constructor(spec, catalog, files) {
    this.#spec = spec;
    this.#catalog = catalog;
    this.#files = files;
    this.#values = spec.values?.join(", ") ?? "";
    this.kind = /** @type {Kind} */ (catalog.kinds.find((kind) => kind.name === spec.kind));
    this.#networks = this.#networkList();
    const fields = this.kind.options.map((option) =>
      optionField(option, spec.options[option.name], (value) => {
        spec.options[option.name] = value ?? option.default;
      }),
    );
    this.#draw();
    this.element = h("div", { class: "stack" }, this.#networks.element, this.#methodList(), this.#valuesField, fields);
  }

  /** Returns a copy of the experiment as it stands. It fails where the values are not numbers. */
  read() {
    return structuredClone({ ...this.#spec, values: this.kind.values ? parseValues(this.#values) : undefined });
  }

  /** Lists the networks that are named and have no file. */
  missing() {
    return this.#spec.networks.filter((entry) => !this.#files.networks.has(entry) && !this.#builtIn(entry));
  }

  /** @param {string} name */
  addNetwork(name) {
    const { networks } = this.#spec;
    const { single, sweeps } = this.kind;
    const sweep = sweeps?.[name];
    const otherAxis = sweep && sweep.name !== sweeps[splitEntry(networks[0] ?? "")[0]]?.name;
    if (otherAxis) this.#values = sweep.values.join(", ");
    if (single || otherAxis) networks.length = 0;
    // A generator may come twice, to be given other options.
    if (!networks.includes(name) || this.#builtIn(name)?.options) networks.push(name);
    this.#draw();
  }

  #draw() {
    this.#networks.draw();
    const option = /** @type {Option} */ ({ name: "values", label: "Values", help: this.kind.values });
    const field = optionField(option, this.#values, () => {});
    // Here a comma parts two values, and the keyboard must have one.
    const input = /** @type {HTMLInputElement} */ (field.querySelector("input"));
    input.inputMode = "text";
    input.onchange = () => {
      this.#values = input.value;
    };
    field.classList.add("wide");
    fill(this.#valuesField, this.kind.values && field);
  }

  /**
   * @param {string} entry
   * @returns {Choice & { about?: string, summary?: string } | undefined}
   */
  #builtIn(entry) {
    const { models, samples } = this.#catalog;
    return models.find(({ name }) => name === splitEntry(entry)[0]) ?? samples.find(({ name }) => name === entry);
  }

  #networkList() {
    const { models, samples } = this.#catalog;
    const { single, sweeps } = this.kind;
    const files = this.#files;
    /** @param {string} label @param {Choice[]} choices */
    const group = (label, choices) =>
      choices.length > 0 &&
      h(
        "optgroup",
        { label },
        choices.map(({ name, title }) => h("option", { value: name }, title)),
      );
    const own = [...files.networks.keys()].map((name) => ({ name, title: name }));
    const isFile = (/** @type {string} */ entry) => files.networks.has(entry) || !this.#builtIn(entry);
    return entryList({
      noun: "network",
      entries: this.#spec.networks,
      choices: [...samples, ...models],
      menu: [
        ...(sweeps ? [] : [group("Your files", own), group("Samples", samples)]),
        group(
          "Generated",
          models.filter(({ name }) => !sweeps || sweeps[name]),
        ),
      ],
      details: (entry, onChange) => {
        const choice = this.#builtIn(entry);
        if (!choice || isFile(entry)) return files.details(entry);
        const options = choice.options?.filter(({ name }) => name !== sweeps?.[choice.name]?.name) ?? [];
        return [h("small", {}, choice.about ?? choice.summary), ...entryFields(entry, options, onChange)];
      },
      opened: isFile,
      add: (name) => this.addNetwork(name),
      single,
      more: !sweeps && files.picker("Your file…"),
    });
  }

  #methodList() {
    const { methods, shared } = this.#catalog;
    const { single } = this.kind;
    const entries = this.#spec.methods;
    const list = entryList({
      noun: "method",
      entries,
      choices: methods,
      menu: methodChoices(methods),
      details(entry, onChange) {
        const method = methods.find(({ name }) => name === splitEntry(entry)[0]);
        return [
          h("small", {}, method?.summary),
          ...entryFields(entry, method ? optionsOf(method, shared) : [], onChange),
        ];
      },
      add(name) {
        entries.splice(single ? 0 : entries.length, 1, name);
        list.draw();
      },
      single,
    });
    list.draw();
    return list.element;
  }
}

/**
 * Returns what an entry may set: the method's own options, and those of a run that an experiment leaves open.
 * @param {Method} method
 * @param {Option[]} shared
 */
function optionsOf({ objectives, options }, shared) {
  const open = [objectives.length > 1 && "objective", objectives.includes("cpm") && "density", "chance", "generations"];
  const offered = shared.filter(({ name }) => open.includes(name));
  return [...offered.map((option) => (option.choices ? { ...option, choices: objectives } : option)), ...options];
}
