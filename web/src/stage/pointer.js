// What gestures do to the picture, and the one node that is highlighted.

/** @import { Display } from "./display.js" */
/** @import { Gestures, Point } from "./input.js" */
/** @import { Scene } from "./scene.js" */

/**
 * @typedef {object} PointerOptions
 * @property {() => Scene | null} scene
 * @property {(node: number) => void} [onHover]
 * @property {(node: number) => void} [onSelect]
 * @property {(node: number, place: number[]) => void} onDrag
 * @property {(members: number[]) => void} onOpen A disc of the map was chosen.
 */

/** A press on a node with a smaller radius pans, or a dense graph could never be panned. */
const smallestDragged = 4;
const nothing = { pane: 0, node: -1 };

export class Pointer {
  #surface;
  #display;
  #options;
  #hovered = nothing;
  /** The node that the page asked for, which shows while none is under the pointer. */
  #asked = -1;

  /**
   * @param {HTMLElement} surface
   * @param {Display} display
   * @param {PointerOptions} options
   */
  constructor(surface, display, options) {
    this.#surface = surface;
    this.#display = display;
    this.#options = options;
  }

  /** @type {Gestures} */
  gestures = {
    live: () => this.#view !== null,
    hover: (point) => this.#hover(this.#pick(point)),
    select: (point) => this.#select(this.#pick(point)),
    grab: (point) => this.#grab(point),
    pan: (dx, dy) => this.#view?.pan(dx, dy),
    zoom: (factor, point) => {
      const { width = 0, height = 0 } = this.#display.boxes[0] ?? {};
      const { x, y } = point ? this.#display.locate(point) : { x: width / 2, y: height / 2 };
      this.#view?.zoom(factor, x, y, !point);
    },
    fit: () => this.#view?.fit(true),
  };

  /** @param {number} node */
  highlight(node) {
    if (node === this.#asked) return;
    this.#asked = node;
    this.refresh();
  }

  reset() {
    this.#hovered = nothing;
    this.#asked = -1;
  }

  /** Tells the canvas which node to highlight in each pane. */
  refresh() {
    const network = this.#options.scene()?.network;
    this.#display.figures.forEach((figure, pane) => {
      const node = this.#highlightedIn(pane);
      const edges =
        !figure.map && node >= 0 && network?.targets.subarray(network.offsets[node], network.offsets[node + 1]);
      this.#view?.highlight(pane, node, edges || new Int32Array());
    });
  }

  /** Shows the highlighted node's name where the canvas drew it. */
  placeTip() {
    const { pane } = this.#hovered;
    const [scene, figure, node] = [this.#options.scene(), this.#display.figures[pane], this.#highlightedIn(pane)];
    const spot = this.#display.highlighted(pane, node);
    if (scene && spot)
      this.#display.overlay.setTip({ ...spot, name: figure.name(node), about: scene.about(figure, pane, node) });
    else if (node < 0 || this.#display.drawn) this.#display.overlay.setTip();
  }

  get #view() {
    return this.#display.canvas.view;
  }

  /** @param {number} pane */
  #highlightedIn(pane) {
    const figure = this.#display.figures[pane];
    const { node, pane: over } = this.#hovered;
    if (!figure?.map) return node >= 0 ? node : this.#asked;
    if (node >= 0) return pane === over ? node : -1;
    return this.#options.scene()?.panes[pane]?.membership[this.#asked] ?? -1;
  }

  /** @param {Point | null} point */
  #pick(point, smallest = 0) {
    if (!point || !this.#view || !this.#display.figures.length) return nothing;
    const { pane, x, y } = this.#display.locate(point);
    return { pane, node: this.#view.pick(pane, x, y, point.reach, smallest) };
  }

  /** @param {typeof nothing} hit */
  #hover(hit) {
    if (hit.node === this.#hovered.node && hit.pane === this.#hovered.pane) return;
    this.#hovered = hit;
    this.#surface.classList.toggle("pointing", hit.node >= 0);
    this.refresh();
    this.#options.onHover?.(this.#display.figures[hit.pane]?.map ? -1 : hit.node);
  }

  /** @param {typeof nothing} hit */
  #select({ pane, node }) {
    const membership = this.#options.scene()?.panes[pane]?.membership;
    if (node < 0 || !membership || !this.#display.figures[pane].map) return this.#options.onSelect?.(node);
    this.#hover(nothing);
    this.#options.onOpen([...membership.keys()].filter((member) => membership[member] === node));
  }

  /** @param {Point} point */
  #grab(point) {
    const { pane, node } = this.#pick(point, smallestDragged);
    const { figures, boxes } = this.#display;
    if (node < 0 || figures[pane].map) return null;
    return (/** @type {Point} */ to) => {
      if (!this.#view || this.#display.figures[0]?.shape !== figures[0].shape) return;
      this.#options.onDrag(node, this.#view.drag(node, to.x - boxes[pane].x, to.y - boxes[pane].y));
    };
  }
}
