// The Ebitengine canvas, in a frame that takes no input and can be replaced at any time.

import { loadWasm, scriptUrl } from "../runtime/assets.js";
import { h } from "../ui/dom.js";

/** @import { Picture } from "./display.js" */
/** @import { Figure, Highlight, Lines, Paint, Shape } from "./figure.js" */
/** @import { Lease } from "./lease.js" */

/**
 * @typedef {object} View The functions of wasm/view.
 * @property {(background: number, ink: number, negative: number, calm: boolean) => void} setTheme
 * @property {(boxes: Float32Array) => void} setPanes Takes x, y, width and height of each.
 * @property {(pane: number, shape: Shape, directed: boolean, map: boolean) => void} setShape
 * @property {(pane: number, positions: Float32Array) => void} place
 * @property {(pane: number, paint: Paint & { regions: boolean }, milliseconds: number) => void} paint
 * @property {(pane: number, node: number, edges: Lines) => void} highlight
 * @property {(node: number, x: number, y: number) => void} drag To a position.
 * @property {(x: number, y: number, scale: number, unit: number, motion: number) => void} aim Takes a shot.
 */

/**
 * @typedef {object} ViewListener
 * @property {(view: View) => void} onReady
 * @property {(spots: Float32Array[], busy: boolean) => void} onFrame Gets the nodes of each pane that may be labelled.
 * @property {() => void} onEnd
 */

/** How the canvas gets to a new shot: easing, following a finger, or at once. */
export const motions = { glide: 0, carry: 1, cut: 2 };

/** @type {boolean | undefined} */
let hasWebGL;

/** A frame that ends this often within a minute is given up. */
const mostRestarts = 4;

export class Canvas {
  /** @type {View | null} */
  view = null;

  /** Whether the canvas cannot be had. */
  #failed = false;
  #parent;
  #lease;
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
   * @param {Lease} lease
   * @param {{ onChange(): void, onFrame: ViewListener["onFrame"], onProgress(fraction: number): void }} listener
   */
  constructor(parent, lease, listener) {
    this.#lease = lease;
    this.#parent = parent;
    this.#listener = listener;
  }

  /** Whether there is a frame, which may still be loading. */
  get started() {
    return this.#frame !== null;
  }

  /** Whether the view has been sent figures. */
  get hasPicture() {
    return this.view !== null && this.#sent.length > 0;
  }

  /** Starts the canvas if the page has a context to spare, or starts it anew for another pixel ratio, which Ebitengine reads only once. */
  start() {
    if (this.#pixelRatio !== devicePixelRatio) this.stop();
    if (this.#frame || this.#failed) return;
    hasWebGL ??= document.createElement("canvas").getContext("webgl2") !== null;
    if (!hasWebGL) return this.#fail();
    if (!this.#lease.take()) return;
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
    this.#lease.end();
  }

  /** Makes the next figures a new picture, which is sent whole. */
  forget() {
    this.#sent = [];
  }

  /** Tries again after a failure. */
  retry() {
    this.#failed = false;
    this.#listener.onChange();
  }

  /** Leaves the canvas empty. */
  clear() {
    this.forget();
    this.view?.setPanes(new Float32Array());
  }

  /**
   * Sends what has changed.
   * @param {Picture} picture
   * @param {number} motion one of motions
   * @param {number} duration of the change, in milliseconds
   */
  draw({ figures, boxes, shot, theme }, motion, duration) {
    const view = /** @type {View} */ (this.view);
    view.setTheme(theme.background, theme.ink, theme.negative, theme.calm);
    view.setPanes(Float32Array.from(boxes.flatMap((box) => [box.x, box.y, box.width, box.height])));
    figures.forEach((figure, pane) => {
      const sent = this.#sent[pane]?.shape === figure.shape ? this.#sent[pane] : null;
      if (!sent) view.setShape(pane, figure.shape, figure.directed, figure.map ?? false);
      if (sent?.positions !== figure.positions) view.place(pane, figure.positions);
      if (sent?.fills !== figure.fills || sent.regions !== figure.regions) view.paint(pane, figure, duration);
    });
    view.aim(shot.x, shot.y, shot.scale, shot.unit, this.#sent.length ? motion : motions.cut);
    this.#sent = figures;
  }

  /** @param {Highlight[]} highlights of each pane */
  highlight(highlights) {
    for (const [pane, highlight] of highlights.entries()) this.view?.highlight(pane, highlight.node, highlight);
  }

  /** @param {HTMLIFrameElement} frame */
  async #boot(frame) {
    this.view = null;
    const page = frame.contentDocument;
    // In a sandbox without allow-same-origin, every frame is a stranger to its parent.
    if (!page) return this.#fail();
    const current = () => frame.contentDocument === page;
    // On a slow line the engine comes first: the search can run on the SVG picture.
    await loadWasm("worker").catch(() => {});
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
    this.#failed = true;
    this.#listener.onProgress(1);
    this.#listener.onChange();
  }
}
