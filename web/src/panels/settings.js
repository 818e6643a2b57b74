import { fill, h, uniqueId } from "../ui/dom.js";
import { optionField } from "../ui/fields.js";

/** @import { Method, OptionValue, Settings } from "../types.js" */
/** @import { Widget } from "./widget.js" */

/**
 * The method's description, the resolution, and the form of every other setting.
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
      const paper = method.paper && h("small", {}, method.paper);
      fill(about, h("h2", {}, method.title), h("p", {}, method.summary), paper);
      const shared = catalog.shared
        .filter(({ name }) => name !== "resolution" && (name !== "threads" || method.parallel))
        .map((option) =>
          optionField(option, undefined, (value) => change({ [option.name]: value }), unset(method)[option.name]),
        );
      const own = method.options.map((option) =>
        optionField(option, undefined, (value) =>
          change({ method: method.name, options: { ...widget.state.settings.options, [option.name]: value } }),
        ),
      );
      fill(fields, shared, own);
    }
    showValues(fields, method, settings);
  });
  const form = h("details", {}, h("summary", {}, "Seed, limits and options"), fields);
  return h("div", { class: "stack" }, about, mountResolution(widget), form);
}

/**
 * Says what an empty field means.
 * @param {Method} method
 * @returns {Record<string, string>}
 */
function unset(method) {
  return { generations: String(method.generations || "automatic"), time: "none", threads: "all" };
}

/**
 * Writes values into the fields that are there, so that the focus stays where it is.
 * @param {HTMLElement} fields
 * @param {Method} method
 * @param {Settings} settings
 */
function showValues(fields, method, { options, ...shared }) {
  const defaults = Object.fromEntries(method.options.map((option) => [option.name, option.default]));
  /** @type {Record<string, OptionValue | undefined>} */
  const values = { seed: 1, ...shared, ...defaults, ...options };
  for (const control of /** @type {NodeListOf<HTMLInputElement>} */ (fields.querySelectorAll("[name]"))) {
    const value = String(values[control.name] ?? "");
    const typing = control.matches(":focus") && control.dataset.shown === value;
    control.dataset.shown = value;
    if (control.type === "checkbox") control.checked = value === "true";
    else if (!typing) control.value = value;
  }
}

const RESOLUTIONS = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10];

/** @param {Widget} widget */
function mountResolution(widget) {
  const [id, helpId] = [uniqueId(), uniqueId()];
  const slider = h("input", { id, type: "range", min: 0, max: RESOLUTIONS.length - 1, "aria-describedby": helpId });
  const exact = h("input", { name: "resolution", inputmode: "decimal", "aria-label": "Exact value of γ" });
  const help = h("small", { id: helpId });
  slider.oninput = () => {
    exact.value = slider.ariaValueText = String(RESOLUTIONS[slider.valueAsNumber]);
  };
  slider.onchange = exact.onchange = () =>
    widget.send.changeSettings({ resolution: exact.value.trim().replace(",", ".") || undefined });
  widget.watchVisible("settings", ["catalog", "settings"], ({ catalog, settings: { resolution = 1, method } }) => {
    exact.value = slider.ariaValueText = String(resolution);
    slider.value = String(RESOLUTIONS.findLastIndex((each) => each <= resolution));
    help.textContent = catalog?.methods.find(({ name }) => name === method)?.ignoresResolution
      ? "This method pays no heed to the resolution, which changes only its score."
      : (catalog?.shared.find(({ name }) => name === "resolution")?.help ?? "");
  });
  return h("div", { class: "field resolution" }, h("label", { for: id }, "Resolution"), slider, exact, help);
}
