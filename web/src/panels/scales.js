// The scales that "auto" has found: a slider between them, and how their communities split.

import { namesOf } from "../state/state.js";
import { alluvial } from "../ui/alluvial.js";
import { fill, h, uniqueId } from "../ui/dom.js";
import { count } from "../ui/text.js";
import css from "./scales.css";

/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

export { css };

/**
 * Returns the scales to move between, and the place of the one on screen.
 * @param {State} state
 */
function scalesOf({ latest, frame }) {
  const scales = latest?.scales ?? [];
  return { scales, at: frame?.scale ?? scales.findIndex(({ chosen }) => chosen) };
}

/** @param {Widget} widget */
export function mountSlider(widget) {
  const id = uniqueId();
  const slider = h("input", { id, type: "range", name: "scale", min: 0, max: 0 });
  const value = h("span", { "aria-hidden": "true" });
  const ends = ["coarse", "fine"].map((word) => h("small", { class: "end" }, word));
  const element = h(
    "div",
    { class: "scales", hidden: true },
    h("label", { for: id }, "Scale"),
    ends[0],
    slider,
    ends[1],
    value,
  );
  slider.oninput = () => widget.send.showScale(slider.valueAsNumber);
  widget.watch(["frame", "latest"], (state) => {
    const { scales, at } = scalesOf(state);
    // It stays while a new run begins, so that the picture keeps its size.
    if (state.latest || state.settings.objective !== "auto") element.hidden = !scales.length;
    slider.disabled = scales.length < 2;
    if (!scales.length) return;
    slider.max = String(scales.length - 1);
    slider.value = String(at);
    const { communities, chosen } = scales[at];
    value.textContent =
      slider.ariaValueText = `${count(communities, "community", "communities")}${chosen ? " (chosen)" : ""}`;
  });
  return element;
}

/** @param {Widget} widget */
export function mountDiagram(widget) {
  const diagram = h("div");
  const help = "A row for each scale, named by its number of communities. Downloads have a column for each.";
  const heading = h("h2", {}, "How communities split");
  const element = h("div", { class: "stack tight", hidden: true }, heading, h("small", {}, help), diagram);
  widget.watchVisible("scales", ["frame", "playing", "colours", "communityNames"], (state) => {
    const { scales, at } = scalesOf(state);
    const { frame, latest, playing, overlay, emphasis, colours, communityNames } = state;
    // It takes a pass over the nodes for each scale, which is too much for every frame.
    element.hidden = playing || scales.length < 2;
    if (element.hidden) return fill(diagram);
    const coloured = frame?.generation === latest?.generation && !overlay && !emphasis.membership;
    const rows = scales.map(({ communities, membership }, i) => {
      const shown = i === at && {
        current: true,
        names: namesOf(communityNames, membership),
        colours: coloured ? colours : [],
      };
      return { title: communities.toLocaleString("en"), membership, ...shown };
    });
    fill(diagram, alluvial(rows, { label: "The communities of each scale, coarse to fine" }));
  });
  return element;
}
