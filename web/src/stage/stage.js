// The stage draws a network and its partitions. It keeps all the state, so that
// the layout's worker and the canvas's frame can end and start again unnoticed.

import { h } from "../ui/dom.js";
import { cssColours } from "./colouring.js";
import { Controls } from "./controls.js";
import { Display } from "./display.js";
import { exportPicture } from "./drawing/picture.js";
import { drawThumbnail } from "./drawing/thumbnail.js";
import { boundsOf } from "./figure.js";
import { listenForGestures } from "./input.js";
import { keyOf } from "./kinds.js";
import { filePositions, Layout } from "./layout.js";
import { Pointer } from "./pointer.js";
import { Scene } from "./scene.js";
import css from "./stage.css";
import { readTheme, themeQueries } from "./theme.js";

/** @import { Network } from "../types.js" */
/** @import { Theme } from "./theme.js" */

/**
 * @typedef {object} Pane A partition to draw. Its arrays must not change afterwards.
 * @property {Int32Array} membership
 * @property {Int32Array[]} [cover] The members of communities that overlap or leave nodes out, the largest first.
 *   Colours, names and focus then go by its numbers.
 * @property {ArrayLike<number>} [slots] The palette slot that each community must have; -1 leaves it to the stage.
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
 * @property {(separate: boolean) => void} [onSeparate] Told when the user flips "Pull communities apart".
 * @property {(matrix: boolean) => void} [onMatrix] Told when the user goes to the matrix or leaves it.
 * @property {() => void} [onMove] Told when the nodes have new positions.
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
    this.#controls = new Controls(this.#pointer.gestures, (name) => this.#onSwitch(name));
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

  /** @param {boolean} separate whether communities are pulled apart and tint their ground */
  setSeparation(separate) {
    this.#controls.on.separate = separate;
    this.#layout.setSeparation(separate);
    this.#invalidate();
  }

  /**
   * Returns a small picture of a partition, coloured like the search's, or null before the first layout.
   * @param {Int32Array} membership
   */
  thumbnail(membership) {
    const [scene, positions] = [this.#scene, this.#positions];
    if (!scene || positions?.length !== 2 * membership.length) return null;
    return drawThumbnail(positions, scene.colourAside({ membership }), this.#theme.palette);
  }

  /** Returns the CSS colour of each community of a pane. */
  colours(pane = 0) {
    return this.#scene?.colours(pane, this.#theme) ?? [];
  }

  /**
   * Returns the CSS colours that communities would have, without showing them.
   * @param {Pick<Pane, "membership" | "cover">} partition
   */
  coloursOf(partition) {
    return cssColours(this.#scene?.colourAside(partition), this.#theme);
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
    if (!positions || !nodes.length || this.#controls.on.matrix) return;
    const places = Array.from(nodes).flatMap((node) => [positions[2 * node], positions[2 * node + 1]]);
    this.#display.aim((camera) => camera.look(boundsOf(places)), true);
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
    const [scene, figures] = [this.#scene, this.#figures()];
    if (!scene || !figures.length) throw new Error("There is no network to make a picture of yet.");
    const key = figures[0].map ? [] : keyOf(scene.network, scene.panes[0], this.#controls.on.matrix);
    const captions = legend ? { legends: scene.legends(this.#theme), key } : { legends: [], key: [] };
    return exportPicture(format, figures, captions, this.#theme);
  }

  /** Says that the user is at this figure, so that it has its canvas when they make it move. */
  attend() {
    this.#display.attend();
  }

  /** @param {boolean} resting whether the stage is out of sight, where it neither moves nor draws */
  setResting(resting) {
    this.#resting = resting;
    this.#layout.setResting(resting);
    this.#display.setUnseen(resting);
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
    const [shape, positions, { map, matrix, separate }] = [this.#layout.shape, this.#positions, this.#controls.on];
    const form = matrix ? "matrix" : map ? "map" : "nodes";
    return (shape && positions && this.#scene?.figures(shape, positions, this.#theme, { form, separate })) || [];
  }

  /** @param {import("./controls.js").Switch} name */
  #onSwitch(name) {
    const { on } = this.#controls;
    if (name === "hold") this.#layout.hold(on.hold);
    if (name === "file") this.fit();
    if (name === "map" || name === "matrix") this.#pointer.leave();
    if (name === "matrix") this.#options.onMatrix?.(on.matrix);
    if (name === "separate") {
      this.setSeparation(on.separate);
      this.#options.onSeparate?.(on.separate);
    }
    this.#invalidate();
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
    window.addEventListener("online", () => this.#display.retry(), { signal });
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
    // With reduced motion the nodes move once, when the layout has come to rest. A matrix never moves.
    if (this.#layout.moving && this.#display.picture && (this.#theme.calm || this.#controls.on.matrix)) return;
    this.#invalidate();
    this.#options.onMove?.();
  }

  /** Draws at the next animation frame, however many changes come before it. */
  #invalidate() {
    if (this.#frameRequest || this.#resting || this.#life.signal.aborted) return;
    this.#frameRequest = requestAnimationFrame(() => {
      this.#frameRequest = 0;
      if (!this.#life.signal.aborted && !this.#resting && this.#surface.clientWidth) this.#draw();
    });
    this.#report();
  }

  #draw() {
    this.#display.draw(this.#figures(), this.#theme, this.#duration);
    this.#pointer.refresh();
    const nodes = this.#scene?.network.names.length ?? 0;
    const [camera, { matrix, file }] = [this.#display.picture !== null, this.#controls.on];
    const drawing = camera && !matrix;
    const offers = { file: drawing && this.#filePositions !== null, map: drawing && nodes >= mapFrom };
    this.#controls.update({ camera, matrix: camera, hold: drawing, separate: drawing && !file, ...offers });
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
