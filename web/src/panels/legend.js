import { keyOf } from "../stage/kinds.js";
import { paneKeys, panesOf } from "../state/pane.js";
import { h } from "../ui/dom.js";

/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

const PLAIN = "Each dot is a node and each colour a community: nodes linked more among themselves than to the rest.";
const GENES =
  "Each node’s gene is an arrow to one neighbour; nodes joined by arrows form a community and share a colour, " +
  "and hollow ones, which no arrow points at, can move alone.";

/**
 * The sentences under the picture that say how to read it.
 * @param {Widget} widget
 */
export function mountLegend(widget) {
  const legend = h("p", { class: "legend" }, PLAIN);
  widget.watch([...paneKeys, "matrix"], (state) => {
    const [{ network, matrix }, [pane]] = [state, panesOf(state)];
    // Between two runs the text stays, so that the page does not jump.
    if (!network || !pane) return;
    const usual = matrix ? "" : pane.genome ? GENES : PLAIN;
    // An overlay fades nodes to point at others, not for doubt.
    const keys = keyOf(network, state.overlay ? { ...pane, opacity: undefined } : pane, matrix);
    const text = [asideOf(state) || usual, ...keys].join(" ").trim();
    if (legend.textContent !== text) legend.textContent = text;
  });
  return legend;
}

/** Returns the sentence of a picture that shows something else than the search. @param {State} state */
const asideOf = ({ overlay, emphasis }) =>
  overlay ? overlay.legend : emphasis.membership && "Each colour is a known group.";
