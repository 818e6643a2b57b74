// Methods and networks are named by entries such as "gacd:population=50,generations=20".

import { button, fill, h } from "../ui/dom.js";
import { optionField } from "../ui/fields.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Option } from "../types.js" */
/** @import { Choice } from "./types.js" */

/** @type {Record<string, string | undefined>} What an empty field means, where that is not the option's default. */
const placeholders = { generations: "its own", density: "the mean" };

/**
 * @param {string} entry
 * @returns {[name: string, options: string]}
 */
export function splitEntry(entry) {
  const [name, ...rest] = entry.split(":");
  return [name, rest.join(":")];
}

/**
 * Returns an entry's title, and its options in words. A file's name stays as it is.
 * @param {string} entry
 * @param {Choice[]} choices
 */
export function inWords(entry, choices) {
  const [name, options] = splitEntry(entry);
  const title = choices.find((choice) => choice.name === name)?.title;
  return title ? [title, options.replaceAll(",", ", ").replace("network=", "on ")] : [entry, ""];
}

/**
 * Makes the fields of an entry's options. Empty fields and defaults stay out of the entry.
 * @param {string} entry
 * @param {Option[]} options
 * @param {(entry: string) => void} onChange
 */
export function entryFields(entry, options, onChange) {
  const [name, text] = splitEntry(entry);
  const values = new Map([...text.matchAll(/([^,=]+)=([^,]*)/g)].map(([, key, value]) => [key, value]));
  return options.map((option) => {
    const given = values.get(option.name);
    const placeholder = placeholders[option.name];
    /** @param {unknown} value */
    const change = (value) => {
      if (value === undefined || (!placeholder && String(value) === String(option.default))) values.delete(option.name);
      else values.set(option.name, String(value));
      onChange(values.size ? `${name}:${[...values].map((pair) => pair.join("="))}` : name);
    };
    return optionField(option, given && option.type === "bool" ? given === "true" : given, change, placeholder);
  });
}

/**
 * @typedef {object} ListOptions
 * @property {string} noun
 * @property {string[]} entries which the list changes in place
 * @property {Choice[]} choices
 * @property {Child[]} menu the options of the select that adds an entry
 * @property {(entry: string, onChange: (entry: string) => void) => Child[]} details
 * @property {(entry: string) => boolean} [opened]
 * @property {(name: string) => void} add
 * @property {boolean} [single]
 * @property {Child} [more]
 */

/**
 * Makes a list of entries that can be added to, opened and removed.
 * @param {ListOptions} options
 */
export function entryList({ noun, entries, choices, menu, details, opened, add, single, more }) {
  const list = h("ul");
  const select = h("select", { "aria-label": `Another ${noun}` }, menu);
  /** @param {string} entry @param {number} i */
  const item = (entry, i) => {
    const [title, options] = inWords(entry, choices);
    const note = h("small", {}, options);
    const body = details(entry, (changed) => {
      entries[i] = changed;
      fill(note, inWords(changed, choices)[1]);
    });
    const remove = () => {
      entries.splice(i, 1);
      draw();
      select.focus();
    };
    return h(
      "li",
      {},
      h("details", { open: opened?.(entry) }, h("summary", {}, title, " ", note), h("div", { class: "stack" }, body)),
      !single && button("×", remove, { class: "quiet", "aria-label": `Remove ${title} ${options}` }),
    );
  };
  const draw = () => fill(list, entries.map(item));
  const adder = button(single ? "Use" : "Add", () => add(select.value), {
    "aria-label": `${single ? "Use" : "Add"} ${noun}`,
  });
  const heading = h("h2", {}, noun, !single && "s");
  return {
    element: h("div", { class: "stack entries" }, heading, list, h("div", { class: "row" }, select, adder, more)),
    draw,
  };
}
