import { h, uniqueId } from "./dom.js";

/** @import { Method, Option, OptionValue } from "../types.js" */

/**
 * Makes the labelled control of an option. Numbers are reported as typed, for
 * the engine to check; an empty field is reported as undefined.
 * @param {Option} option
 * @param {OptionValue | undefined} value
 * @param {(value: OptionValue | undefined) => void} onChange
 * @param {string} [placeholder] what an empty field means, where that is not the default
 */
export function optionField(option, value, onChange, placeholder) {
  const [id, helpId] = [uniqueId(), uniqueId()];
  const shared = { id, name: option.name, "aria-describedby": helpId };
  const shown = value ?? (placeholder === undefined ? option.default : "");
  /** @type {HTMLInputElement | HTMLSelectElement} */
  let control;
  if (option.type === "bool") {
    const box = h("input", { ...shared, type: "checkbox", checked: shown === true });
    box.onchange = () => onChange(box.checked);
    control = box;
  } else {
    const choices = option.choices?.map((choice) => h("option", { selected: choice === shown }, choice));
    const inputmode = option.type === "int" ? "numeric" : "decimal";
    control = choices
      ? h("select", shared, choices)
      : h("input", { ...shared, inputmode, value: String(shown), placeholder, autocomplete: "off" });
    control.onchange = () => onChange(typedValue(control.value));
  }
  const help = h("small", { id: helpId }, option.help);
  return h("div", { class: "field" }, h("label", { for: id }, option.label), control, help);
}

/**
 * Returns what was typed into a field, with a decimal comma as a point; undefined for an empty one.
 * @param {string} text
 */
export const typedValue = (text) => text.trim().replace(/^(0),(\d+)$|^(\d+),(\d\d?)$/, "$1$3.$2$4") || undefined;

/**
 * Makes a row of radio buttons that looks like one control.
 * @template {string} Value
 * @param {string} label
 * @param {[Value, string][]} choices each value with its text
 * @param {(value: Value) => void} onChange
 */
export function segments(label, choices, onChange) {
  const name = uniqueId();
  const radios = choices.map(([value]) => h("input", { type: "radio", name, value, onchange: () => onChange(value) }));
  const labels = choices.map(([, text], i) => h("label", {}, radios[i], text));
  return {
    element: h("div", { class: "segments", role: "radiogroup", "aria-label": label }, labels),
    /** @param {Value} value */
    select(value) {
      for (const radio of radios) radio.checked = radio.value === value;
    },
  };
}

const families = { larkspur: "Best results", paper: "From the papers", baseline: "Baselines" };

/**
 * Returns the options of a select of methods, grouped by family.
 * @param {Method[]} methods
 */
export function methodChoices(methods) {
  return Object.entries(families).map(([family, label]) => {
    const members = methods.filter((method) => method.family === family);
    const options = members.map(({ name, title }) => h("option", { value: name }, title));
    return h("optgroup", { label }, options);
  });
}
