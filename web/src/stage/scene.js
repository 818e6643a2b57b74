// What the stage shows, and the figures that follow from it. Arrays keep their
// identity while their content stays, which is how the canvas knows what to send.

import { colourCommunities, shareKept } from "./colouring.js";
import { communityName, paintNodes } from "./figure.js";
import { mapOf } from "./map.js";
import { cssColour } from "./theme.js";

/** @import { Network } from "../types.js" */
/** @import { Colouring } from "./colouring.js" */
/** @import { Figure, Shape } from "./figure.js" */
/** @import { Pane } from "./stage.js" */
/** @import { Theme } from "./theme.js" */

export class Scene {
  /** @type {Colouring[]} */
  colourings = [];
  /** @type {Pane[]} */
  panes;
  /** @type {Colouring | undefined} The search's latest, which no aside disturbs. */
  #progress;
  /** @type {ReturnType<typeof paintNodes>[]} */
  #paints = [];
  /** @type {Theme | null} */
  #paintedWith = null;

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.panes = [{ membership: new Int32Array(network.names.length) }];
  }

  /**
   * @param {Pane[]} panes
   * @param {boolean} aside whether they are a look at something else than the search's progress
   */
  show(panes, aside) {
    const colourLike = (/** @type {Colouring | undefined} */ before) =>
      colourCommunities(this.network, panes[0].membership, before);
    // An aside takes the search's colours, unless it is a small step from the aside before.
    const last = this.colourings[0];
    const step = aside && last && last !== this.#progress && colourLike(last);
    const first = step && shareKept(last, step) > 0.85 ? step : colourLike(this.#progress);
    if (!aside) this.#progress = first;
    // The second pane follows the first, so that one community has one colour in both.
    this.colourings = panes.map((pane) => colourCommunities(this.network, pane.membership, first));
    this.panes = panes;
    this.#paintedWith = null;
  }

  /**
   * @param {number} pane
   * @param {Theme} theme
   */
  colours(pane, { palette }) {
    const css = palette.map(cssColour);
    return Array.from(this.colourings[pane]?.slots ?? [], (slot) => css[slot]);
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
   * @param {boolean} asMap
   * @returns {Figure[]}
   */
  figures(shape, positions, theme, asMap) {
    if (this.#paintedWith !== theme)
      this.#paints = this.panes.map((pane, i) => paintNodes(pane, this.colourings[i], theme));
    this.#paintedWith = theme;
    return this.#paints.map((paint, i) => {
      const figure = { ...paint, shape, positions, name: (/** @type {number} */ node) => this.network.names[node] };
      if (!asMap || !this.colourings[i]) return figure;
      return mapOf(figure, this.colourings[i].sizes, (c) => communityName(this.panes[i], c));
    });
  }

  /**
   * Returns a line about a node of a figure.
   * @param {Figure} figure
   * @param {number} pane
   * @param {number} node
   */
  about(figure, pane, node) {
    if (!this.colourings[pane]) return "";
    if (figure.map) return `${this.colourings[pane].sizes[node]?.toLocaleString("en")} nodes`;
    const gene = figure.genome.length ? `, points to ${figure.name(figure.genome[node])}` : "";
    return communityName(this.panes[pane], figure.membership[node]) + gene;
  }
}
