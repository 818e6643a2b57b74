// The part of a figure that a partition decides: colours, slices and marks.

import { marginal, noGenome, ringed, sliced, ungrouped } from "./figure.js";
import { inkOn } from "./theme.js";

/** @import { Colouring } from "./colouring.js" */
/** @import { Paint } from "./figure.js" */
/** @import { Pane } from "./stage.js" */
/** @import { Theme } from "./theme.js" */

const dimmed = 0.14;
export const noSlices = { sliceStarts: new Int32Array(), slices: new Uint32Array() };

/**
 * @param {Pane} pane
 * @param {Colouring | undefined} colouring none before there is a partition
 * @param {Uint8Array} kindMarks the marks that the network itself gives
 * @param {Theme} theme
 * @returns {Paint}
 */
export function paintNodes(pane, colouring, kindMarks, { palette, background }) {
  const { genome = noGenome, opacity, focus = -1, marked = [], title = "" } = pane;
  const { membership } = colouring ?? pane;
  const dark = inkOn(background) !== 0;
  const [neutral, grey] = dark ? [0x8b94a3, 0x5a5e68] : [0x8891a0, 0xb9bcc4];
  const inFocus = new Uint8Array(membership.length).fill(focus < 0 ? 1 : 0);
  if (focus >= 0) for (const node of colouring?.membersOf(focus) ?? []) inFocus[node] = 1;

  const [fills, marks] = [new Uint32Array(membership.length), kindMarks.slice()];
  for (let node = 0; node < fills.length; node++) {
    const strength = inFocus[node] ? 1 - (1 - dimmed) * (1 - (opacity?.[node] ?? 1)) : dimmed;
    const colour = colouring ? palette[colouring.slots[membership[node]]] : neutral;
    fills[node] = (Math.round(255 * strength) << 24) | (colour ?? grey);
    marks[node] |= (genome.length ? marginal : 0) | (colour === undefined ? ungrouped : 0);
  }
  for (const value of genome) marks[value] &= ~marginal;
  for (let i = 0; i < marked.length; i++) marks[marked[i]] |= ringed;
  const slices = colouring?.cover ? sliceNodes(colouring.cover, colouring.slots, palette, fills, marks) : noSlices;
  return { membership, fills, genome, marks, title, ...slices };
}

/**
 * Gives each node a slice for each of its communities, and marks those with several.
 * @param {Int32Array[]} cover
 * @param {Int8Array} slots
 * @param {number[]} palette
 * @param {Uint32Array} fills
 * @param {Uint8Array} marks
 */
function sliceNodes(cover, slots, palette, fills, marks) {
  const sliceStarts = new Int32Array(fills.length + 1);
  for (const members of cover) for (const node of members) sliceStarts[node + 1]++;
  for (let node = 0; node < fills.length; node++) {
    if (sliceStarts[node + 1] > 1) marks[node] |= sliced;
    sliceStarts[node + 1] += sliceStarts[node];
  }
  const [slices, next] = [new Uint32Array(sliceStarts[fills.length]), sliceStarts.slice()];
  cover.forEach((members, c) => {
    for (const node of members) slices[next[node]++] = (fills[node] & 0xff000000) | palette[slots[c]];
  });
  return { sliceStarts, slices };
}
