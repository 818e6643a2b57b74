// Under "auto" the population is a front of partitions, from coarse to fine.

import { Chart } from "../ui/chart.js";
import { h } from "../ui/dom.js";

/** @import { Frame } from "../types.js" */
/** @import { Widget } from "./widget.js" */

const SHOWN = { label: "On screen", colour: "var(--warm)", dots: 10, width: 0 };

/**
 * The front as it forms, and each partition's saving against its number of communities.
 * @param {Widget} widget
 */
export function mountFront(widget) {
  const front = new Chart(
    "The share of edges inside communities against the share that chance would put there",
    [{ label: "Share inside", colour: "var(--accent)", dots: 5, width: 1 }, SHOWN],
    { x: "Expected share", height: 120, log: true },
  );
  const saving = new Chart(
    "The saving in bits against the number of communities",
    [{ label: "Saving (bits)", colour: "var(--accent)", dots: 5, width: 1 }, SHOWN],
    { x: "Communities", height: 120, log: true, onPick: (communities) => showNearest(widget, communities) },
  );
  const frontPart = h(
    "div",
    { class: "stack tight" },
    h("h2", {}, "The front: best partitions, fine to coarse"),
    front.element,
  );
  const choice = h("h2");
  const savingPart = h("div", { class: "stack tight" }, choice, saving.element);

  widget.watchVisible("chart", ["frame", "themeChanges"], ({ frame }) => {
    // A saved run keeps its scales, but not the front.
    frontPart.hidden = Boolean(frame && !frame.front);
    const saves = !frame?.done || frame.scales?.some((scale) => scale.saving > 0);
    choice.textContent = saves ? "The greatest saving picks the scale" : "Nothing saves bits, so γ = 1 is chosen";
    front.setData(columns(frame?.front ?? [], "expected", "inside", frame));
    saving.setData(columns(frame?.front ?? frame?.scales ?? [], "communities", "saving", frame));
  });
  widget.onFree.push(
    () => front.release(),
    () => saving.release(),
  );
  return h("div", { class: "stack" }, frontPart, savingPart);
}

/**
 * Returns a chart's data: x, y, and y once more for the partition on screen.
 * @template {string} Name
 * @param {(Record<Name, number> & { saving: number, communities: number })[]} points
 * @param {Name} x
 * @param {Name} y
 * @param {Frame | null} frame
 * @returns {[number[], number[], (number | null)[]]}
 */
function columns(points, x, y, frame) {
  const sorted = points.filter((point) => point[x] > 0).sort((a, b) => a[x] - b[x]);
  const shown = sorted.find(({ saving, communities }) => saving === frame?.score && communities === frame.communities);
  return [sorted.map((p) => p[x]), sorted.map((p) => p[y]), sorted.map((p) => (p === shown ? p[y] : null))];
}

/**
 * @param {Widget} widget
 * @param {number} communities
 */
function showNearest(widget, communities) {
  const distances = widget.state.latest?.scales?.map((scale) => Math.abs(Math.log(scale.communities / communities)));
  if (distances) widget.send.showScale(distances.indexOf(Math.min(...distances)));
}
