// What the picture shows of a network's kind, and the words that explain it.

import { looped, loopedNegatively, secondMode } from "./figure.js";

/** @import { Network } from "../types.js" */
/** @import { Lines } from "./figure.js" */
/** @import { Pane } from "./stage.js" */

/** A highlighted node shows at most this many of its edges. */
const mostLines = 2500;

/**
 * Returns the marks that no partition changes.
 * @param {Network} network
 */
export function marksOf({ names, modes, loops }) {
  const marks = new Uint8Array(names.length);
  for (let node = 0; node < marks.length; node++) {
    marks[node] =
      (modes?.[node] ? secondMode : 0) | (loops[node] ? looped : 0) | (loops[node] < 0 ? loopedNegatively : 0);
  }
  return marks;
}

/** @type {WeakMap<Network, boolean>} */
const signed = new WeakMap();

/** @param {Network} network */
export function isSigned(network) {
  if (!signed.has(network)) signed.set(network, [network.outgoing ?? network.weights, network.loops].some(hasNegative));
  return Boolean(signed.get(network));
}

/** @param {Float64Array} weights */
function hasNegative(weights) {
  for (let k = 0; k < weights.length; k++) if (weights[k] < 0) return true;
  return false;
}

/**
 * Returns the edges of a node, each from its source to its target.
 * @param {Network} network
 * @param {number} node -1 for none
 * @returns {Lines}
 */
export function linesAt({ offsets, targets, weights, outgoing = weights }, node) {
  const [edges, widths] = /** @type {number[][]} */ ([[], []]);
  /** @type {(source: number, target: number, weight: number) => void} */
  const add = (source, target, weight) => {
    if (!weight) return;
    edges.push(source, target);
    widths.push(Math.sign(weight));
  };
  for (let k = offsets[node]; k < offsets[node + 1] && widths.length < mostLines; k++) {
    add(node, targets[k], outgoing[k]);
    add(targets[k], node, weights[k] - outgoing[k]);
  }
  return { edges: Int32Array.from(edges), widths: Float32Array.from(widths) };
}

/**
 * Returns the weight in a row and a column of the matrix.
 * @param {Network} network
 * @param {number} row
 * @param {number} column
 */
export function weightAt({ offsets, targets, weights, loops, modes, outgoing }, row, column) {
  if (row === column) return loops[row];
  const k = targets.subarray(offsets[row], offsets[row + 1]).indexOf(column);
  return k < 0 ? 0 : ((!modes && outgoing) || weights)[offsets[row] + k];
}

/**
 * Returns a sentence on each thing in a picture that a plain partition of a plain network lacks.
 * @param {Network} network
 * @param {Pick<Pane, "cover" | "opacity" | "genome">} pane
 * @param {boolean} matrix whether the picture is the matrix
 */
export function keyOf(network, { cover, opacity, genome }, matrix) {
  const { modes, outgoing } = network;
  const sentences = matrix
    ? [
        "Rows and columns are nodes, ordered by community; a cell is an edge, stronger where it is heavier.",
        modes
          ? "Rows are one kind of node and columns the other."
          : outgoing && "An edge runs from its row to its column.",
        isSigned(network) && "Blue is positive; red, with a minus, is negative.",
        cover && "A node in several communities stands with the largest; a grey one is in none.",
      ]
    : [
        outgoing && `An edge narrows from its source to its target${genome ? "; arrows are genes, not edges" : ""}.`,
        modes && "Circles are one kind of node and squares the other.",
        isSigned(network) && "Dashed red edges are negative.",
        cover && "A node in slices is in several communities, and a grey one in none.",
        opacity && "The fainter a node, the less sure its community.",
      ];
  return sentences.filter((sentence) => typeof sentence === "string");
}
