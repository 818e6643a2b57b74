// Edges, self-loops and the genes' arrows, as wasm/view/internal/scene/lines.go draws them.

import { clamp, loopedNegatively } from "../figure.js";
import { cssColour } from "../theme.js";
import { inBatches, Paths, round } from "./marks.js";

/** @import { Figure, Lines } from "../figure.js" */
/** @import { Projection } from "../projection.js" */
/** @import { Theme } from "../theme.js" */
/** @import { Mark } from "./marks.js" */

/** A square with this many times a disc's diameter has the disc's area. */
export const squareSide = 0.886;
/** The pixels of a dash and of its gap. */
const dash = [5.4, 3.6];
const [inner, outer, negative] = [0, 1, 2];

/** Collects edges. A negative one is dashed; a directed one narrows and has no head, so an arrow is always a gene. */
class Strokes {
  #paths = new Paths();
  #view;

  /** @param {Projection} view */
  constructor(view) {
    this.#view = view;
  }

  /** @type {(source: number, target: number, width: number, colour: number, opacity: number) => void} */
  add(source, target, width, colour, opacity) {
    const view = this.#view;
    const at = axisOf(view, source, target);
    const [from, to] = [squareSide * view.radius(source), at.length - squareSide * view.radius(target)];
    if (to <= from) return;
    // A style is a colour in the low 24 bits, then an opacity in 8, then a width in quarter pixels.
    const tint = colour + 2 ** 24 * Math.round(255 * Math.min(opacity, 1));
    if (view.figure.directed) return this.#paths.add(tint, wedge(at, from, to, width));
    const quarters = Math.round(4 * Math.max(Math.abs(width), 0.75));
    this.#paths.add(Math.sign(width) * (tint + 2 ** 32 * quarters), `M${at.point(from, 0)} ${at.point(to, 0)}`);
  }

  marks() {
    return this.#paths.marks((signed) => {
      const style = Math.abs(signed);
      const [colour, width] = [cssColour(style & 0xffffff), Math.floor(style / 2 ** 32) / 4];
      const opacity = ((style >>> 24) / 255).toFixed(3);
      if (!width) return { fill: colour, opacity };
      return {
        fill: "none",
        stroke: colour,
        "stroke-width": width,
        opacity,
        ...(signed < 0 && { "stroke-dasharray": dash }),
      };
    }, 40);
  }
}

/**
 * Returns the length of the way between two nodes, and a function that writes a point along and across it.
 * @param {Projection} view
 * @param {number} source
 * @param {number} target
 */
function axisOf(view, source, target) {
  const [x, y] = [view.x(source), view.y(source)];
  const length = Math.sqrt((view.x(target) - x) ** 2 + (view.y(target) - y) ** 2);
  const [dx, dy] = [(view.x(target) - x) / length, (view.y(target) - y) / length];
  /** @type {(along: number, across: number) => string} */
  const point = (along, across) => `${round(x + along * dx - across * dy)},${round(y + along * dy + across * dx)}`;
  return { length, point };
}

/** @type {(axis: ReturnType<typeof axisOf>, from: number, to: number, width: number) => string} */
function wedge({ point }, from, to, width) {
  const half = (/** @type {number} */ along) => 0.15 + (Math.abs(width) * (to - along)) / (to - from) / 2;
  /** @type {(a: number, b: number) => string} */
  const piece = (a, b) => `M${point(a, half(a))} ${point(b, half(b))} ${point(b, -half(b))} ${point(a, -half(a))}z`;
  if (width > 0) return piece(from, to);
  const period = Math.max(dash[0] + dash[1], (to - from) / 100);
  let d = "";
  for (let along = from; along < to; along += period) d += piece(along, Math.min(along + 0.6 * period, to));
  return d;
}

/** @type {(figure: Figure, k: number) => number} */
function kindOf({ shape: { edges, widths }, membership, regions }, k) {
  if (widths[k] < 0) return negative;
  return regions && membership[edges[2 * k]] === membership[edges[2 * k + 1]] ? inner : outer;
}

/** The width of an edge of the usual weight; of a directed one, at its source. @param {Projection} view */
const edgeWidth = ({ figure, unit }) => (figure.directed ? clamp(unit / 8, 2.2, 6) : clamp(unit / 40, 0.7, 1.2));

/**
 * Opacities fall with the share of the picture that each kind of edge would cover, estimated from the first few.
 * @param {Projection} view
 * @param {number} total edges
 */
function edgeOpacities(view, total) {
  const { figure, shot } = view;
  const { edges, widths, radii } = figure.shape;
  const [sample, lengths] = [Math.min(widths.length, 500), [0, 0, 0]];
  for (let k = 0; k < sample; k++) lengths[kindOf(figure, k)] += axisOf(view, edges[2 * k], edges[2 * k + 1]).length;
  const width = edgeWidth(view) / (figure.directed ? 4 : 1);
  // A wedge covers half of its box, and counts for half of that, since its shape must be seen. A node takes up one square unit.
  const faintness = lengths.map(
    (length) => ((length * width * total) / sample / shot.scale ** 2 / radii.length) ** 0.75,
  );
  return [
    clamp(0.14 / faintness[inner], 0.04, 0.55) * (figure.genome.length ? 0.55 : 1),
    figure.map ? 0.2 : clamp(0.06 / faintness[outer], 0.008, 0.24),
    clamp(0.16 / faintness[negative], 0.02, 0.7),
  ];
}

