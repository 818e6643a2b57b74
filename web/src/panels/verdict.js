// The test against chance: its verdict beside Q, and the copies' Q on request.

import { button, fill, h } from "../ui/dom.js";
import { count, fixed } from "../ui/text.js";
import css from "./verdict.css";

/** @import { Trial } from "../runtime/chance.js" */
/** @import { Test } from "../state/chance.js" */
/** @import { Widget } from "./widget.js" */

export { css };

const METHOD =
  "Each copy keeps every node’s number of edges, and has their ends swapped at random. The network and its copies get " +
  "the same short search, so this Q can be lower than the one on screen. From z = 3 the network has more structure " +
  "than its copies, which does not prove each community real.";

const TITLES = { edges: "Edges alone", weights: "With weights" };

/** @param {Widget} widget */
export function mount(widget) {
  const [text, progress] = [h("span", { "aria-live": "polite" }), h("span")];
  // One button does whatever comes next, so that the keyboard's focus stays.
  const next = button("", () => actionOf(widget)?.run(), { class: "link" });
  const element = h("p", { class: "verdict", hidden: true }, text, progress, " ", next);
  let said = "";

  widget.watch(["test", "outline", "page"], ({ test, outline, page }) => {
    element.hidden = !test && !(page === "hosted" && outline);
    element.dataset.significant = String(test?.chance?.significant ?? null);
    const sentence = sentenceOf(test);
    if (sentence !== said) {
      const [, gist, reason] = /^([^:]*)(.*)$/s.exec(sentence) ?? [];
      fill(text, test?.chance ? [h("b", {}, gist), h("span", { class: "reason" }, reason)] : sentence);
    }
    said = sentence;
    const copies = test?.running && test.trials[0]?.copies.length;
    progress.textContent = copies ? ` ${count(copies, "copy", "copies")} so far.` : "";
    const action = actionOf(widget);
    next.hidden = !action;
    next.textContent = action?.label ?? "";
  });
  return element;
}

/** @param {Test | null} test */
function sentenceOf(test) {
  if (test?.running) return "Testing against chance…";
  if (test?.failure) return `The test against chance failed. ${test.failure}`;
  return test?.chance?.verdict ?? "Not tested against chance.";
}

/** @param {Widget} widget */
function actionOf(widget) {
  const { test } = widget.state;
  if (test?.running) return { label: "Stop the test", run: widget.send.stopTest };
  if (!test?.chance) return { label: "Test it", run: widget.send.startTest };
  return test.trials.length ? { label: "Show the copies", run: () => showCopies(widget, test) } : null;
}

/**
 * @param {Widget} widget
 * @param {Test} test
 */
function showCopies(widget, { trials, chance }) {
  const figures = trials.map((trial) =>
    h("div", { class: "stack tight" }, trials.length > 1 && h("h3", {}, TITLES[trial.name]), describe(trial)),
  );
  const method = h("p", { class: "muted" }, METHOD);
  widget.dialog("This network and shuffled copies", h("p", {}, chance?.verdict), ...figures, method);
}

/**
 * Draws each Q as a mark on one line that starts at 0, and lists them.
 * @param {Trial} trial
 */
function describe({ modularity, copies, z }) {
  const [low, high] = [Math.min(0, modularity, ...copies), Math.max(modularity, ...copies)];
  /** @type {(kind: string, q: number) => HTMLElement} */
  const mark = (kind, q) => {
    const element = h("i", { class: kind });
    element.style.left = `${(100 * (q - low)) / (high - low || 1)}%`;
    return element;
  };
  const marks = [...copies.map((q) => mark("copy", q)), mark("own", modularity)];
  const ends = [low, high].map((q) => h("small", {}, `Q = ${fixed(q, 2)}`));
  const values = copies.toSorted((a, b) => a - b).map((q) => fixed(q, 3));
  return [
    h("div", { class: "copies", "aria-hidden": "true" }, marks, ends),
    h(
      "p",
      {},
      h("i", { class: "own" }),
      `This network: Q = ${fixed(modularity, 3)}`,
      z !== null && `, z = ${fixed(z, 1)}`,
    ),
    h("p", {}, h("i", { class: "copy" }), `${count(copies.length, "copy", "copies")}: Q = ${values.join(", ")}`),
  ];
}
