import { namesOf } from "../state/state.js";
import { button, h } from "../ui/dom.js";
import { factsOf } from "./community-figures.js";
import { membersOf, rename } from "./community-focus.js";
import { searchInside } from "./community-part.js";
import { nodeList, setText } from "./node-list.js";

/** @import { Frame } from "../types.js" */
/** @import { Widget } from "./widget.js" */
/** @import { Community } from "./communities.js" */

/**
 * The row that opens under the community in focus: its name, its members, and a search inside it.
 * @param {Widget} widget
 * @param {HTMLElement} landing where the keyboard's focus goes when the row disappears
 */
export function communityDetail(widget, landing) {
  // The best-connected member is the least likely to leave, so the name goes with it.
  let hub = -1;
  const name = h("input", { autocomplete: "off", maxlength: 200 });
  name.oninput = () => rename(widget, hub, name.value.trim());
  const facts = h("small");
  const members = nodeList(widget, "Members");
  const inside = button("Search inside", () => {
    landing.focus();
    searchInside(widget).catch(widget.fail);
  });
  const actions = h("div", { class: "row" }, h("label", { class: "row grow" }, "Name", name), inside);
  const cell = h("td", { colspan: 4 }, h("div", { class: "stack" }, actions, facts, members.element));
  return {
    element: h("tr", { class: "detail" }, cell),
    /**
     * @param {Community} community
     * @param {Pick<Frame, "membership" | "cover">} frame
     */
    show(community, frame) {
      const { membership } = frame;
      const { number, hubs, inner } = community;
      const nodes = [...hubs, ...membersOf(frame, number).filter((node) => !hubs.includes(node))];
      // In a cover, a node carries the name of its largest community only.
      hub = nodes.find((node) => membership[node] === number) ?? -1;
      name.disabled = hub < 0;
      const given = namesOf(widget.state.communityNames, membership)[number] ?? "";
      if (name.value.trim() !== given) name.value = given;
      inside.disabled = inner === 0;
      setText(facts, factsOf(community, widget.state.network));
      members.show(nodes, hub);
    },
  };
}