/**
 * Yields, in batches, the edges inside a community in its colour, and the others in grey.
 * @param {Projection} view
 * @param {Theme} theme
 * @param {number} most
 */
export function* drawEdges(view, theme, most) {
  const { figure } = view;
  const { fills, shape } = figure;
  const /** @type {number[]} */ shown = [];
  const crowded = shape.widths.length > 3000;
  let looked = 0;
  for (; looked < shape.widths.length && shown.length < most; looked++) {
    const [a, b] = [view.beyond(shape.edges[2 * looked]), view.beyond(shape.edges[2 * looked + 1])];
    if (!(a & b) && !(crowded && a && b)) shown.push(looked);
  }
  const [opacities, usual] = [edgeOpacities(view, looked), edgeWidth(view)];
  for (const some of inBatches(shown)) {
    const strokes = new Strokes(view);
    for (const k of some) {
      const [source, target] = [shape.edges[2 * k], shape.edges[2 * k + 1]];
      const [width, kind] = [shape.widths[k], kindOf(figure, k)];
      const colour = kind === inner ? fills[source] & 0xffffff : kind === outer ? theme.ink : theme.negative;
      const dimmer = (Math.min(fills[source], fills[target]) >>> 24) * Math.min(Math.abs(width), 1);
      const alpha = kind === inner ? fills[source] >>> 24 : dimmer;
      strokes.add(source, target, usual * width, colour, (opacities[kind] * alpha) / 255);
    }
    yield strokes.marks();
  }
}

/** @type {(view: Projection, theme: Theme, lines: Lines) => Mark[]} */
export function drawHighlightedEdges(view, theme, { edges, widths }) {
  const [strokes, usual] = [new Strokes(view), Math.max(edgeWidth(view), 1.3)];
  const alpha = clamp(4 / Math.sqrt(widths.length), 0.15, 0.6);
  for (const [k, width] of widths.entries()) {
    const [colour, opacity] = width < 0 ? [theme.negative, 1.5 * alpha] : [theme.ink, alpha];
    strokes.add(edges[2 * k], edges[2 * k + 1], usual * width, colour, opacity);
  }
  return strokes.marks();
}

/**
 * Draws a self-loop at a node's upper right, in dashes if it is negative.
 * @type {(view: Projection, theme: Theme, node: number) => Mark}
 */
export function drawLoop(view, theme, node) {
  const { fills, marks } = view.figure;
  const radius = view.radius(node);
  const [x, y, r] = [view.x(node) + 0.85 * radius, view.y(node) - 0.85 * radius, 0.62 * radius].map(round);
  const dashed = marks[node] & loopedNegatively;
  return {
    tag: "path",
    d: `M${round(x + r)},${y}A${r},${r} 0 0 1 ${round(x - r)},${y}A${r},${r} 0 0 1 ${round(x + r)},${y}`,
    fill: "none",
    stroke: cssColour(dashed ? theme.negative : fills[node] & 0xffffff),
    "stroke-width": round(clamp(radius / 8, 0.9, 1.8)),
    opacity: ((fills[node] >>> 24) / 255).toFixed(2),
    ...(dashed && { "stroke-dasharray": [round(0.6 * r), round(0.45 * r)] }),
  };
}

/**
 * Draws the genes of some nodes.
 * @param {Projection} view
 * @param {number[]} nodes
 */
export function drawArrows(view, nodes) {
  const { genome, fills } = view.figure;
  const [width, alpha] = [clamp(view.unit / 28, 0.6, 3.4), clamp(view.unit / 22, 0.15, 1)];
  const paths = new Paths();
  for (const node of genome.length ? nodes : []) {
    const { length, point } = axisOf(view, node, genome[node]);
    const [start, tip] = [view.radius(node), length - view.radius(genome[node]) - width];
    if (tip <= start) continue;
    // From afar a head would be larger than the nodes.
    const head = view.unit < 7 ? 0 : Math.min(3 + 3.4 * width, tip - start);
    const shaft = Math.max(width, 0.75) / 2;
    const side = (/** @type {number} */ sign) => [
      point(start / 2, sign * shaft),
      point(tip - head, sign * shaft),
      point(tip - head, sign * 0.42 * head),
    ];
    paths.add(fills[node], `M${[...side(1), point(tip, 0), ...side(-1).reverse()].join(" ")}z`);
  }
  return paths.marks((fill) => ({
    fill: cssColour(fill & 0xffffff),
    opacity: ((alpha * (fill >>> 24)) / 255).toFixed(2),
  }));
}
