import { fill, h } from "../ui/dom.js";
import { optionField } from "../ui/fields.js";
import * as objective from "./objective.js";
import * as steering from "./steering.js";

/** @import { Method, Settings } from "../types.js" */
/** @import { Widget } from "./widget.js" */

/**
 * The method's description, the objective, and the form of every other setting.
 * @param {Widget} widget
 */
export function mountSettings(widget) {
  const [about, fields] = [h("div", { class: "stack tight" }), h("div", { class: "stack" })];
  const change = widget.send.changeSettings;
  /** @type {Method | undefined} */
  let built;

  widget.watchVisible("settings", ["catalog", "settings"], ({ catalog, settings }) => {
    const method = catalog?.methods.find(({ name }) => name === settings.method);
    if (!catalog || !method) return;
    if (method !== built) {
      built = method;
      fill(about, h("h2", {}, method.title), h("p", {}, method.summary));
      const shared = catalog.shared
        .filter(({ name }) => !objective.objectiveSettings.includes(name) && (name !== "threads" || method.parallel))
        .map((option) =>
          optionField(option, undefined, (value) => change({ [option.name]: value }), unset(method)[option.name]),
        );
      const own = method.options.map((option) =>
        optionField(option, undefined, (value) =>
          change({ method: method.name, options: { ...widget.state.settings.options, [option.name]: value } }),
        ),
      );
      fill(fields, shared, own, method.paper && h("small", {}, `After ${method.paper}.`));
    }
    showValues(fields, method, settings);
  });
  const form = h(
    "details",
    {},
    h("summary", {}, "Seed, limits and options"),
    h("div", { class: "stack" }, fields, steering.mountFields(widget)),
  );
  return h("div", { class: "stack" }, about, objective.mount(widget), steering.mountSearchOn(widget), form);
}

/**
 * Says what an empty field means.
 * @param {Method} method
 * @returns {Record<string, string>}
 */
function unset(method) {
  return {
    generations: String(method.generations || "automatic"),
    time: "none",
    communities: "any",
    "min-size": "any",
    threads: "all",
  };
}

/**
 * Writes values into the fields that are there, so that the focus stays where it is.
 * @param {HTMLElement} fields
 * @param {Method} method
 * @param {Settings} settings
 */
function showValues(fields, method, { options, ...shared }) {
  const defaults = Object.fromEntries(method.options.map((option) => [option.name, option.default]));
  /** @type {Record<string, unknown>} */
  const values = { seed: 1, ...shared, ...defaults, ...options };
  for (const control of /** @type {NodeListOf<HTMLInputElement>} */ (fields.querySelectorAll("[name]"))) {
    const value = String(values[control.name] ?? "");
    const typing = control.matches(":focus") && control.dataset.shown === value;
    control.dataset.shown = value;
    if (control.type === "checkbox") control.checked = value === "true";
    else if (!typing) control.value = value;
  }
}
