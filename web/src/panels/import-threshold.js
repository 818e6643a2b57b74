import { h, uniqueId } from "../ui/dom.js";
import { count } from "../ui/text.js";

/** @import { Choices, Threshold } from "../runtime/read.js" */

/**
 * Makes the threshold's slider, which tells how many edges each step would leave before the file is read again, and a
 * field for a value between the steps.
 * @param {Threshold[]} steps
 * @param {number} threshold the present one
 * @param {number | undefined} edges those that it leaves
 * @param {(name: string, change: Choices) => void} onChange
 */
export function thresholdField(steps, threshold, edges, onChange) {
  const id = uniqueId();
  const value = steps.findLastIndex((step) => step.value <= threshold);
  const slider = h("input", { id, type: "range", name: "threshold-step", min: 0, max: steps.length - 1, value });
  const exact = h("input", { name: "threshold", inputmode: "decimal", "aria-label": "Exact threshold" });
  const left = h("output", { class: "muted", for: id });
  /** @type {(threshold: number, edges: number) => void} */
  const show = (threshold, edges) => {
    exact.value = String(threshold);
    left.value = `${edges.toLocaleString("en")} of ${count(steps[0].edges, "edge")} left`;
    slider.ariaValueText = `${threshold}, with ${left.value}`;
  };
  slider.oninput = () => show(steps[slider.valueAsNumber].value, steps[slider.valueAsNumber].edges);
  slider.onchange = () => onChange(slider.name, { threshold: steps[slider.valueAsNumber].value || "" });
  exact.onchange = () => onChange(exact.name, { threshold: exact.value.trim().replace(",", ".") });
  show(threshold, edges ?? 0);
  return h("div", { class: "threshold" }, h("label", { for: id }, "Threshold"), slider, exact, left);
}
