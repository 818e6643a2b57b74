// The SVG picture on the page. It draws what the canvas would, without the tweening, and the matrix.

import { h } from "../ui/dom.js";
import { toSvg } from "./drawing/marks.js";
import { drawMatrix, drawMatrixHighlight } from "./drawing/matrix.js";
import { drawHighlight, drawNetwork } from "./drawing/network.js";
import { Projection } from "./projection.js";

/** @import { Picture } from "./display.js" */
/** @import { Mark } from "./drawing/marks.js" */
/** @import { Box, Figure, Highlight } from "./figure.js" */

const limits = { edges: 8000, nodes: 20_000, arrows: 3000, named: false };

/** Whether the SVG picture has all of a figure. @param {Figure} figure */
export const drawnInFull = ({ shape }) => shape.widths.length <= limits.edges && shape.order.length <= limits.arrows;

export class Still {
  element = h("div", { class: "stage-still", "aria-hidden": "true" });
  /** @type {Picture | null} */
  #wanted = null;
  /** @type {Picture | null} */
  #drawn = null;
  /** @type {Highlight[]} */
  #highlights = [];
  #due = 0;
  #timer = 0;
  #onFrame;

  /** @param {(spots: ArrayLike<number>[], busy: boolean) => void} onFrame as the canvas calls it */
  constructor(onFrame) {
    this.#onFrame = onFrame;
  }

  /**
   * Draws a picture as soon as there is time. Until then the last one follows the camera.
   * @param {Picture} picture
   */
  draw(picture) {
    this.#wanted = picture;
    clearTimeout(this.#timer);
    const wait = this.#due - performance.now();
    if (wait <= 0 || !this.#drawn) return this.#render(picture);
    this.#timer = window.setTimeout(() => this.#render(picture), wait);
    this.#follow();
  }

  /** @param {Highlight[]} highlights of each pane */
  highlight(highlights) {
    this.#highlights = highlights;
    this.#follow();
  }

  clear() {
    clearTimeout(this.#timer);
    if (this.#drawn) this.element.replaceChildren();
    this.#drawn = this.#wanted = null;
    this.#highlights = [];
  }

  /** @param {Picture} picture */
  #render(picture) {
    const start = performance.now();
    const { figures, boxes, shot, theme } = picture;
    const panes = figures.map((figure, i) => {
      const view = new Projection(figure, shot, boxes[i]);
      const marks = figure.matrix ? drawMatrix(view, theme, 3) : [...drawNetwork(view, theme, limits)].flat();
      const pane = h("div", {}, svgOf(marks, boxes[i]), h("div"));
      const { x, y, width, height } = boxes[i];
      Object.assign(pane.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
      return pane;
    });
    this.element.replaceChildren(...panes);
    this.#drawn = picture;
    // The slower the picture is to make, the more seldom it is made.
    this.#due = start + Math.max(100, 10 * (performance.now() - start));
    this.#follow();
  }

  /** Moves what was drawn to where the camera wants it, and lays the highlights over it. */
  #follow() {
    if (!this.#drawn || !this.#wanted) return;
    const [{ figures, boxes, theme, shot: before }, { shot }] = [this.#drawn, this.#wanted];
    const zoom = shot.scale / before.scale;
    const transform = `matrix(${[zoom, 0, 0, zoom, shot.x - zoom * before.x, shot.y - zoom * before.y]})`;
    const spots = figures.map((figure, i) => {
      const [picture, over] = /** @type {HTMLElement[]} */ ([...this.element.children[i].children]);
      picture.style.transform = shot === before ? "" : transform;
      const view = new Projection(figure, shot, boxes[i]);
      // The highlights are those of the wanted picture, which may be a map where this is none.
      const same = this.#wanted?.figures[i]?.shape === figure.shape;
      const highlight = same && this.#highlights[i]?.node >= 0 ? this.#highlights[i] : null;
      const marks = highlight && (figure.matrix ? drawMatrixHighlight : drawHighlight)(view, theme, highlight);
      over.replaceChildren(...(marks ? [svgOf(marks, boxes[i])] : []));
      return figure.matrix || !same ? [] : view.spots(highlight?.node ?? -1);
    });
    this.#onFrame(spots, this.#drawn !== this.#wanted);
  }
}

/** @param {Mark[]} marks @param {Box} box */
const svgOf = (marks, { width, height }) => toSvg(marks, width, height);
