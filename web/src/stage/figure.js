// A figure is one pane as plain arrays. The canvas, the still picture and the
// exports all draw figures, so they cannot disagree.

import { cssColour, inkOn } from "./theme.js";

/** @import { Colouring } from "./colouring.js" */
/** @import { Pane } from "./stage.js" */
/** @import { Theme } from "./theme.js" */

/**
 * @typedef {object} Shape What the layout says of a graph, in units of the distance between nodes.
 * @property {Float32Array} radii
 * @property {Int32Array} order The nodes, best connected first.
 * @property {Int32Array} edges The two ends of each edge in turn, shuffled so that any start of it is a fair sample.
 * @property {Float32Array} widths Of each edge; 1 is the usual.
 */

/**
 * @typedef {object} Figure
 * @property {Shape} shape
 * @property {Float32Array} positions
 * @property {Int32Array} membership
 * @property {Uint32Array} fills Of each node, as 0xAARRGGBB.
 * @property {Int32Array} genome Empty where there are no arrows.
 * @property {Uint8Array} marks Of each node: marginal, ringed or both.
 * @property {(node: number) => string} name
 * @property {string} title
 * @property {boolean} [map] Whether the nodes stand for communities.
 */

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

export const marginal = 1;
export const ringed = 2;

const dimmed = 0.14;
const noGenome = new Int32Array();

/**
 * @param {Pane} pane
 * @param {number} community
 */
export const communityName = (pane, community) => pane.names?.[community] || `Community ${community}`;

/**
 * Returns the part of a figure that a pane decides.
 * @param {Pane} pane
 * @param {Colouring | undefined} colouring none before there is a partition
 * @param {Theme} theme
 */
export function paintNodes(pane, colouring, { palette, background }) {
  const { membership, genome = noGenome, opacity, focus = -1, marked = [], title = "" } = pane;
  const fills = new Uint32Array(membership.length);
  const neutral = inkOn(background) ? 0x8b94a3 : 0x8891a0;
  for (let node = 0; node < fills.length; node++) {
    const community = membership[node];
    const strength = focus >= 0 && community !== focus ? dimmed : 1 - (1 - dimmed) * (1 - (opacity?.[node] ?? 1));
    fills[node] = (Math.round(255 * strength) << 24) | (colouring ? palette[colouring.slots[community]] : neutral);
  }
  const marks = new Uint8Array(fills.length).fill(genome.length ? marginal : 0);
  for (const value of genome) marks[value] = 0;
  for (let i = 0; i < marked.length; i++) marks[marked[i]] |= ringed;
  return { membership, fills, genome, marks, title };
}

/**
 * Returns the colour of a fill as CSS, and its opacity.
 * @param {number} fill
 * @returns {[string, number]}
 */
export const splitFill = (fill) => [cssColour(fill & 0xffffff), (fill >>> 24) / 255];

/**
 * Divides a box among panes: side by side, or stacked when it is tall.
 * @param {number} width
 * @param {number} height
 * @param {number} count
 * @returns {Box[]}
 */
export function paneBoxes(width, height, count) {
  const stacked = height > 0.8 * width;
  return Array.from({ length: count }, (_, i) =>
    stacked
      ? { x: 0, y: (i * height) / count, width, height: height / count }
      : { x: (i * width) / count, y: 0, width: width / count, height },
  );
}

/**
 * Returns the box round some positions, leaving out those that are not numbers.
 * @param {ArrayLike<number>} positions
 * @param {ArrayLike<number>} [radii]
 * @returns {Box}
 */
export function boundsOf(positions, radii = []) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i += 2) {
    const [x, y, radius] = [positions[i], positions[i + 1], radii[i / 2] ?? 0];
    if (!Number.isFinite(x + y)) continue;
    left = Math.min(left, x - radius);
    right = Math.max(right, x + radius);
    top = Math.min(top, y - radius);
    bottom = Math.max(bottom, y + radius);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
