// The stage draws a network and its partitions. It keeps all the state, so that
// the layout's worker and the canvas's frame can end and start again unnoticed.

import { h } from "../ui/dom.js";
import { Controls } from "./controls.js";
import { Display } from "./display.js";
import { boundsOf } from "./figure.js";
import { listenForGestures } from "./input.js";
import { filePositions, Layout } from "./layout.js";
import { exportPicture } from "./picture.js";
import { Pointer } from "./pointer.js";
import { Scene } from "./scene.js";
import css from "./stage.css";
import { readTheme, themeQueries } from "./theme.js";

/** @import { Network } from "../types.js" */
/** @import { Theme } from "./theme.js" */

/**
 * @typedef {object} Pane A partition to draw. Its arrays must not change afterwards.
 * @property {Int32Array} membership
 * @property {Int32Array} [genome] Drawn as arrows; the nodes of marginal genes are hollow.
 * @property {ArrayLike<number>} [marked] Nodes to ring and name.
 * @property {number} [focus] A community; the others dim.
 * @property {Float32Array} [opacity] Of each node, from 0 to 1.
 * @property {string} [title]
 * @property {string[]} [names] Of the communities.
 */

/**
 * @typedef {object} StageOptions
 * @property {(node: number) => void} [onHover] Gets -1 for no node.
 * @property {(node: number) => void} [onSelect] Gets -1 for no node.
 * @property {(error: Error) => void} [onError] Told when there can be no layout.
 * @property {() => void} [onTheme] Told when colours() has changed with the theme.
 * @property {boolean} [wheelZooms] Whether the wheel zooms without Ctrl or Cmd.
 */

export const stageCss = css;

/** Networks with at least this many nodes are offered as a map. */
const mapFrom = 300;
/** Other programs draw a node about ten units wide, so they get positions this many times as far apart. */
const exportScale = 40;

