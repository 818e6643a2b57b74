// Gives each community a slot of the palette. A community keeps its slot as it
// grows, and neighbouring communities differ.

import { largestCommunities } from "../runtime/cover.js";
import { isSigned } from "./kinds.js";
import { cssColour, greySlot, lightPalette, redSlot } from "./theme.js";

/** @import { Network } from "../types.js" */
/** @import { Pane } from "./stage.js" */
/** @import { Theme } from "./theme.js" */

/**
 * @typedef {object} Colouring
 * @property {Int32Array} membership With a cover, each node's largest community, or one past the last for none.
 * @property {Pane["cover"]} cover
 * @property {(community: number) => Int32Array} membersOf
 * @property {Int32Array} sizes The number of members of each community.
 * @property {Int8Array} slots The palette slot of each community.
 * @property {Pane["slots"]} asked The slots that the pane asked for.
 */

const slotCount = lightPalette.length;
/** However many communities there are, this many of the largest never share a slot. */
const distinctLeaders = 8;
/** About this many edge ends are looked at, so that a large graph costs no more. */
const sampledEnds = 200_000;

/**
 * @param {Network} network
 * @param {Pick<Pane, "membership" | "cover" | "slots">} pane
 * @param {Colouring} [before] the colouring to stay close to
 * @returns {Colouring}
 */
export function colourCommunities(network, pane, before) {
  const { cover, slots: asked } = pane;
  const same = before?.cover === cover && (cover || before?.membership === pane.membership);
  if (before && same && before.asked === asked) return before;
  const { membership, sizes, membersOf } = cover ? groupCover(cover, pane.membership.length) : group(pane.membership);
  const usable = usableSlots(Boolean(cover), isSigned(network));
  const order = [...sizes.keys()].filter((c) => sizes[c]).sort((a, b) => sizes[b] - sizes[a]);
  const leaders = order.length <= usable.length ? usable.length : distinctLeaders;
  const slots = new Int8Array(sizes.length).fill(-1);
  const inherited = before ? inherit(order, membersOf, before) : [];
  const contact = contactCounter(network, membership, slots);
  const nodesIn = new Float64Array(slotCount);
  const ledBy = new Uint8Array(slotCount);
  const give = (/** @type {number} */ rank, /** @type {number} */ slot) => {
    slots[order[rank]] = slot;
    nodesIn[slot] += sizes[order[rank]];
    if (rank < leaders) ledBy[slot] = 1;
  };

  order.forEach((community, rank) => {
    if (asked && asked[community] >= 0) give(rank, usable[asked[community] % usable.length]);
  });
  order.forEach((community, rank) => {
    const slot = inherited[rank] ?? -1;
    if (slots[community] >= 0 || !usable.includes(slot) || (rank < leaders && ledBy[slot])) return;
    const edges = contact(membersOf(community));
    if (rank < leaders || edges[slot] <= 3 * usable.reduce((least, other) => Math.min(least, edges[other]), Infinity))
      give(rank, slot);
  });
  order.forEach((community, rank) => {
    if (slots[community] >= 0) return;
    const edges = contact(membersOf(community));
    let best = -1;
    for (const slot of usable) {
      if (rank < leaders && ledBy[slot]) continue;
      if (best < 0 || (edges[slot] - edges[best] || nodesIn[slot] - nodesIn[best]) < 0) best = slot;
    }
    give(rank, best);
  });
  return { membership, cover, sizes, membersOf, asked, slots: slots.map((slot) => Math.max(slot, 0)) };
}

/**
 * Grey stands for no community in a cover, and red for the negative edges of a signed network.
 * @type {(cover: boolean, signed: boolean) => number[]}
 */
const usableSlots = (cover, signed) =>
  [...lightPalette.keys()].filter((slot) => !(cover && slot === greySlot) && !(signed && slot === redSlot));

/**
 * Returns the CSS colour of each community.
 * @param {Colouring | undefined} colouring
 * @param {Theme} theme
 */
export function cssColours(colouring, { palette }) {
  const css = palette.map(cssColour);
  return Array.from(colouring?.slots ?? [], (slot) => css[slot]);
}

/**
 * Returns the share of nodes that have one colour in both colourings.
 * @param {Colouring} a
 * @param {Colouring} b
 */
export function shareKept(a, b) {
  const kept = a.membership.filter((community, node) => a.slots[community] === b.slots[b.membership[node]]);
  return kept.length / a.membership.length;
}

/**
 * Sorts the nodes by community.
 * @param {Int32Array} membership
 */
function group(membership) {
  const sizes = new Int32Array(membership.reduce((a, b) => Math.max(a, b), -1) + 1);
  for (const community of membership) sizes[community]++;
  let total = 0;
  const starts = sizes.map((size) => (total += size));
  const members = new Int32Array(membership.length);
  for (let node = 0; node < members.length; node++) members[--starts[membership[node]]] = node;
  const membersOf = (/** @type {number} */ c) => members.subarray(starts[c], starts[c] + sizes[c]);
  return { membership, sizes, membersOf };
}

/**
 * @param {Int32Array[]} cover the largest community first
 * @param {number} nodes
 */
function groupCover(cover, nodes) {
  const membership = largestCommunities(cover, nodes);
  const sizes = Int32Array.from(cover, (members) => members.length);
  return { membership, sizes, membersOf: (/** @type {number} */ c) => cover[c] ?? new Int32Array() };
}

/**
 * Returns the slot that each community in order inherits, or -1. A community
 * claims the slot of the former one that gave it most members, and the claim
 * with the most members wins.
 * @param {number[]} order
 * @param {(community: number) => Int32Array} membersOf
 * @param {Colouring} before
 */
function inherit(order, membersOf, { membership, slots }) {
  const [shared, bestClaim, heir] = [0, 1, 2].map(() => new Int32Array(slots.length + 1));
  const sources = order.map((community, rank) => {
    const members = membersOf(community);
    let source = membership[members[0]];
    for (const node of members) if (++shared[membership[node]] > shared[source]) source = membership[node];
    if (shared[source] > bestClaim[source]) [bestClaim[source], heir[source]] = [shared[source], rank];
    for (const node of members) shared[membership[node]] = 0;
    return source;
  });
  return sources.map((source, rank) => (heir[source] === rank ? (slots[source] ?? -1) : -1));
}

/**
 * Returns a function that counts the edges from some nodes to each slot given so far.
 * @param {Pick<Network, "offsets" | "targets">} network
 * @param {Int32Array} membership
 * @param {Int8Array} slots
 */
function contactCounter({ offsets, targets }, membership, slots) {
  const stride = Math.ceil(targets.length / sampledEnds);
  const edges = new Int32Array(slotCount);
  return (/** @type {Int32Array} */ members) => {
    edges.fill(0);
    for (const node of members) {
      for (let k = offsets[node]; k < offsets[node + 1]; k += stride) {
        const slot = slots[membership[targets[k]]];
        if (slot >= 0) edges[slot]++;
      }
    }
    return edges;
  };
}
