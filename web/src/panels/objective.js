// What a search looks for: the objective, and the one number that belongs to it.

import { siteAddresses } from "../keep/addresses.js";
import { wordings } from "../state/objectives.js";
import { fill, h, uniqueId } from "../ui/dom.js";
import { optionField, typedValue } from "../ui/fields.js";
import css from "./objective.css";

/** @import { Widget } from "./widget.js" */

export { css };

const RESOLUTIONS = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10];

/** The settings that have their controls here. */
export const objectiveSettings = ["objective", "resolution", "density"];

/** @param {Widget} widget */
export function mount(widget) {
  return h("div", { class: "stack" }, mountChoice(widget), mountResolution(widget), mountDensity(widget));
}

/** @param {Widget} widget */
function mountChoice(widget) {
  const id = uniqueId();
  const choices = Object.entries(wordings).map(([value, { aim }]) => h("option", { value }, aim));
  const select = h("select", { id, name: "objective" }, choices);
  select.onchange = () =>
    widget.send.changeSettings({ objective: select.value, resolution: undefined, density: undefined });
  const guide = h("a", { target: "_blank" }, "Which objective?");
  widget.watch(["settings", "page"], (state) => {
    select.value = state.settings.objective ?? "modularity";
    const { page } = siteAddresses(state);
    guide.hidden = !page;
    if (page) guide.href = page("objectives.html");
  });
  return h(
    "div",
    { class: "stack tight objective" },
    h("div", { class: "row" }, h("label", { for: id }, "Objective"), guide),
    select,
  );
}

/** @param {Widget} widget */
function mountResolution(widget) {
  const [id, helpId] = [uniqueId(), uniqueId()];
  const slider = h("input", { id, type: "range", min: 0, max: RESOLUTIONS.length - 1, "aria-describedby": helpId });
  const exact = h("input", { name: "resolution", inputmode: "decimal", "aria-label": "Exact value of γ" });
  const help = h("small", { id: helpId });
  const element = h("div", { class: "field resolution" }, h("label", { for: id }, "Resolution"), slider, exact, help);
  slider.oninput = () => {
    exact.value = slider.ariaValueText = String(RESOLUTIONS[slider.valueAsNumber]);
  };
  slider.onchange = exact.onchange = () => widget.send.changeSettings({ resolution: typedValue(exact.value) });
  widget.watchVisible("settings", ["catalog", "settings"], ({ catalog, settings }) => {
    const { resolution = 1, objective = "modularity", method } = settings;
    element.hidden = objective !== "modularity";
    exact.value = slider.ariaValueText = String(resolution);
    slider.value = String(RESOLUTIONS.findLastIndex((each) => each <= resolution));
    const ignored = catalog?.methods.find(({ name }) => name === method)?.ignoresResolution;
    help.textContent = ignored
      ? "This method pays no heed to the resolution, which changes only its score."
      : (catalog?.shared.find(({ name }) => name === "resolution")?.help ?? "");
    // The usual help is left to the pointer and to screen readers, for a calm first screen.
    help.hidden = !ignored;
    element.title = help.textContent;
  });
  return element;
}

/** @param {Widget} widget */
function mountDensity(widget) {
  const element = h("div", { hidden: true });
  widget.watchVisible("settings", ["catalog", "settings", "outline"], ({ catalog, settings, outline }) => {
    const option = catalog?.shared.find(({ name }) => name === "density");
    element.hidden = settings.objective !== "cpm";
    if (!option || element.hidden) return;
    if (!element.firstChild) {
      const change = (/** @type {unknown} */ density) => widget.send.changeSettings({ density });
      fill(element, optionField(option, undefined, change, ""));
    }
    const input = /** @type {HTMLInputElement} */ (element.querySelector("input"));
    if (!input.matches(":focus")) input.value = String(settings.density ?? "");
    input.placeholder = outline?.density === undefined ? "" : String(Number(outline.density.toPrecision(3)));
  });
  return element;
}
