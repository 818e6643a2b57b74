// A figure as marks, layer by layer as wasm/view/internal/scene/layers.go draws it.

import { clamp, looped, marginal, secondMode, sliced, ungrouped } from "../figure.js";
import { placeLabels } from "../labels.js";
import { blend, cssColour } from "../theme.js";
import { drawArrows, drawEdges, drawHighlightedEdges, drawLoop, squareSide } from "./lines.js";
import { boxPath, drawText, inBatches, Paths, round } from "./marks.js";

/** @import { Highlight } from "../figure.js" */
/** @import { Projection } from "../projection.js" */
/** @import { Theme } from "../theme.js" */
/** @import { Mark } from "./marks.js" */

/**
 * @typedef {object} Limits The most of each thing to draw.
 * @property {number} edges
 * @property {number} nodes
 * @property {number} arrows
 * @property {boolean} named Whether each node is an element of its own, with its name.
 */

/** The most nodes that get a wash of colour behind them. */
const washNodes = 2000;
/** A node with a smaller radius is a plain dot. */
const tiny = 2.5;
const mostRings = 2500;

/**
 * Yields the marks from back to front, in batches that are quick to make.
 * @param {Projection} view
 * @param {Theme} theme
 * @param {Limits} limits
 * @returns {Generator<Mark[]>}
 */
export function* drawNetwork(view, theme, limits) {
  const nodes = view.visible(limits.nodes);
  yield drawWash(view, nodes);
  yield* drawEdges(view, theme, limits.edges);
  for (const some of inBatches(nodes.slice(0, limits.arrows))) yield drawArrows(view, some);
  for (const some of inBatches(nodes.reverse())) yield drawNodes(view, theme, some, limits.named);
  const ringed = view.ringed().slice(0, mostRings);
  yield ringed.map((node) => drawRing(view, theme, node));
}

/** @type {(view: Projection, theme: Theme, nodes: number[], named: boolean) => Mark[]} */
function drawNodes(view, theme, nodes, named) {
  const [dots, marks] = [new Paths(), /** @type {Mark[]} */ ([])];
  for (const node of nodes) {
    const radius = view.radius(node);
    if (named || radius >= tiny) marks.push(...drawNode(view, theme, node, radius, named));
    else dots.add(view.figure.fills[node], dotPath(view, node, radius));
  }
  return dots.marks((fill) => ({ fill: blend(fill, theme.background) })).concat(marks);
}

/** @type {(view: Projection, theme: Theme, highlight: Highlight) => Mark[]} */
export function drawHighlight(view, theme, { node, ...lines }) {
  const enlarged = drawNode(view, theme, node, Math.max(view.radius(node), 3), false);
  return [...drawHighlightedEdges(view, theme, lines), ...enlarged, drawRing(view, theme, node)];
}

/**
 * Draws the names that the page lays over the picture as text of its own.
 * @type {(view: Projection, theme: Theme) => Mark[]}
 */
export function drawLabels(view, { background, ink }) {
  return placeLabels(view.figure, view.spots(-1), view.box).map(({ text, x, y, size, inside, colour = ink }) => ({
    ...drawText(text, x, y, size, colour),
    "text-anchor": "middle",
    ...(!inside && { stroke: cssColour(background), "stroke-width": 3, "paint-order": "stroke" }),
  }));
}

/**
 * Tints the ground under each node, which makes a community a region.
 * @type {(view: Projection, nodes: number[]) => Mark[]}
 */
function drawWash(view, nodes) {
  const { fills, marks, map, regions } = view.figure;
  if (fills.length > washNodes || map || !regions) return [];
  return nodes
    .filter((node) => !(marks[node] & ungrouped))
    .map((node) => {
      const [cx, cy] = [round(view.x(node)), round(view.y(node))];
      // A glow that crossed the pane's edge would show that edge as a line.
      const room = 1.15 * Math.min(cx, cy, view.box.width - cx, view.box.height - cy);
      const r = round(clamp(room, 1, 1.1 * view.unit + view.radius(node)));
      const opacity = ((0.085 * (fills[node] >>> 24)) / 255).toFixed(3);
      return { tag: "glow", cx, cy, r, fill: cssColour(fills[node] & 0xffffff), opacity };
    });
}

