import { axisOf, objectiveOf } from "../state/objectives.js";
import { Chart } from "../ui/chart.js";
import { h } from "../ui/dom.js";
import { mountFront } from "./front-chart.js";

/** @import { Widget } from "./widget.js" */

/**
 * The chart of the best, mean and worst score, where a click scrubs to that generation. Under "auto" the individuals
 * belong to different scales, so the front stands in its place.
 * @param {Widget} widget
 */
export function mountChart(widget) {
  const lines = [
    { label: "Worst", colour: "var(--muted)", width: 1, dash: [3, 3] },
    { label: "Mean", colour: "var(--warm)", width: 1.5 },
    { label: "Best", colour: "var(--accent)" },
  ];
  const onPick = (/** @type {number} */ x) => widget.send.scrub(Math.round(x));
  const chart = new Chart("", lines, { x: "Generation", onPick });
  widget.watchVisible("chart", ["latest", "history", "themeChanges"], ({ history: { points } }) => {
    const column = (/** @type {"generation" | "best" | "mean" | "worst"} */ name) => points.map((point) => point[name]);
    chart.setData([column("generation"), column("worst"), column("mean"), column("best")]);
  });
  widget.onFree.push(() => chart.release());
  const heading = h("h2");
  const [progress, front] = [h("div", { class: "stack tight" }, heading, chart.element), mountFront(widget)];
  widget.watch(["catalog", "settings", "network"], (state) => {
    const objective = objectiveOf(state);
    heading.textContent = `${axisOf(objective)} of the population`;
    chart.setLabel(`Best, mean and worst ${objective.figure} by generation`);
    progress.hidden = objective.figure === "saving";
    front.hidden = !progress.hidden;
  });
  return h("div", {}, progress, front);
}
