// Chooses the names that there is room for, and shows them as DOM text, which
// covers every script and needs no font of its own.

import { marginal, ringed } from "./figure.js";
import { inkOn } from "./theme.js";

/** @import { Box, Figure } from "./figure.js" */

/**
 * @typedef {object} Label
 * @property {string} text
 * @property {number} x Of its centre, from the pane's corner.
 * @property {number} y
 * @property {number} size Of the font.
 * @property {number} [colour] Where it lies on its node's fill.
 * @property {boolean} inside Whether it lies on its node.
 */

const fontSize = 13;
const smallestFont = 8.5;
const longestName = 28;
/** A node with a smaller radius than this is too small to tell which name is its own. */
const smallestNamed = 3.5;

/**
 * Estimates the width of text in ems. Wide scripts begin at U+1100.
 * @param {string} text
 */
export const textWidth = (text) =>
  [...text].reduce((sum, c) => sum + (c >= "\u1100" ? 1 : /[A-Zmw]/.test(c) ? 0.75 : 0.56), 0);

/** @param {string} name */
export function shorten(name) {
  const characters = [...name.slice(0, 3 * longestName)];
  return characters.length > longestName ? `${characters.slice(0, longestName - 1).join("")}…` : name;
}

/**
 * @param {Box} a
 * @param {Box} b
 */
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/**
 * Puts each name on its node or beside it, where it covers no other name and
 * none of the nodes given.
 * @param {Figure} figure
 * @param {ArrayLike<number>} spots the node, x, y and radius of each in turn, the most important first
 * @param {Box} pane
 * @returns {Label[]}
 */
export function placeLabels(figure, spots, pane) {
  const nodes = [];
  for (let i = 0; i < spots.length; i += 4) {
    const [node, x, y, radius] = [0, 1, 2, 3].map((k) => spots[i + k]);
    const marked = figure.marks[node] & ringed;
    if (marked || (radius >= smallestNamed && figure.fills[node] >>> 24 > 64))
      nodes.push({ node, x, y, radius, marked });
  }
  const discs = nodes.map(({ x, y, radius }) => centred(x, y, 1.6 * radius, 1.6 * radius));
  const /** @type {Box[]} */ taken = [];
  const /** @type {Label[]} */ labels = [];
  const room = (pane.width * pane.height) / (figure.fills.length > 80 && !figure.map ? 18_000 : 5000);
  let tries = 4 * room;
  for (const { node, x, y, radius, marked } of nodes) {
    const text = shorten(figure.name(node));
    const ems = textWidth(text);
    const size = sizeInside(radius, ems);
    if (size >= smallestFont) {
      const solid = !(figure.marks[node] & marginal) && figure.fills[node] >>> 24 > 190;
      labels.push({ text, x, y, size, inside: true, colour: solid ? inkOn(figure.fills[node]) : undefined });
    } else if (marked || (taken.length < room && tries-- > 0)) {
      const places = placesBeside(x, y, radius + (marked ? 6 : 1), ems * fontSize + 4).filter(
        (box) => box.x > 0 && box.y > 0 && box.x + box.width < pane.width && box.y + box.height < pane.height,
      );
      const free = places.filter((box) => !taken.some((other) => overlap(box, other)));
      const box =
        free.find((box) => !discs.some((disc) => overlap(box, disc))) ?? (marked || !labels.length ? free[0] : null);
      if (!box) continue;
      taken.push(box);
      labels.push({ text, x: box.x + box.width / 2, y: box.y + box.height / 2, size: fontSize, inside: false });
    }
  }
  return labels;
}

/**
 * Returns the font size at which text fits on a node. Small text may fill it to the rim.
 * @param {number} radius
 * @param {number} ems
 */
function sizeInside(radius, ems) {
  const filling = (1.85 * radius) / Math.hypot(Math.max(ems, 1), 0.9);
  return Math.min(filling, Math.max(10, 0.82 * filling), 20);
}

/** @type {(x: number, y: number, width: number, height: number) => Box} */
const centred = (x, y, width, height) => ({ x: x - width / 2, y: y - height / 2, width, height });

/** @type {(x: number, y: number, gap: number, width: number) => Box[]} */
function placesBeside(x, y, gap, width) {
  const height = fontSize + 2;
  const [dx, dy] = [gap + width / 2, gap + height / 2];
  return [
    centred(x, y + dy, width, height),
    centred(x + dx, y, width, height),
    centred(x, y - dy, width, height),
    centred(x - dx, y, width, height),
  ];
}
