// The labels of a start and of pins, and the names and colours that communities take from them.

import { namesOf } from "./state.js";

/** @import { Frame, Network } from "../types.js" */
/** @import { State } from "./state.js" */
/** @import { Pairs } from "./steering.js" */
/** @import { Store } from "./store.js" */

/**
 * Returns the name of the community that carries a label. A bare number would be taken for its own.
 * @param {string} label
 */
export const nameOfLabel = (label) => (/^\d+$/.test(label) ? `Group ${label}` : label);

/**
 * Names each community after the label that it carries on, unless the user has named it or used that name.
 * @param {Store<State>} store
 */
export function handOnNames(store) {
  /** @type {Map<number, string>} */
  let handed = new Map();
  store.watch(["frame"], ({ frame, communityNames }) => {
    if (!frame || (!frame.labels && !handed.size)) return;
    const own = [...communityNames].filter(([node, name]) => handed.get(node) !== name);
    const taken = new Set(own.map(([, name]) => name));
    const unnamed = new Map(frame.labels?.map((label, community) => [community, nameOfLabel(label)]));
    for (const [node] of own) unnamed.delete(frame.best[node]);
    handed = new Map();
    for (const [node, community] of frame.best.entries()) {
      const name = unnamed.get(community);
      if (name && !taken.has(name)) handed.set(node, name);
      unnamed.delete(community);
    }
    const names = new Map([...handed, ...own]);
    const same =
      names.size === communityNames.size && [...names].every(([node, name]) => communityNames.get(node) === name);
    if (!same) store.set({ communityNames: names });
  });
}

/** @type {WeakSet<Pairs>} Starts that were taken from the screen, where their communities have colours already. */
const fromScreen = new WeakSet();

/**
 * Returns the label under which each community on screen goes into a start or a pin.
 * @param {State} state
 * @param {Frame} frame
 */
export function labelsOnScreen({ communityNames }, { best, communities, labels = [] }) {
  const names = namesOf(communityNames, best);
  const taken = new Set(labels);
  return Array.from({ length: communities }, (_, community) => {
    const [name, label] = [names[community], labels[community]];
    if (label && (!name || name === nameOfLabel(label))) return label;
    let number = community + 1;
    let fresh = name || String(number);
    while (taken.has(fresh)) fresh = name ? `${name} ${number++}` : String(++number);
    taken.add(fresh);
    return fresh;
  });
}

/**
 * Returns the partition on screen as a start.
 * @param {State} state
 * @param {Network} network
 * @param {Frame} frame
 */
export function startOnScreen(state, { names }, frame) {
  const labels = labelsOnScreen(state, frame);
  /** @type {Pairs} */
  const start = names.map((name, node) => [name, labels[frame.best[node]]]);
  fromScreen.add(start);
  return start;
}

/** @type {WeakMap<Int32Array, Int32Array>} By partition. */
const slotsKept = new WeakMap();

/**
 * Returns each community's place in the palette: that of its label among the start's, largest first, or -1.
 * @param {State} state
 * @param {Frame} frame
 */
export function slotsAfterStart({ settings: { start }, wanted }, { best, labels }) {
  if (!start || !labels || fromScreen.has(/** @type {Pairs} */ (wanted.start))) return undefined;
  if (!slotsKept.has(best)) {
    /** @type {Map<string, number>} */
    const sizes = new Map();
    for (const [, label] of start) sizes.set(label, (sizes.get(label) ?? 0) + 1);
    const ranks = new Map([...sizes].sort(([, a], [, b]) => b - a).map(([label], rank) => [label, rank]));
    const slots = Int32Array.from(labels, (label) => ranks.get(label) ?? -1);
    slotsKept.set(best, slots);
  }
  return slotsKept.get(best);
}
