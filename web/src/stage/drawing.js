// Figures as a flat list of SVG elements, for the still picture and the exports.

import { boundsOf, marginal, ringed, splitFill } from "./figure.js";
import { placeLabels } from "./labels.js";
import { cssColour } from "./theme.js";

/** @import { Box, Figure } from "./figure.js" */
/** @import { Theme } from "./theme.js" */

/** @typedef {{ tag: "path" | "circle" | "text", text?: string, [attribute: string]: any }} Mark */

const margin = 28;
/** At least this many units of the layout fit across a box, so that a tiny graph is not blown up. */
const fewestUnits = 4;

/** @param {number} value */
const round = (value) => Math.round(10 * value) / 10;

/**
 * Draws figures whole, each in its box and all at one scale.
 * @param {Figure[]} figures
 * @param {Box[]} boxes
 * @param {Theme} theme
 * @param {{ edges: number, nodes: number }} limits the most edges and nodes to draw
 * @returns {Mark[]}
 */
export function drawFigures(figures, boxes, theme, limits) {
  const bounds = boundsOf(figures[0].positions, figures[0].shape.radii);
  return figures.flatMap((figure, pane) => {
    const box = boxes[pane];
    const fitted = Math.min((box.width - 2 * margin) / bounds.width, (box.height - 2 * margin) / bounds.height);
    const scale = Math.max(0, Math.min(fitted, Math.min(box.width, box.height) / fewestUnits));
    /** @type {Locate} */
    const locate = (node) => [
      round(box.x + box.width / 2 + (figure.positions[2 * node] - bounds.x - bounds.width / 2) * scale),
      round(box.y + box.height / 2 + (figure.positions[2 * node + 1] - bounds.y - bounds.height / 2) * scale),
      round(Math.max(0.9, figure.shape.radii[node] * scale)),
    ];
    const nodes = [...figure.shape.order.subarray(0, limits.nodes)];
    return [
      ...drawEdges(figure, locate, theme, limits.edges),
      ...drawArrows(figure, locate, nodes),
      ...nodes.toReversed().flatMap((node) => drawNode(figure, node, locate, theme)),
      ...drawLabels(figure, locate, nodes, box, theme),
    ];
  });
}

/** @typedef {(node: number) => number[]} Locate Gives a node's x, y and radius in pixels. */

/**
 * Joins strokes that look alike into one path each.
 * @param {Iterable<[style: number, d: string]>} strokes
 * @param {(style: number) => object} attributes
 * @returns {Mark[]}
 */
function joinPaths(strokes, attributes) {
  const /** @type {Map<number, string>} */ paths = new Map();
  for (const [style, d] of strokes) paths.set(style, (paths.get(style) ?? "") + d);
  return [...paths].map(([style, d]) => ({ tag: "path", d, ...attributes(style) }));
}

/** @type {(figure: Figure, locate: Locate, theme: Theme, limit: number) => Mark[]} */
function drawEdges({ shape: { edges, widths }, membership, fills, genome }, locate, { ink }, limit) {
  const drawn = widths.subarray(0, limit);
  const faint = Math.min(0.2, Math.max(0.05, 4 / Math.sqrt(drawn.length)));
  // A style is a colour in the low 24 bits, and above them a width in half pixels.
  const strokes = Array.from(drawn, (width, k) => {
    const [from, to] = edges.subarray(2 * k);
    const colour = membership[from] === membership[to] ? fills[from] & 0xffffff : ink;
    const d = `M${locate(from).slice(0, 2)} ${locate(to).slice(0, 2)}`;
    return /** @type {[number, string]} */ ([(Math.ceil(2 * width) << 24) | colour, d]);
  });
  return joinPaths(strokes, (style) => ({
    fill: "none",
    stroke: splitFill(style)[0],
    "stroke-width": (style >> 24) / 2,
    opacity: (faint * ((style & 0xffffff) === ink ? 1 : genome.length ? 1.5 : 2.5)).toFixed(2),
  }));
}

/** @type {(figure: Figure, locate: Locate, nodes: number[]) => Mark[]} */
function drawArrows({ genome, fills }, locate, nodes) {
  const /** @type {[number, string][]} */ outlines = [];
  for (const node of genome.length ? nodes : []) {
    const [[x, y, radius], [toX, toY, toRadius]] = [locate(node), locate(genome[node])];
    const length = Math.hypot(toX - x, toY - y);
    const tip = length - toRadius - 1;
    if (tip <= radius) continue;
    const shaft = Math.min(1.3, Math.max(0.2, 0.11 * radius));
    const base = Math.max(radius, tip - 9 * shaft);
    const [dx, dy] = [(toX - x) / length, (toY - y) / length];
    /** @type {(along: number, across: number) => string} */
    const at = (along, across) => `${round(x + along * dx - across * dy)},${round(y + along * dy + across * dx)}`;
    const side = (/** @type {number} */ sign) => [
      at(radius, sign * shaft),
      at(base, sign * shaft),
      at(base, 4 * sign * shaft),
    ];
    outlines.push([fills[node], `M${[...side(1), at(tip, 0), ...side(-1).reverse()].join(" ")}z`]);
  }
  return joinPaths(outlines, (fill) => ({ fill: splitFill(fill)[0], opacity: splitFill(fill)[1].toFixed(2) }));
}

/** @type {(figure: Figure, node: number, locate: Locate, theme: Theme) => Mark[]} */
function drawNode({ fills, marks, name }, node, locate, { background, ink }) {
  const [cx, cy, r] = locate(node);
  const [colour, opacity] = splitFill(fills[node]);
  /** @type {Mark} */
  const disc = { tag: "circle", cx, cy, r, fill: colour, text: name(node) };
  if (opacity < 1) disc.opacity = opacity.toFixed(2);
  if (marks[node] & marginal && r >= 3) {
    const rim = round(Math.max(1.3, 0.22 * r));
    Object.assign(disc, { r: round(r - rim / 2), fill: cssColour(background), stroke: colour, "stroke-width": rim });
  }
  if (!(marks[node] & ringed)) return [disc];
  return [disc, { tag: "circle", cx, cy, r: r + 4, fill: "none", stroke: cssColour(ink), "stroke-width": 2 }];
}

/** @type {(figure: Figure, locate: Locate, nodes: number[], box: Box, theme: Theme) => Mark[]} */
function drawLabels(figure, locate, nodes, box, { background, ink }) {
  const candidates = new Set([...nodes.filter((node) => figure.marks[node] & ringed), ...nodes.slice(0, 300)]);
  const spots = [...candidates].slice(0, 300).flatMap((node) => {
    const [x, y, radius] = locate(node);
    return [node, x - box.x, y - box.y, radius];
  });
  return placeLabels(figure, spots, box).map(({ text, x, y, size, inside, colour = ink }) => ({
    ...drawText(text, box.x + x, box.y + y, size, colour),
    "text-anchor": "middle",
    ...(!inside && { stroke: cssColour(background), "stroke-width": 3, "paint-order": "stroke" }),
  }));
}

/**
 * Draws a line of text whose middle is at the height y.
 * @type {(text: string, x: number, y: number, size: number, colour: number) => Mark}
 */
export function drawText(text, x, y, size, colour) {
  return {
    tag: "text",
    text,
    x: round(x),
    y: round(y + 0.35 * size),
    "font-size": round(size),
    fill: cssColour(colour),
  };
}
