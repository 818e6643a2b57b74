// Communities are numbered anew in every generation, so a name or the focus is
// pinned to a node, and belongs to whichever community holds that node.

import { communityName } from "../stage/figure.js";
import { namesOf } from "../state/state.js";

/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

/** @type {WeakMap<Widget, { node: number }>} The node whose community is in focus; a new object at each request. */
export const anchors = new WeakMap();

/**
 * Returns what the canvas calls a community.
 * @param {State} state
 * @param {Int32Array} membership
 * @param {number} community
 */
export function titleOf({ communityNames }, membership, community) {
  return communityName({ membership, names: namesOf(communityNames, membership) }, community);
}

/**
 * @param {Int32Array} membership
 * @param {number} community
 */
export function membersOf(membership, community) {
  const members = [];
  for (let node = 0; node < membership.length; node++) if (membership[node] === community) members.push(node);
  return members;
}

/**
 * Dims all but a node's community, and brings that into view.
 * @param {Widget} widget
 * @param {number} node -1 shows all again
 */
export function focusOn(widget, node) {
  const { canvas } = widget;
  const { frame, emphasis } = widget.state;
  const focus = frame?.membership[node];
  anchors.set(widget, { node });
  // Colours by known group would hide the community, so only the marks stay.
  widget.send.view({ emphasis: { marked: emphasis.marked, focus }, overlay: null });
  if (frame && focus !== undefined) canvas.stage?.centre(membersOf(frame.membership, focus));
  else canvas.stage?.fit();
}

/**
 * Keeps the focus on its community as the search goes on.
 * @param {Widget} widget
 */
export function followFocus(widget) {
  widget.watch(["frame"], ({ frame, emphasis }) => {
    if (!frame || emphasis.focus === undefined) return;
    const focus = frame.membership[anchors.get(widget)?.node ?? -1];
    if (focus !== emphasis.focus) widget.send.view({ emphasis: { ...emphasis, focus } });
  });
}

/**
 * Names the community that holds a node; an empty name takes the name away.
 * @param {Widget} widget
 * @param {number} node
 * @param {string} name
 */
export function rename(widget, node, name) {
  const membership = widget.state.frame?.membership;
  if (!membership) return;
  const others = [...widget.state.communityNames].filter(([other]) => membership[other] !== membership[node]);
  widget.send.nameCommunities(new Map(name ? [...others, [node, name]] : others));
}
