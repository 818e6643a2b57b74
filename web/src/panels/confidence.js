// How sure each node's place is: the request for further runs, and the nodes that they doubt most.

import { USUAL_RUNS } from "../runtime/confidence.js";
import { shownConfidence } from "../state/confidence.js";
import { button, h } from "../ui/dom.js";
import { count, fixed } from "../ui/text.js";
import { nodeList, setText } from "./node-list.js";

/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

/** A node whose confidence is below this counts as doubtful. */
const SURE = 0.9;

/** @param {Widget} widget */
export function mount(widget) {
  const { send } = widget;
  const action = button("", () => {
    if (widget.state.repeating) send.stopRepeats();
    else if (shownConfidence(widget.state)) send.forgetConfidence();
    else send.startRepeats();
  });
  const status = h("small", { role: "status" });
  const doubtful = nodeList(widget, "Least sure nodes");

  widget.watchVisible("confidence", ["frame", "confidence", "repeating"], (state) => {
    const confidence = shownConfidence(state);
    const values = confidence?.values ?? new Float64Array();
    const nodes = [...values.keys()].filter((node) => values[node] < SURE).sort((a, b) => values[a] - values[b]);
    action.disabled = !state.frame;
    setText(action, state.repeating ? "Stop" : confidence ? "Clear" : "Measure confidence");
    setText(status, summary(state, nodes.length));
    doubtful.show(nodes, confidence, (index) => fixed(values[nodes[index]], 2));
  });
  const title = h("div", { class: "row title" }, h("h2", { class: "grow" }, "Confidence"), action);
  return h("div", { class: "stack explore" }, title, status, doubtful.element);
}

/**
 * @param {State} state
 * @param {number} doubtful how many nodes are
 */
function summary(state, doubtful) {
  const confidence = shownConfidence(state);
  if (state.repeating) return `Run ${Math.min((confidence?.runs ?? 0) + 1, USUAL_RUNS)} of ${USUAL_RUNS}…`;
  const method = state.catalog?.methods.find(({ name }) => name === state.settings.method);
  const how = method?.deterministic ? "each without a tenth of the edges" : "with other seeds";
  if (!confidence) return `Search ${USUAL_RUNS} times more, ${how}, to see which nodes are sure of their community.`;
  const runs = confidence.runs ? `${count(confidence.runs, "more run")}, ${how},` : "Further runs";
  const found = doubtful ? count(doubtful, "node") : "no node";
  return (
    `${runs} left ${found} below ${SURE}. Confidence is the share of runs that put a node with a fellow member. ` +
    "The picture fades the doubtful ones, and the CSV has it with each node’s second-best community."
  );
}
