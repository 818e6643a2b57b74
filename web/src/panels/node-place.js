import { shownConfidence } from "../state/confidence.js";
import { button, h } from "../ui/dom.js";
import { fixed } from "../ui/text.js";
import { communitiesOf, focusOn, titleOf } from "./community-focus.js";
import { resize, setText } from "./node-list.js";

/** @import { Widget } from "./widget.js" */

/**
 * Makes the terms and values that say where the selected node is, and how surely.
 * @param {Widget} widget
 */
export function nodePlace(widget) {
  /** @type {number[]} */
  let communities = [];
  /** @param {number} index */
  const opener = (index) =>
    button("", () => focusOn(widget, widget.state.selected, communities[index]), { title: "Focus on this community" });
  const [term, none, buttons] = [h("dt"), h("span"), h("span", { class: "row" })];
  const [sure, second] = [h("dd"), h("dd")];
  const judged = [h("dt", {}, "Confidence"), sure, h("dt", {}, "Second best"), second];

  widget.watchVisible("node", ["selected", "frame", "communityNames", "confidence"], (state) => {
    const { frame, selected } = state;
    if (selected < 0) return;
    const title = (/** @type {number} */ community) => (frame ? titleOf(state, frame.membership, community) : "");
    communities = frame ? communitiesOf(frame, selected) : [];
    setText(term, communities.length > 1 ? "Communities" : "Community");
    setText(none, communities.length ? "" : "None");
    resize(buttons, communities.length, opener);
    for (const [index, community] of communities.entries()) setText(buttons.children[index], title(community));

    const confidence = shownConfidence(state);
    for (const element of judged) element.hidden = !confidence;
    if (!confidence) return;
    setText(sure, fixed(confidence.values[selected], 2));
    setText(second, confidence.second[selected] < 0 ? "None" : title(confidence.second[selected]));
  });
  return [term, h("dd", {}, none, buttons), ...judged];
}
