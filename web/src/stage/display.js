// Puts figures on the page: on the canvas where it can be had, else as a still picture.

import { h } from "../ui/dom.js";
import { Canvas } from "./canvas.js";
import { drawFigures } from "./drawing.js";
import { paneBoxes } from "./figure.js";
import { Overlay } from "./overlay.js";
import { toSvg } from "./picture.js";

/** @import { Box, Figure } from "./figure.js" */
/** @import { Theme } from "./theme.js" */

/** Up to this many nodes, the still picture is cheap enough to stand in while the canvas loads. */
const fewNodes = 1200;
const stillLimits = { edges: 8000, nodes: 5000 };

export class Display {
  overlay = new Overlay();
  /** @type {Figure[]} */
  figures = [];
  /** @type {Box[]} */
  boxes = [];
  /** Whether the page has yet to show the figures in full. */
  busy = true;
  /** @type {Float32Array[]} */
  #spots = [];
  #still = h("div", { class: "stage-still", "aria-hidden": "true" });
  #stillDue = 0;
  #stillTimer = 0;
  #surface;
  #listener;

  /**
   * @param {HTMLElement} surface
   * @param {{ onStale(): void, onDrawn(): void }} listener
   */
  constructor(surface, listener) {
    this.#surface = surface;
    this.#listener = listener;
    surface.append(this.#still, this.overlay.element);
    this.canvas = new Canvas(surface, {
      onChange: listener.onStale,
      onProgress: (fraction) =>
        this.#still.setAttribute("data-loaded", fraction < 1 ? `${Math.round(100 * fraction)}%` : ""),
      onFrame: (spots, busy) => this.#follow(spots, busy),
    });
  }

  /** What draws the picture now. */
  get renderer() {
    return this.canvas.view ? "canvas" : this.canvas.failed ? "still" : "loading";
  }

  /** Whether the canvas has drawn a frame of the present figures. */
  get drawn() {
    return this.#spots.length > 0;
  }

  /**
   * @param {Figure[]} figures
   * @param {Theme} theme
   * @param {number} duration of the change, in milliseconds
   */
  draw(figures, theme, duration) {
    const { clientWidth: width, clientHeight: height } = this.#surface;
    this.canvas.start();
    this.figures = figures;
    this.boxes = paneBoxes(width, height, figures.length);
    this.#spots = [];
    this.busy = true;
    this.overlay.setTitles(figures, this.boxes);
    clearTimeout(this.#stillTimer);
    if (this.canvas.view) return this.canvas.draw(figures, this.boxes, theme, duration);

    this.overlay.setLabels([], [], []);
    if (!figures.length || (!this.canvas.failed && figures[0].fills.length > fewNodes))
      return this.#still.replaceChildren();
    // The slower the picture is to make, the more seldom it is made.
    this.#stillTimer = window.setTimeout(() => {
      const start = performance.now();
      this.#still.replaceChildren(toSvg(drawFigures(figures, this.boxes, theme, stillLimits), width, height));
      this.#stillDue = start + Math.max(150, 10 * (performance.now() - start));
      this.busy = !this.canvas.failed;
      this.#listener.onDrawn();
    }, this.#stillDue - performance.now());
  }

  /**
   * Returns the pane at a point, and the point from that pane's corner.
   * @param {{ x: number, y: number }} point
   */
  locate({ x, y }) {
    const pane = Math.max(
      0,
      this.boxes.findLastIndex((box) => x >= box.x && y >= box.y),
    );
    return { pane, x: x - (this.boxes[pane]?.x ?? 0), y: y - (this.boxes[pane]?.y ?? 0) };
  }

  /**
   * Returns where the canvas last drew a pane's highlighted node, if it is in sight.
   * @param {number} pane
   * @param {number} node
   */
  highlighted(pane, node) {
    const [first, x, y, radius] = this.#spots[pane] ?? [];
    return first === node ? { x: x + this.boxes[pane].x, y: y + this.boxes[pane].y, radius } : null;
  }

  /** Forgets the figures, so that no gesture refers to a network that has gone. */
  forget() {
    this.figures = [];
    this.#spots = [];
    this.canvas.forget();
  }

  destroy() {
    clearTimeout(this.#stillTimer);
    this.canvas.stop();
  }

  /**
   * Keeps the text in step with a frame of the canvas.
   * @param {Float32Array[]} spots
   * @param {boolean} busy
   */
  #follow(spots, busy) {
    this.#spots = spots;
    this.busy = busy;
    this.#still.firstChild?.remove();
    this.overlay.setLabels(this.figures, this.boxes, spots);
    this.#listener.onDrawn();
  }
}
