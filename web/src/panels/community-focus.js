// Communities are numbered anew in every generation, so a name or the focus is
// pinned to a node, and belongs to whichever community holds that node.

import { communityName } from "../stage/figure.js";
import { namesOf } from "../state/state.js";

/** @import { Frame } from "../types.js" */
/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

/**
 * The node whose community is in focus; a new object at each request. In a cover, a community that is not the
 * node's largest goes by its number.
 * @type {WeakMap<Widget, { node: number, number?: number }>}
 */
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
 * @param {Pick<Frame, "membership" | "cover">} frame
 * @param {number} community
 */
export function membersOf({ membership, cover }, community) {
  if (cover) return Array.from(cover[community] ?? []);
  const members = [];
  for (let node = 0; node < membership.length; node++) if (membership[node] === community) members.push(node);
  return members;
}

/**
 * Returns a node's communities, the largest first. Only in a cover may it have several, or none.
 * @param {Frame} frame
 * @param {number} node
 */
export function communitiesOf({ membership, cover }, node) {
  if (node < 0) return [];
  return cover ? [...cover.keys()].filter((community) => cover[community].includes(node)) : [membership[node]];
}

/**
 * Dims all but a node's community, and brings that into view.
 * @param {Widget} widget
 * @param {number} node -1 shows all again
 * @param {number} [community] which of several
 */
export function focusOn(widget, node, community) {
  const { canvas } = widget;
  const { frame, emphasis } = widget.state;
  const largest = frame ? communitiesOf(frame, node)[0] : undefined;
  const focus = community ?? largest;
  anchors.set(widget, { node, number: focus === largest ? undefined : focus });
  // Colours by known group would hide the community, so only the marks stay.
  widget.send.view({ emphasis: { marked: emphasis.marked, focus }, overlay: null });
  if (frame && focus !== undefined) canvas.stage?.centre(membersOf(frame, focus));
  else canvas.stage?.fit();
}

/**
 * Keeps the focus on its community as the search goes on.
 * @param {Widget} widget
 */
export function followFocus(widget) {
  widget.watch(["frame"], ({ frame, emphasis }) => {
    if (!frame || emphasis.focus === undefined) return;
    const { node = -1, number } = anchors.get(widget) ?? {};
    const own = communitiesOf(frame, node);
    const focus = own.find((community) => community === number) ?? own[0];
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
