// Searching again inside one community, and the way back.

import { plainCover } from "../runtime/cover.js";
import { presetOf } from "../state/preset.js";
import { button, h } from "../ui/dom.js";
import { membersOf, titleOf } from "./community-focus.js";

/** @import { Widget } from "./widget.js" */

/**
 * Opens the community in focus as a network of its own.
 * @param {Widget} widget
 */
export async function searchInside(widget) {
  const { state, result } = widget;
  const { network, source, frame, reading, groups, communityNames, settings, preset } = state;
  const community = state.emphasis.focus;
  if (!network || !source || !frame || community === undefined) return;
  const part = await widget.ask("part", { membership: frame.membership, cover: plainCover(frame.cover), community });
  const members = membersOf(frame, community);
  part.attributes = network.attributes.map(({ name, values }) => ({ name, values: members.map((n) => values[n]) }));
  const inside = new Set(part.names);
  const known = groups?.filter(([node, group]) => group && inside.has(node));

  const name = `${titleOf(state, frame.membership, community)} of ${source.sample?.title ?? source.name}`;
  const whole = {
    network,
    source,
    state: { reading, groups, communityNames, preset: presetOf(settings) },
    result: result ?? undefined,
  };
  const start = { preset: { ...preset, method: settings.method }, groups: known?.length ? known : null };
  await widget.send.openNetwork(part, { kind: "made", name, whole }, { state: start, play: true });
}

/**
 * The button that leaves a part for the network that it was taken from.
 * @param {Widget} widget
 * @param {HTMLElement} landing where the keyboard's focus goes as the button disappears
 */
export function backButton(widget, landing) {
  const label = h("span");
  const back = button(label, () => {
    const whole = widget.state.source?.whole;
    landing.focus();
    if (whole) widget.send.openNetwork(whole.network, whole.source, whole);
  });
  widget.watch(["source"], ({ source }) => {
    const former = source?.whole?.source;
    back.hidden = !former;
    label.textContent = `Back to ${former?.sample?.title ?? former?.name}`;
  });
  return back;
}