export class Stage {
  #options;
  #surface = h("div", {
    class: "stage-surface",
    tabindex: 0,
    role: "application",
    "aria-label": "Network drawing. Arrow keys pan, plus and minus zoom, 0 fits.",
  });
  #root;
  #display;
  #layout;
  #pointer;
  #controls;
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Float32Array | null} */
  #filePositions = null;
  /** @type {Theme | null} */
  #knownTheme = null;
  #duration = 0;
  #resting = false;
  #frameRequest = 0;
  /** @type {(() => void)[]} */
  #awaitingLayout = [];
  #life = new AbortController();

  /**
   * @param {HTMLElement} container which the stage fills
   * @param {StageOptions} [options]
   */
  constructor(container, options = {}) {
    this.#options = options;
    this.#display = new Display(this.#surface, {
      onStale: () => this.#invalidate(),
      onDrawn: () => this.#report(),
    });
    this.#layout = new Layout({ onChange: () => this.#onLayout(), onError: (error) => options.onError?.(error) });
    this.#pointer = new Pointer(this.#surface, this.#display, {
      ...options,
      scene: () => this.#scene,
      onDrag: (node, place) => this.#pin(node, place),
      onOpen: (members) => {
        this.#controls.on.map = false;
        this.centre(members);
      },
    });
    this.#controls = new Controls(this.#pointer.gestures, (name) => {
      if (name === "hold") this.#layout.hold(this.#controls.on.hold);
      if (name === "file") this.fit();
      this.#invalidate();
    });
    listenForGestures(this.#surface, this.#pointer.gestures, options.wheelZooms ?? false);
    this.#root = h("div", { class: "stage-root" }, this.#surface, this.#controls.element);
    container.append(this.#root);
    this.#watchSurroundings();
    this.#invalidate();
  }

  /** @param {Network | null} network */
  setNetwork(network) {
    if (network === (this.#scene?.network ?? null)) return;
    this.#scene = network && new Scene(network);
    this.#filePositions = filePositions(network?.positions);
    this.#controls.on.file = this.#controls.on.map = false;
    this.#display.forget();
    this.#pointer.reset();
    this.#layout.setNetwork(network);
    this.#invalidate();
  }

  /**
   * Draws one partition, or two side by side.
   * @param {Pane[]} panes
   * @param {{ duration?: number, arrange?: boolean }} [options] how many milliseconds the change takes, and
   *   whether the first pane is the search's progress, which the layout and later colours follow
   */
  show(panes, { duration = 300, arrange = true } = {}) {
    const scene = this.#scene;
    if (!scene || !panes.length || panes.some((pane) => pane.membership.length !== scene.network.names.length)) return;
    scene.show(panes, !arrange);
    if (arrange) this.#layout.separate(panes[0].membership);
    this.#duration = duration;
    this.#invalidate();
  }

  /** Returns the CSS colour of each community of a pane. */
  colours(pane = 0) {
    return this.#scene?.colours(pane, this.#theme) ?? [];
  }

  /**
   * Rings and names a node, and shows its edges.
   * @param {number} node -1 for none
   */
  highlight(node) {
    this.#pointer.highlight(node);
  }

  /**
   * Brings some nodes to the middle.
   * @param {ArrayLike<number>} nodes
   */
  centre(nodes) {
    const positions = this.#positions;
    if (!positions || !nodes.length) return;
    const places = Array.from(nodes).flatMap((node) => [positions[2 * node], positions[2 * node + 1]]);
    const { x, y, width, height } = boundsOf(places);
    this.#display.canvas.view?.look(x, y, width, height);
    this.#invalidate();
  }

  /** Shows the whole network, and keeps it in view. */
  fit() {
    this.#pointer.gestures.fit();
  }

  /** Returns the x and y of each node in turn, with y downwards, or null before the first layout. */
  positions() {
    return this.#positions?.map((value) => value * exportScale) ?? null;
  }

  /**
   * Returns the whole network as it is shown now, once it has a layout.
   * @param {"png" | "svg"} format
   * @param {{ legend?: boolean }} [options]
   */
  async picture(format, { legend = true } = {}) {
    while (!this.#layout.shape && this.#layout.moving) {
      await new Promise((resolve) => this.#awaitingLayout.push(() => resolve(null)));
    }
    const figures = this.#figures();
    if (!this.#scene || !figures.length) throw new Error("There is no network to make a picture of yet.");
    return exportPicture(format, figures, legend ? this.#scene.legends(this.#theme) : [], this.#theme);
  }

  /** @param {boolean} resting whether the stage is out of sight, where it neither moves nor draws */
  setResting(resting) {
    this.#resting = resting;
    this.#layout.setResting(resting);
    this.#invalidate();
  }

  /** Frees the worker, the frame and the listeners. */
  destroy() {
    this.#life.abort();
    this.setNetwork(null);
    this.#display.destroy();
    this.#root.remove();
  }

  get #theme() {
    this.#knownTheme ??= readTheme(this.#root);
    return this.#knownTheme;
  }

  get #positions() {
    return this.#controls.on.file ? this.#filePositions : this.#layout.positions;
  }

  #figures() {
    const [shape, positions] = [this.#layout.shape, this.#positions];
    return (shape && positions && this.#scene?.figures(shape, positions, this.#theme, this.#controls.on.map)) || [];
  }

  #watchSurroundings() {
    const { signal } = this.#life;
    const retheme = () => {
      this.#knownTheme = null;
      this.#invalidate();
      this.#options.onTheme?.();
    };
    for (const query of themeQueries) matchMedia(query).addEventListener("change", retheme, { signal });
    // No event tells of a changed CSS property, but the transition that it starts does.
    this.#root.append(h("i", { class: "stage-probe", ontransitionend: retheme }));
    window.addEventListener("resize", () => this.#invalidate(), { signal });
    window.addEventListener("online", () => this.#display.canvas.retry(), { signal });
    const observer = new ResizeObserver(([{ contentRect: box }]) => {
      if (box.width && box.height) this.#layout.setAspect(box.width / box.height);
      this.#invalidate();
    });
    observer.observe(this.#surface);
    signal.onabort = () => observer.disconnect();
  }

  /**
   * @param {number} node
   * @param {number[]} place
   */
  #pin(node, place) {
    if (this.#controls.on.file) this.#filePositions?.set(place, 2 * node);
    else this.#layout.pin(node, place);
  }

  #onLayout() {
    for (const resolve of this.#awaitingLayout.splice(0)) resolve();
    // With reduced motion the nodes move once, when the layout has come to rest.
    if (!this.#layout.moving || !this.#theme.calm || !this.#display.figures.length) this.#invalidate();
  }

  /** Draws at the next animation frame, however many changes come before it. */
  #invalidate() {
    if (this.#frameRequest || this.#resting || this.#life.signal.aborted) return;
    this.#frameRequest = requestAnimationFrame(() => {
      this.#frameRequest = 0;
      if (!this.#life.signal.aborted && this.#surface.clientWidth) this.#draw();
    });
    this.#report();
  }

  #draw() {
    this.#display.draw(this.#figures(), this.#theme, this.#duration);
    this.#pointer.refresh();
    const nodes = this.#scene?.network.names.length ?? 0;
    const camera = this.#display.renderer === "canvas" && nodes > 0;
    this.#controls.update({ camera, hold: nodes > 0, file: this.#filePositions !== null, map: nodes >= mapFrom });
    this.#report();
  }

  /** Tells style sheets, scripts and tests what draws, and whether the picture is at rest. */
  #report() {
    this.#pointer.placeTip();
    this.#root.dataset.renderer = this.#display.renderer;
    const settled = this.#layout.shape && !this.#layout.moving && !this.#frameRequest && !this.#display.busy;
    const waiting = this.#scene && (this.#layout.shape ? this.#display.renderer === "loading" : this.#layout.moving);
    this.#root.toggleAttribute("data-waiting", Boolean(waiting));
    this.#root.toggleAttribute("data-settled", Boolean(settled));
  }
}
