// The matrix as marks. Where cells would be too small to see, a block stands for several.

import { clamp, ungrouped } from "../figure.js";
import { shorten, textWidth } from "../labels.js";
import { band, blocksIn, largestFont, smallestNamed } from "../matrix.js";
import { blend, cssColour } from "../theme.js";
import { boxPath, drawBox, drawText, Paths, round } from "./marks.js";

/** @import { Figure, Highlight } from "../figure.js" */
/** @import { Axis, Matrix, Span } from "../matrix.js" */
/** @import { Projection } from "../projection.js" */
/** @import { Theme } from "../theme.js" */
/** @import { Mark } from "./marks.js" */

/**
 * @typedef {Axis & Span & { pitch: number, at(place: number): number }} Ruler The part of an axis that is in sight,
 *   the pixels to a cell, and the pixel at which a place begins.
 */

/** The steps of strength that a cell can have. */
const levels = 10;

/**
 * @param {Projection} view
 * @param {number} smallestBlock in pixels
 * @returns {Ruler[]} the rows and the columns
 */
function rulersOf({ figure, shot, box }, smallestBlock) {
  /** @type {(axis: Axis, origin: number, length: number) => Ruler} */
  const ruler = (axis, origin, length) => {
    const pitch = axis.step * shot.scale;
    const size = Math.ceil(smallestBlock / pitch);
    const from = clamp(size * Math.floor(-origin / pitch / size), 0, axis.nodes.length);
    const to = clamp(Math.ceil((length - origin) / pitch), from, axis.nodes.length);
    return { ...axis, from, to, size, pitch, at: (place) => origin + pitch * Math.min(place, axis.nodes.length) };
  };
  const { rows, columns } = /** @type {Matrix} */ (figure.matrix);
  return [ruler(rows, shot.y, box.height), ruler(columns, shot.x, box.width)];
}

/**
 * @param {Projection} view
 * @param {Theme} theme
 * @param {number} smallestBlock in pixels
 * @returns {Mark[]}
 */
export function drawMatrix(view, theme, smallestBlock) {
  const [rows, columns] = rulersOf(view, smallestBlock);
  const { figure } = view;
  /** @type {(row: { from: number, to: number }, column: { from: number, to: number }) => string} */
  const area = (row, column) => {
    const [x, y] = [columns.at(column.from), rows.at(row.from)];
    return boxPath(x, y, columns.at(column.to) - x, rows.at(row.to) - y);
  };
  const columnRuns = new Map(runsOf(figure, columns).map((run) => [run.community, run]));
  const outlines = runsOf(figure, rows).flatMap((run) => {
    const other = columnRuns.get(run.community);
    const visible = other && (run.to - run.from) * rows.pitch > 6 && !(figure.marks[run.node] & ungrouped);
    if (!visible) return [];
    const stroke = blend(figure.fills[run.node], theme.background);
    return /** @type {Mark} */ ({ tag: "path", d: area(run, other), fill: "none", stroke, "stroke-width": 1.5 });
  });
  return [
    { tag: "path", d: area(rows, columns), fill: blend(0x0b000000 + theme.ink, theme.background) },
    ...drawCells(figure, theme, rows, columns, area),
    ...outlines,
    ...drawMargin(view, theme, rows, columns.at(0), false),
    ...drawMargin(view, theme, columns, rows.at(0), true),
  ];
}

/**
 * Returns the stretches of an axis in sight that have one community, each with its first node.
 * @param {Figure} figure
 * @param {Ruler} ruler
 */
function runsOf({ membership }, { nodes, from, to }) {
  /** @type {{ community: number, node: number, from: number, to: number }[]} */
  const runs = [];
  for (let place = from; place < to; place++) {
    const [node, last] = [nodes[place], runs.at(-1)];
    if (last?.community === membership[node]) last.to++;
    else runs.push({ community: membership[node], node, from: place, to: place + 1 });
  }
  return runs;
}

/**
 * Cells inside a community have its colour and the others are grey. In a signed
 * matrix the colour is the sign's, and a negative cell has a minus cut out of it.
 * @param {Figure} figure
 * @param {Theme} theme
 * @param {Ruler} rows
 * @param {Ruler} columns
 * @param {(row: { from: number, to: number }, column: { from: number, to: number }) => string} area
 */
