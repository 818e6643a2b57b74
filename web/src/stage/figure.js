// A figure is one pane as plain arrays. The canvas, the SVG picture and the
// exports all draw figures, so they cannot disagree.

/** @import { Matrix } from "./matrix.js" */
/** @import { Pane } from "./stage.js" */

/**
 * @typedef {object} Lines Edges to draw.
 * @property {Int32Array} edges The source and the target of each in turn.
 * @property {Float32Array} widths Of each; 1 is the usual, and a negative edge's is negative.
 */

/**
 * @typedef {Lines & { radii: Float32Array, order: Int32Array }} Shape What the layout says of a graph, in units of
 *   the distance between nodes. The order has the best connected nodes first. The edges are shuffled, so that any
 *   start of them is a fair sample.
 */

/**
 * @typedef {object} Paint The part of a figure that a partition decides.
 * @property {Int32Array} membership
 * @property {Uint32Array} fills Of each node, as 0xAARRGGBB.
 * @property {Int32Array} genome Empty where there are no arrows.
 * @property {Uint8Array} marks Of each node: the bits below.
 * @property {Int32Array} sliceStarts A sliced node has the fills of slices from its start up to the next node's.
 * @property {Uint32Array} slices
 * @property {string} title
 */

/**
 * @typedef {object} Placing The rest of a figure.
 * @property {Shape} shape
 * @property {Float32Array} positions
 * @property {(node: number) => string} name
 * @property {boolean} directed
 * @property {boolean} regions Whether communities tint their ground and their edges.
 * @property {boolean} [map] Whether the nodes stand for communities.
 * @property {Matrix} [matrix] Drawn in place of nodes and edges.
 */

/** @typedef {Paint & Placing} Figure */

/** @typedef {Lines & { node: number, column: number }} Highlight A node or -1, its edges, and a matrix's column. */

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

// The marks of a node, as in wasm/view/internal/scene/pane.go.
export const marginal = 1;
export const ringed = 2;
export const secondMode = 4;
export const looped = 8;
export const loopedNegatively = 16;
export const sliced = 32;
export const ungrouped = 64;

export const noGenome = new Int32Array();

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * @param {Pane} pane
 * @param {number} community
 */
export const communityName = (pane, community) => pane.names?.[community] || `Community ${community}`;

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
    const x = positions[i];
    const y = positions[i + 1];
    const radius = radii.length ? radii[i >> 1] : 0;
    if (!Number.isFinite(x + y)) continue;
    left = Math.min(left, x - radius);
    right = Math.max(right, x + radius);
    top = Math.min(top, y - radius);
    bottom = Math.max(bottom, y + radius);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
