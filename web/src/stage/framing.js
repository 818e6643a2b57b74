// How a figure is fitted to its pane, on the page and in an export.

import { boundsOf } from "./figure.js";

/** @import { Box, Figure } from "./figure.js" */

const margin = 20;
const titleHeight = 24;

/**
 * Returns the box round a figure's positions, and the part of a pane that it should fill.
 * @param {Figure} figure
 * @param {Box} pane
 * @param {number} footer pixels to keep free at the bottom
 * @returns {[bounds: Box, window: Box]}
 */
export function framingOf({ matrix, positions, shape, title }, pane, footer) {
  const [left, top] = matrix?.roomForNames(pane) ?? [0, 0];
  const [x, y] = [margin + left, margin + top + (title ? titleHeight : 0)];
  const window = { x, y, width: pane.width - x - margin, height: pane.height - y - margin - footer };
  return [matrix?.bounds ?? boundsOf(positions, shape.radii), window];
}
