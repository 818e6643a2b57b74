// Searching again inside one community, and the way back.

import { button, h } from "../ui/dom.js";
import { membersOf, titleOf } from "./community-focus.js";

/** @import { Source } from "../widget/state.js" */
/** @import { Widget } from "../widget/widget.js" */

/** @type {WeakMap<Source, { title: string, goBack: () => Promise<void> }>} The network that a part was taken from. */
const wholes = new WeakMap();

/**
 * Whether a graph is one community of another, which is waiting behind it.
 * @param {Source} source
 */
export const isPart = (source) => wholes.has(source);

/**
 * Opens the community in focus as a network of its own.
 * @param {Widget} widget
 */
export async function searchInside(widget) {
  const { state, loader, configurer, result } = widget;
  const { network, source, frame, reading, groups, communityNames } = state;
  const community = state.emphasis.focus;
  if (!network || !source || !frame || community === undefined) return;
  const part = await widget.ask("part", { membership: frame.membership, community });
  const members = membersOf(frame.membership, community);
  part.attributes = network.attributes.map(({ name, values }) => ({ name, values: members.map((n) => values[n]) }));
  const inside = new Set(part.names);
  const known = groups?.filter(([node, group]) => group && inside.has(node));

  const { wanted } = configurer;
  const title = source.sample?.title ?? source.name;
  /** @type {Source} */
  const made = { kind: "made", name: `${titleOf(state, frame.membership, community)} of ${title}` };
  const goBack = () => {
    configurer.wanted = wanted;
    return loader.adopt(network, source, { state: { reading, groups, communityNames }, result: result ?? undefined });
  };
  wholes.set(made, { title, goBack });
  configurer.wanted = { ...wanted, method: state.settings.method };
  await loader.adopt(part, made, { state: { groups: known?.length ? known : null }, play: true });
}

/**
 * The button that leaves a part for the network that it was taken from.
 * @param {Widget} widget
 * @param {HTMLElement} landing where the keyboard's focus goes as the button disappears
 */
export function backButton({ store, fail }, landing) {
  const whole = () => store.state.source && wholes.get(store.state.source);
  const label = h("span");
  const back = button(label, () => {
    landing.focus();
    whole()?.goBack().catch(fail);
  });
  store.watch(["source"], () => {
    back.hidden = !whole();
    label.textContent = `Back to ${whole()?.title}`;
  });
  return back;
}
