// A partition as a small picture of dots.

import { boundsOf, clamp } from "../figure.js";
import { cssColour } from "../theme.js";
import { Paths, round, toSvg } from "./marks.js";

/** @import { Colouring } from "../colouring.js" */

const side = 100;

/**
 * @param {Float32Array} positions
 * @param {Colouring} colouring
 * @param {number[]} palette
 */
export function drawThumbnail(positions, { membership, slots }, palette) {
  const { x, y, width, height } = boundsOf(positions);
  const dot = clamp((0.72 * side) / Math.sqrt(membership.length), 2, 11);
  // The layout is stretched to a square, which uses the little room best.
  /** @type {(value: number, length: number) => number} */
  const place = (value, length) => round(dot / 2 + (side - dot) * (length ? value / length : 0.5));
  const paths = new Paths();
  for (const [node, community] of membership.entries()) {
    const d = `M${place(positions[2 * node] - x, width)} ${place(positions[2 * node + 1] - y, height)}h0`;
    paths.add(palette[slots[community]], d);
  }
  const marks = paths.marks((colour) => ({
    stroke: cssColour(colour),
    "stroke-width": round(dot),
    "stroke-linecap": "round",
  }));
  return toSvg(marks, side, side);
}
