// What gestures do to the picture, and the one node that is highlighted.

import { positionAt } from "./camera.js";
import { Projection } from "./projection.js";

/** @import { Display } from "./display.js" */
/** @import { Gestures, Point } from "./input.js" */
/** @import { Scene } from "./scene.js" */

/**
 * @typedef {object} PointerOptions
 * @property {() => Scene | null} scene
 * @property {(node: number) => void} [onHover]
 * @property {(node: number) => void} [onSelect]
 * @property {(node: number, place: number[]) => void} onDrag
 * @property {(members: ArrayLike<number>) => void} onOpen A disc of the map was chosen.
 */

/**
 * @typedef {object} Hit What lies at a point.
 * @property {number} pane
 * @property {number} node -1 for none. In a matrix it is the row's.
 * @property {number} [column] The node of the matrix's column.
 * @property {Point} [point]
 */

/** A press on a node with a smaller radius pans, or a dense graph could never be panned. */
const smallestDragged = 4;
/** @type {Hit} */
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
    live: () => this.#display.picture !== null,
    hover: (point) => this.#hover(this.#pick(point)),
    select: (point) => this.#select(this.#pick(point)),
    grab: (point) => this.#grab(point),
    pan: (dx, dy) => this.#display.aim((camera) => camera.pan(dx, dy), false),
    zoom: (factor, point) =>
      this.#display.aim((camera) => camera.zoom(factor, point && this.#display.locate(point)), !point),
    fit: () => this.#display.aim((camera) => camera.fit(), true),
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

  /** Forgets what is under the pointer, because the panes are about to show something else. */
  leave() {
    this.#hover(nothing);
  }

  /** Tells the display which node to highlight in each pane. */
  refresh() {
    const scene = this.#options.scene();
    if (!scene) return;
    const highlights = this.#figures.map(({ map }, pane) => {
      const node = this.#highlightedIn(pane);
      return { node, column: this.#hovered.column ?? node, ...scene.linesAt(map ? -1 : node) };
    });
    this.#display.highlight(highlights);
  }

  /** Shows the highlighted node's name where it was drawn, or what the matrix has under the pointer. */
  placeTip() {
    const { pane, column, point } = this.#hovered;
    const [scene, figure, node] = [this.#options.scene(), this.#figures[pane], this.#highlightedIn(pane)];
    const spot = this.#display.highlighted(pane, node);
    const { overlay, drawn } = this.#display;
    if (scene && point && column !== undefined)
      overlay.setTip({ ...point, radius: 4, ...scene.aboutPair(node, column) });
    else if (scene && spot)
      overlay.setTip({ ...spot, name: figure.name(node), about: scene.about(figure, pane, node) });
    else if (node < 0 || drawn) overlay.setTip();
  }

  get #figures() {
    return this.#display.picture?.figures ?? [];
  }

  /** @param {number} pane */
  #highlightedIn(pane) {
    const { node, pane: over } = this.#hovered;
    if (!this.#figures[pane]?.map) return node >= 0 ? node : this.#asked;
    const community = node >= 0 ? node : this.#options.scene()?.colourings[pane]?.membership[this.#asked];
    const inPane = (node < 0 || pane === over) && Number(community) < this.#figures[pane].fills.length;
    return inPane ? Number(community) : -1;
  }

  /** @param {Point | null} point @returns {Hit} */
  #pick(point, smallest = 0) {
    if (!point || !this.#display.picture) return nothing;
    const { figures, boxes, shot } = this.#display.picture;
    const { pane, x, y } = this.#display.locate(point);
    const { matrix } = figures[pane];
    if (!matrix)
      return { pane, node: new Projection(figures[pane], shot, boxes[pane]).pick({ ...point, x, y }, smallest) };
    const pair = matrix.pairAt(positionAt(shot, { x, y }));
    return pair ? { pane, node: pair[0], column: pair[1], point } : nothing;
  }

  /** @param {Hit} hit */
  #hover(hit) {
    const before = this.#hovered;
    if (hit.node === before.node && hit.column === before.column && hit.pane === before.pane) return;
    this.#hovered = hit;
    this.#surface.classList.toggle("pointing", hit.node >= 0);
    this.refresh();
    this.#options.onHover?.(this.#figures[hit.pane]?.map ? -1 : hit.node);
  }

  /** @param {Hit} hit */
  #select({ pane, node }) {
    const colouring = this.#options.scene()?.colourings[pane];
    if (node < 0 || !colouring || !this.#figures[pane].map) return this.#options.onSelect?.(node);
    this.leave();
    this.#options.onOpen(colouring.membersOf(node));
  }

  /** @param {Point} point */
  #grab(point) {
    const { pane, node } = this.#pick(point, smallestDragged);
    const { picture } = this.#display;
    if (node < 0 || !picture || picture.figures[pane].map || picture.figures[pane].matrix) return null;
    const { x, y } = picture.boxes[pane];
    return (/** @type {Point} */ to) => {
      if (this.#figures[0]?.shape !== picture.figures[0].shape) return;
      this.#options.onDrag(node, this.#display.drag(node, { x: to.x - x, y: to.y - y }));
    };
  }
}
