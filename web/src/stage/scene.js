// What the stage shows, and the figures that follow from it. Arrays keep their
// identity while their content stays, which is how the canvas knows what to send.

import { colourCommunities, cssColours, shareKept } from "./colouring.js";
import { communityName, ungrouped } from "./figure.js";
import { linesAt, marksOf, weightAt } from "./kinds.js";
import { mapOf } from "./map.js";
import { Matrix } from "./matrix.js";
import { paintNodes } from "./paint.js";

/** @import { Network } from "../types.js" */
/** @import { Colouring } from "./colouring.js" */
/** @import { Figure, Paint, Shape } from "./figure.js" */
/** @import { Pane } from "./stage.js" */
/** @import { Theme } from "./theme.js" */

/**
 * @typedef {object} Look How the panes are shown.
 * @property {"nodes" | "map" | "matrix"} form
 * @property {boolean} separate Whether communities are shown as regions.
 */

export class Scene {
  /** @type {Colouring[]} */
  colourings = [];
  /** @type {Pane[]} */
  panes;
  /** @type {Colouring | undefined} The search's latest, which no aside disturbs. */
  #progress;
  /** @type {Paint[]} */
  #paints = [];
  /** @type {Theme | null} */
  #paintedWith = null;
  /** @type {WeakMap<Paint, Matrix>} */
  #matrices = new WeakMap();
  #kindMarks;

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.panes = [{ membership: new Int32Array(network.names.length) }];
    this.#kindMarks = marksOf(network);
  }

  /**
   * @param {Pane[]} panes
   * @param {boolean} aside whether they are a look at something else than the search's progress
   */
  show(panes, aside) {
    const colourLike = (/** @type {Colouring | undefined} */ before) =>
      colourCommunities(this.network, panes[0], before);
    // An aside takes the search's colours, unless it is a small step from the aside before.
    const last = this.colourings[0];
    const step = aside && last && last !== this.#progress && colourLike(last);
    const first = step && shareKept(last, step) > 0.85 ? step : colourLike(this.#progress);
    if (!aside) this.#progress = first;
    // The second pane follows the first, so that one community has one colour in both.
    this.colourings = panes.map((pane) => colourCommunities(this.network, pane, first));
    this.panes = panes;
    this.#paintedWith = null;
  }

  /**
   * Colours a partition like the search's progress, without showing it.
   * @param {Pick<Pane, "membership" | "cover">} partition
   */
  colourAside(partition) {
    return colourCommunities(this.network, partition, this.#progress);
  }

  /**
   * @param {number} pane
   * @param {Theme} theme
   */
  colours(pane, theme) {
    return cssColours(this.colourings[pane], theme);
  }

  /**
   * Returns the legend of each pane, the largest community first.
   * @param {Theme} theme
   */
  legends(theme) {
    return this.colourings.map(({ sizes }, pane) =>
      this.colours(pane, theme)
        .map((colour, c) => ({ name: communityName(this.panes[pane], c), size: sizes[c], colour }))
        .filter((row) => row.size)
        .sort((a, b) => b.size - a.size),
    );
  }

  /**
   * @param {Shape} shape
   * @param {Float32Array} positions
   * @param {Theme} theme
   * @param {Look} look
   * @returns {Figure[]}
   */
  figures(shape, positions, theme, { form, separate }) {
    if (this.#paintedWith !== theme)
      this.#paints = this.panes.map((pane, i) => paintNodes(pane, this.colourings[i], this.#kindMarks, theme));
    this.#paintedWith = theme;
    const name = (/** @type {number} */ node) => this.network.names[node];
    return this.#paints.map((paint, i) => {
      const figure = { ...paint, shape, positions, name, directed: Boolean(this.network.outgoing), regions: separate };
      if (form === "matrix") return { ...figure, regions: true, matrix: this.#matrixOf(shape, paint) };
      if (form === "nodes" || !this.colourings[i]) return figure;
      return mapOf(figure, this.colourings[i], theme.palette, (c) => communityName(this.panes[i], c));
    });
  }

  /** Returns the edges of a node, or none for -1. @param {number} node */
  linesAt(node) {
    return linesAt(this.network, node);
  }

  /**
   * Returns a line about a node of a figure.
   * @param {Figure} figure
   * @param {number} pane
   * @param {number} node
   */
  about(figure, pane, node) {
    const colouring = this.colourings[pane];
    if (!colouring) return "";
    if (figure.map) return `${colouring.sizes[node]?.toLocaleString("en")} nodes`;
    if (figure.marks[node] & ungrouped) return "In no community";
    const shared = colouring.cover?.flatMap((members, c) => (members.includes(node) ? c : []));
    const names = (shared ?? [figure.membership[node]]).map((c) => communityName(this.panes[pane], c));
    return names.join(", ") + (figure.genome.length ? `, points to ${figure.name(figure.genome[node])}` : "");
  }

  /**
   * Returns a name for a cell of the matrix, and a line about it.
   * @param {number} row
   * @param {number} column
   */
  aboutPair(row, column) {
    const { names, outgoing, modes } = this.network;
    const weight = weightAt(this.network, row, column);
    const name = `${names[row]} ${outgoing && !modes ? "→" : "–"} ${names[column]}`;
    return { name, about: weight ? `Weight ${Number(weight.toPrecision(4))}` : "No edge" };
  }

  /** @param {Shape} shape @param {Paint} paint */
  #matrixOf(shape, paint) {
    const matrix = this.#matrices.get(paint) ?? new Matrix(this.network, shape.order, paint.membership);
    this.#matrices.set(paint, matrix);
    return matrix;
  }
}
