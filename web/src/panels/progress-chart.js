import { Chart } from "../ui/chart.js";
import { h } from "../ui/dom.js";

/** @import { Widget } from "./widget.js" */

/**
 * The chart of best, mean and worst modularity. A click scrubs to that generation.
 * @param {Widget} widget
 */
export function mountChart(widget) {
  const lines = [
    { label: "Worst", colour: "var(--muted)", width: 1, dash: [3, 3] },
    { label: "Mean", colour: "var(--warm)", width: 1.5 },
    { label: "Best", colour: "var(--accent)" },
  ];
  const onPick = (/** @type {number} */ x) => widget.send.scrub(Math.round(x));
  const chart = new Chart("Best, mean and worst modularity by generation", lines, { x: "Generation", onPick });
  widget.watchVisible("chart", ["latest", "history", "themeChanges"], ({ history: { points } }) => {
    const column = (/** @type {"generation" | "best" | "mean" | "worst"} */ name) => points.map((point) => point[name]);
    chart.setData([column("generation"), column("worst"), column("mean"), column("best")]);
  });
  widget.onFree.push(() => chart.release());
  return h("div", { class: "stack tight" }, h("h2", {}, "Modularity of the population"), chart.element);
}
