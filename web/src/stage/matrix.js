// The adjacency matrix with rows and columns ordered by community. A row is an
// edge's source, or its end in the first mode.

import { isSigned } from "./kinds.js";
import { shorten, textWidth } from "./labels.js";

/** @import { Network } from "../types.js" */
/** @import { Box } from "./figure.js" */

/**
 * @typedef {object} Axis The rows or the columns.
 * @property {Int32Array} nodes In order.
 * @property {Int32Array} places Of each node of the network; -1 if it is of the other mode.
 * @property {number} step The length of a cell along the axis, in units of position.
 * @property {number} nameEms The width of the longest name.
 */

/** @typedef {{ from: number, to: number, size: number }} Span Places of an axis, taken size at a time. */

/** Names are written where a row or a column has at least this many pixels. */
export const smallestNamed = 7;
export const largestFont = 12;
/** The pixels of the band of colours along each axis. */
export const band = 9;
/** About this many entries are summed for one picture, so that a large graph costs no more. */
const mostEntries = 2_000_000;

export class Matrix {
  #network;

  /**
   * @param {Network} network
   * @param {Int32Array} order the nodes, best connected first, as they stand inside a community
   * @param {Int32Array} membership
   */
  constructor(network, order, membership) {
    this.#network = network;
    this.signed = isSigned(network);
    const { modes, names } = network;
    const nodes = sortByCommunity(order, membership);
    const [rows, columns] = [0, 1].map((mode) => (modes ? nodes.filter((node) => modes[node] === mode) : nodes));
    // Cells are square, unless the matrix would then be a thin strip.
    this.rows = axisOf(rows, names, Math.max(1, columns.length / (3 * rows.length || 1)));
    this.columns = modes ? axisOf(columns, names, Math.max(1, rows.length / (2 * columns.length || 1))) : this.rows;
    /** @type {Box} */
    this.bounds = { x: 0, y: 0, width: columns.length * this.columns.step, height: rows.length * this.rows.step };
  }

  /**
   * Returns the pixels that the band and the names need at the left and the top, with the whole in a pane.
   * @param {Box} pane
   */
  roomForNames(pane) {
    const scale = 0.8 * Math.min(pane.width / this.bounds.width, pane.height / this.bounds.height);
    /** @type {(axis: Axis, length: number) => number} */
    const room = ({ step, nameEms }, length) =>
      band + (step * scale < smallestNamed ? 0 : Math.min(nameEms * Math.min(step * scale, largestFont), length / 4));
    return [room(this.rows, pane.width), room(this.columns, pane.height)];
  }

  /**
   * Returns the nodes of the row and the column at a position, if it is in the matrix.
   * @param {number[]} position
   */
  pairAt([x, y]) {
    const [row, column] = [Math.floor(y / this.rows.step), Math.floor(x / this.columns.step)];
    const pair = [this.rows.nodes[row], this.columns.nodes[column]];
    return pair.some((node) => node === undefined) ? null : pair;
  }

  /**
   * Sums the weights in each block of a part of the matrix, row by row.
   * @param {Span} rows
   * @param {Span} columns
   */
  sums(rows, columns) {
    const { offsets, targets, loops, modes, outgoing } = this.#network;
    // In two modes a row has all of its node's edges, whichever way they run.
    const weights = (!modes && outgoing) || this.#network.weights;
    const [width, { places }] = [blocksIn(columns), this.columns];
    const sums = new Float64Array(blocksIn(rows) * width);
    /** @type {(start: number, place: number, weight: number) => void} */
    const add = (start, place, weight) => {
      if (place < columns.from || place >= columns.to) return;
      sums[start + Math.floor((place - columns.from) / columns.size)] += weight;
    };
    const entries = (targets.length * (rows.to - rows.from)) / this.rows.nodes.length;
    const stride = Math.min(rows.size, Math.ceil((entries + 1) / mostEntries));
    for (let row = rows.from; row < rows.to; row += stride) {
      const [node, start] = [this.rows.nodes[row], width * Math.floor((row - rows.from) / rows.size)];
      add(start, places[node], loops[node]);
      for (let k = offsets[node]; k < offsets[node + 1]; k++) add(start, places[targets[k]], weights[k]);
    }
    return sums;
  }
}

/** @param {Span} span */
export const blocksIn = ({ from, to, size }) => Math.ceil((to - from) / size);

/**
 * @param {Int32Array} order
 * @param {Int32Array} membership
 */
function sortByCommunity(order, membership) {
  const starts = new Int32Array(membership.reduce((a, b) => Math.max(a, b), 0) + 2);
  for (const community of membership) starts[community + 1]++;
  for (let c = 1; c < starts.length; c++) starts[c] += starts[c - 1];
  const nodes = new Int32Array(order.length);
  for (const node of order) nodes[starts[membership[node]]++] = node;
  return nodes;
}

/**
 * @param {Int32Array} nodes
 * @param {string[]} names
 * @param {number} step
 * @returns {Axis}
 */
function axisOf(nodes, names, step) {
  const places = new Int32Array(names.length).fill(-1);
  for (let place = 0; place < nodes.length; place++) places[nodes[place]] = place;
  const widths = Array.from(nodes.subarray(0, 300), (node) => textWidth(shorten(names[node])));
  return { nodes, places, step, nameEms: Math.max(0, ...widths) };
}