function drawCells({ matrix, membership, fills }, theme, rows, columns, area) {
  const { signed } = /** @type {Matrix} */ (matrix);
  const sums = /** @type {Matrix} */ (matrix).sums(rows, columns);
  const [full, width, paths] = [fullStrength(sums), blocksIn(columns), new Paths()];
  const grey = blend(0xb0000000 + theme.ink, theme.background);
  for (let i = 0; i < sums.length; i++) {
    if (!sums[i]) continue;
    const [row, column] = [rows.from + rows.size * Math.floor(i / width), columns.from + columns.size * (i % width)];
    const [a, b] = [rows.nodes[row], columns.nodes[column]];
    const share = Math.min(Math.abs(sums[i]) / full, 1);
    // The root lets light edges show beside heavy ones. Among correlations the weak ones should fade.
    const strength = Math.ceil(levels * (signed ? share : 0.1 + 0.9 * Math.sqrt(share))) / levels;
    const alpha = Math.round(strength * (Math.max(fills[a], fills[b]) >>> 24));
    const inside = membership[a] === membership[b];
    const colour = signed ? (sums[i] < 0 ? theme.negative : theme.palette[0]) : inside ? fills[a] & 0xffffff : -1;
    const cell = area({ from: row, to: row + rows.size }, { from: column, to: column + columns.size });
    // An area that is drawn the other way round is a hole.
    const minus = () =>
      area(
        { from: row + 0.6 * rows.size, to: row + 0.4 * rows.size },
        { from: column + 0.2 * columns.size, to: column + 0.8 * columns.size },
      );
    paths.add(colour < 0 ? -alpha : alpha * 2 ** 24 + colour, sums[i] < 0 ? cell + minus() : cell);
  }
  return paths.marks((style) =>
    style < 0 ? { fill: grey, opacity: (-style / 255).toFixed(2) } : { fill: blend(style, theme.background) },
  );
}

/** Returns the weight that gets the full colour: about one cell in twenty is heavier. @param {Float64Array} sums */
function fullStrength(sums) {
  const filled = sums.filter((sum) => sum !== 0);
  const stride = Math.ceil(filled.length / 2000);
  const sample = filled.filter((_, i) => i % stride === 0).map(Math.abs);
  return sample.sort()[Math.floor(0.95 * sample.length)];
}

/**
 * Draws the band of colours and the names beside an axis. They stay in sight when the matrix leaves the pane.
 * @param {Projection} view
 * @param {Theme} theme
 * @param {Ruler} ruler
 * @param {number} edge the pixel at which the matrix begins, across the axis
 * @param {boolean} above whether these are the columns
 * @returns {Mark[]}
 */
function drawMargin({ figure, box }, theme, ruler, edge, above) {
  const { nodes, from, to, size, pitch, at } = ruler;
  const font = Math.min(pitch, largestFont);
  const wanted = pitch < smallestNamed ? 0 : Math.min(ruler.nameEms * font, (above ? box.height : box.width) / 4);
  const end = Math.max(edge, wanted + band + 4);
  /** @type {(along: number, length: number, across: number, depth: number) => [number, number, number, number]} */
  const turned = (along, length, across, depth) =>
    above ? [along, across, length, depth] : [across, along, depth, length];

  const colours = new Paths();
  for (let place = from; place < to; place += size) {
    colours.add(
      figure.fills[nodes[place]],
      boxPath(...turned(at(place), at(place + size) - at(place), end - band, band - 3)),
    );
  }
  const names = Array.from(wanted ? nodes.subarray(from, to) : [], (node, i) => {
    const [text, along] = [cut(figure.name(node), (end - band - 4) / font), at(from + i + 0.5)];
    if (!above) return { ...drawText(text, end - band - 4, along, font, theme.ink), "text-anchor": "end" };
    return { ...drawText(text, along + 0.35 * font, 0, font, theme.ink), y: round(end - band - 4), upwards: true };
  });
  const cover = drawBox(...turned(0, above ? box.width : box.height, 0, end), cssColour(theme.background));
  return [
    ...(end > edge ? [cover] : []),
    ...colours.marks((fill) => ({ fill: blend(fill, theme.background) })),
    ...names,
  ];
}

/** Shortens a name to a width in ems. @param {string} name @param {number} ems */
function cut(name, ems) {
  const characters = [...shorten(name)];
  const width = textWidth(characters.join(""));
  if (width <= ems + 0.01) return characters.join("");
  return `${characters.slice(0, Math.max(1, Math.floor((characters.length * ems) / width) - 1)).join("")}…`;
}

/**
 * Tints the row and the column of a highlight.
 * @type {(view: Projection, theme: Theme, highlight: Highlight) => Mark[]}
 */
export function drawMatrixHighlight(view, { ink }, { node, column }) {
  const [rows, columns] = rulersOf(view, 1);
  const [y, x] = [rows.places[node], columns.places[column]];
  const [left, top] = [columns.at(columns.from), rows.at(rows.from)];
  const strips = [
    y >= 0 && drawBox(left, rows.at(y), columns.at(columns.to) - left, Math.max(rows.pitch, 1.5), cssColour(ink)),
    x >= 0 && drawBox(columns.at(x), top, Math.max(columns.pitch, 1.5), rows.at(rows.to) - top, cssColour(ink)),
  ];
  return strips.flatMap((strip) => (strip ? { ...strip, opacity: 0.14 } : []));
}
