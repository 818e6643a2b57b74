// The Ebitengine canvas, in a frame that takes no input and can be replaced at any time.

import { loadWasm, scriptUrl } from "../runtime/assets.js";
import { h } from "../ui/dom.js";

/** @import { Box, Figure } from "./figure.js" */
/** @import { Theme } from "./theme.js" */

/**
 * @typedef {object} View The functions of wasm/view. Points are CSS pixels from a pane's corner.
 * @property {(background: number, ink: number, calm: boolean) => void} setTheme
 * @property {(boxes: Float32Array, top: number) => void} setPanes Takes x, y, width and height of each, and the room for titles.
 * @property {(pane: number, radii: Float32Array, order: Int32Array, edges: Int32Array, widths: Float32Array, map: boolean) => void} setShape
 * @property {(pane: number, positions: Float32Array) => void} place
 * @property {(pane: number, membership: Int32Array, fills: Uint32Array, genome: Int32Array, marks: Uint8Array, milliseconds: number) => void} paint
 * @property {(pane: number, node: number, neighbours: Int32Array) => void} highlight
 * @property {(pane: number, x: number, y: number, reach: number, smallest: number) => number} pick
 * @property {(node: number, x: number, y: number) => number[]} drag Returns the node's new position.
 * @property {(dx: number, dy: number) => void} pan
 * @property {(factor: number, x: number, y: number, glide: boolean) => void} zoom
 * @property {(x: number, y: number, width: number, height: number) => void} look At a box of positions.
 * @property {(glide: boolean) => void} fit
 */

/**
 * @typedef {object} ViewListener
 * @property {(view: View) => void} onReady
 * @property {(spots: Float32Array[], busy: boolean) => void} onFrame Gets the nodes of each pane that may be labelled.
 * @property {() => void} onEnd
 */

/** @type {boolean | undefined} */
let hasWebGL;

/** A frame that ends this often within a minute is given up. */
const mostRestarts = 4;

export class Canvas {
  /** @type {View | null} */
  view = null;
  /** Whether the canvas cannot be had. */
  failed = false;

  #parent;
  #listener;
  /** @type {HTMLIFrameElement | null} */
  #frame = null;
  #pixelRatio = 0;
  /** @type {number[]} */
  #ends = [];
  /** @type {Figure[]} */
  #sent = [];

  /**
   * @param {HTMLElement} parent
   * @param {{ onChange(): void, onFrame: ViewListener["onFrame"], onProgress(fraction: number): void }} listener
   */
  constructor(parent, listener) {
    this.#parent = parent;
    this.#listener = listener;
  }

  /** Starts the canvas, or starts it anew for another pixel ratio, which Ebitengine reads only once. */
  start() {
    if (this.#pixelRatio !== devicePixelRatio) this.stop();
    if (this.#frame || this.failed) return;
    hasWebGL ??= document.createElement("canvas").getContext("webgl2") !== null;
    if (!hasWebGL) return this.#fail();
    this.#pixelRatio = devicePixelRatio;
    // A service worker serves a frame with srcdoc, and not a blank one.
    const frame = h("iframe", {
      srcdoc: "<!doctype html>",
      title: "Drawing",
      tabindex: -1,
      "aria-hidden": "true",
      inert: true,
    });
    // A frame loads again, empty, whenever it is moved in the document.
    frame.onload = () => this.#boot(frame).catch(() => frame === this.#frame && this.#fail());
    this.#frame = frame;
    this.#parent.prepend(frame);
  }

  /** Frees the frame, and with it Go's memory and the WebGL context. */
  stop() {
    this.#frame?.remove();
    this.#frame = this.view = null;
  }

  /** Makes the next figures a new picture, which is sent whole and fitted to the view. */
  forget() {
    this.#sent = [];
  }

  /** Tries again after a failure. */
  retry() {
    this.failed = false;
    this.#listener.onChange();
  }

  /**
   * Sends what has changed.
   * @param {Figure[]} figures
   * @param {Box[]} boxes
   * @param {Theme} theme
   * @param {number} duration of the change, in milliseconds
   */
  draw(figures, boxes, theme, duration) {
    const view = /** @type {View} */ (this.view);
    view.setTheme(theme.background, theme.ink, theme.calm);
    const corners = Float32Array.from(boxes.flatMap((box) => [box.x, box.y, box.width, box.height]));
    view.setPanes(corners, figures.some((figure) => figure.title) ? 24 : 0);
    figures.forEach(({ shape, positions, membership, fills, genome, marks, map = false }, pane) => {
      const sent = this.#sent[pane]?.shape === shape ? this.#sent[pane] : null;
      if (!sent) view.setShape(pane, shape.radii, shape.order, shape.edges, shape.widths, map);
      if (sent?.positions !== positions) view.place(pane, positions);
      if (sent?.fills !== fills) view.paint(pane, membership, fills, genome, marks, duration);
    });
    if (!this.#sent.length) view.fit(false);
    this.#sent = figures;
  }

  /** @param {HTMLIFrameElement} frame */
  async #boot(frame) {
    this.view = null;
    const page = /** @type {Document} */ (frame.contentDocument);
    const current = () => frame.contentDocument === page;
    const [module, src] = await Promise.all([loadWasm("view", this.#listener.onProgress), scriptUrl("view")]);
    if (!current()) return;
    await new Promise((onload, onerror) => {
      page.head.append(Object.assign(page.createElement("script"), { src, onload, onerror }));
    });
    /** @type {ViewListener} */
    const listener = {
      onReady: (view) => {
        this.view = view;
        this.forget();
        this.#listener.onChange();
      },
      onFrame: this.#listener.onFrame,
      onEnd: () => current() && this.#recover(),
    };
    await /** @type {any} */ (frame.contentWindow).startView(module, listener);
  }

  #recover() {
    this.#ends = [...this.#ends, Date.now()].filter((time) => time > Date.now() - 60_000);
    if (this.#ends.length >= mostRestarts) return this.#fail();
    this.stop();
    this.#listener.onChange();
  }

  #fail() {
    this.stop();
    this.failed = true;
    this.#listener.onProgress(1);
    this.#listener.onChange();
  }
}