/**
 * Returns the shape of a node's mode.
 * @type {(view: Projection, node: number, radius: number) => Mark}
 */
function outline(view, node, radius) {
  const [x, y, half] = [view.x(node), view.y(node), squareSide * radius];
  if (!(view.figure.marks[node] & secondMode)) return { tag: "circle", cx: round(x), cy: round(y), r: round(radius) };
  return { tag: "rect", x: round(x - half), y: round(y - half), width: round(2 * half), height: round(2 * half) };
}

/** @type {(view: Projection, node: number, radius: number) => string} */
function dotPath(view, node, radius) {
  const [x, y, half, r] = [view.x(node), view.y(node), squareSide * radius, round(radius)];
  if (view.figure.marks[node] & secondMode || radius < 1) return boxPath(x - half, y - half, 2 * half, 2 * half);
  return `M${round(x - r)} ${round(y)}a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0`;
}

/**
 * Draws a node on a rim of background, which sets it off from the lines behind.
 * @type {(view: Projection, theme: Theme, node: number, radius: number, named: boolean) => Mark[]}
 */
function drawNode(view, theme, node, radius, named) {
  const { fills, marks, name } = view.figure;
  const [fill, ground] = [blend(fills[node], theme.background), cssColour(theme.background)];
  const text = named ? name(node) : undefined;
  if (radius < tiny) return [{ ...outline(view, node, radius), fill, text }];
  const [rim, wall] = [round(2 * clamp(radius / 8, 0.4, 1.2)), round(clamp(0.22 * radius, 1.3, 4))];
  const body =
    marks[node] & marginal
      ? { ...outline(view, node, radius - wall / 2), fill: ground, stroke: fill, "stroke-width": wall }
      : { ...outline(view, node, radius), fill, stroke: ground, "stroke-width": rim, "paint-order": "stroke" };
  return [
    ...(marks[node] & looped ? [drawLoop(view, theme, node)] : []),
    { ...body, text },
    ...(marks[node] & sliced ? drawSlices(view, theme, node, radius) : []),
  ];
}

/**
 * Draws a slice for each community of a node, clockwise from the top.
 * @type {(view: Projection, theme: Theme, node: number, radius: number) => Mark[]}
 */
function drawSlices(view, theme, node, radius) {
  const { slices, sliceStarts, marks } = view.figure;
  const fills = slices.subarray(sliceStarts[node], sliceStarts[node + 1]);
  const [x, y, square] = [view.x(node), view.y(node), marks[node] & secondMode];
  const rim = (/** @type {number} */ turns) => {
    const [sin, cos] = [Math.sin(2 * Math.PI * turns), Math.cos(2 * Math.PI * turns)];
    const reach = square ? (squareSide * radius) / Math.max(Math.abs(sin), Math.abs(cos)) : radius;
    return `${round(x + reach * sin)},${round(y - reach * cos)}`;
  };
  return Array.from(fills, (fill, k) => {
    const [from, to] = [k / fills.length, (k + 1) / fills.length];
    const corners = [1 / 8, 3 / 8, 5 / 8, 7 / 8].filter((turns) => turns > from && turns < to);
    const way = square
      ? `L${[...corners, to].map(rim).join(" ")}`
      : `A${round(radius)},${round(radius)} 0 0 1 ${rim(to)}`;
    return { tag: "path", d: `M${round(x)},${round(y)}L${rim(from)}${way}z`, fill: blend(fill, theme.background) };
  });
}

/** @type {(view: Projection, theme: Theme, node: number) => Mark} */
function drawRing(view, { ink }, node) {
  const radius = view.radius(node);
  const [gap, width] = [clamp(0.4 * radius, 1, 3), round(clamp(0.3 * radius, 1, 2))];
  const look = { fill: "none", stroke: cssColour(ink), "stroke-width": width, opacity: 0.9 };
  return { ...outline(view, node, radius + gap + width / 2), ...look };
}
