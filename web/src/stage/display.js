// Puts figures on the page: on the canvas where it can be had, else as an SVG picture.

import { Camera, positionAt } from "./camera.js";
import { Canvas, motions } from "./canvas.js";
import { paneBoxes } from "./figure.js";
import { framingOf } from "./framing.js";
import { Lease } from "./lease.js";
import { Overlay } from "./overlay.js";
import { drawnInFull, Still } from "./still.js";

/** @import { Shot } from "./camera.js" */
/** @import { Box, Figure, Highlight } from "./figure.js" */
/** @import { Theme } from "./theme.js" */

/** @typedef {{ figures: Figure[], boxes: Box[], shot: Shot, theme: Theme }} Picture */

/** Up to this many nodes, the SVG picture is cheap enough to stand in while the canvas starts. */
const fewNodes = 1200;
/** The pixels at the bottom that are left to the controls. */
const footer = 18;

export class Display {
  overlay = new Overlay();
  /** @type {Picture | null} */
  picture = null;
  /** Whether the page has yet to show the picture in full. */
  busy = true;
  #cameras = { network: new Camera(), matrix: new Camera() };
  /** @type {ArrayLike<number>[]} */
  #spots = [];
  /** @type {Highlight[]} */
  #highlights = [];
  #still = new Still((spots, busy) => this.#follow(spots, busy));
  #lease = new Lease({
    giveBack: () => this.#giveBack(),
    replaceable: () => this.picture?.figures.every(drawnInFull) ?? true,
  });
  #canvas;
  #unseen = false;
  #surface;
  #listener;

  /**
   * @param {HTMLElement} surface
   * @param {{ onStale(): void, onDrawn(): void }} listener
   */
  constructor(surface, listener) {
    this.#surface = surface;
    this.#listener = listener;
    surface.append(this.#still.element, this.overlay.element);
    this.#canvas = new Canvas(surface, this.#lease, {
      onChange: listener.onStale,
      onProgress: (fraction) =>
        this.#still.element.setAttribute("data-loaded", fraction < 1 ? `${Math.round(100 * fraction)}%` : ""),
      onFrame: (spots, busy) => {
        this.#lease.renew();
        // Only a frame of the picture itself replaces the SVG.
        if (!this.#canvas.hasPicture) return;
        this.#still.clear();
        this.#follow(spots, busy);
      },
    });
  }

  /** What draws the picture now. */
  get renderer() {
    return this.#canvas.view ? "canvas" : this.#canvas.started ? "loading" : "still";
  }

  /** Whether a frame of the present picture has been drawn. */
  get drawn() {
    return this.#spots.length > 0;
  }

  get #isMatrix() {
    return Boolean(this.picture?.figures[0].matrix);
  }

  get #camera() {
    return this.#isMatrix ? this.#cameras.matrix : this.#cameras.network;
  }

  /**
   * @param {Figure[]} figures
   * @param {Theme} theme
   * @param {number} duration of the change, in milliseconds
   */
  draw(figures, theme, duration) {
    const boxes = paneBoxes(this.#surface.clientWidth, this.#surface.clientHeight, figures.length);
    this.picture = figures.length ? { figures, boxes, theme, shot: this.#camera.shot } : null;
    this.#spots = [];
    this.overlay.setTitles(figures, boxes);
    if (this.#isMatrix) this.#canvas.stop();
    else this.#canvas.start();
    if (!this.picture) return this.#blank();
    this.#camera.follow(...framingOf(figures[0], boxes[0], footer));
    this.#show(motions.glide, duration);
  }

  /**
   * Moves the camera.
   * @param {(camera: Camera) => void} move
   * @param {boolean} glide whether to ease there, and not to follow a finger
   */
  aim(move, glide) {
    move(this.#camera);
    this.#show(glide ? motions.glide : motions.carry);
  }

  /** @param {Highlight[]} highlights of each pane */
  highlight(highlights) {
    this.#highlights = highlights;
    if (this.#canvas.hasPicture) this.#canvas.highlight(highlights);
    else this.#still.highlight(highlights);
  }

  /**
   * Moves a node to a point of a pane, and returns its position. The caller puts that in the figures.
   * @param {number} node
   * @param {{ x: number, y: number }} point
   */
  drag(node, point) {
    // A camera that followed the layout would take the node from under the pointer.
    this.#camera.pan(0, 0);
    const [x, y] = positionAt(this.#camera.shot, point);
    if (this.#canvas.hasPicture) this.#canvas.view?.drag(node, x, y);
    else this.#listener.onStale();
    return [x, y];
  }

  /**
   * Returns the pane at a point, and the point from that pane's corner.
   * @param {{ x: number, y: number }} point
   */
  locate({ x, y }) {
    const boxes = this.picture?.boxes ?? [];
    const last = boxes.findLastIndex((box) => x >= box.x && y >= box.y);
    const pane = Math.max(0, last);
    return { pane, x: x - (boxes[pane]?.x ?? 0), y: y - (boxes[pane]?.y ?? 0) };
  }

  /**
   * Returns where a pane's highlighted node was last drawn, if it is in sight.
   * @param {number} pane
   * @param {number} node
   */
  highlighted(pane, node) {
    const [spots, box] = [this.#spots[pane], this.picture?.boxes[pane]];
    return box && spots?.[0] === node ? { x: spots[1] + box.x, y: spots[2] + box.y, radius: spots[3] } : null;
  }

  /** Says that the user is at this figure, which then keeps its canvas or gets one. */
  attend() {
    if (this.#canvas.view) this.#lease.renew();
    else if (this.picture && !this.#isMatrix && !this.#unseen) this.#canvas.start();
  }

  /** @param {boolean} unseen whether the figure is out of sight, where it soon gives its canvas back */
  setUnseen(unseen) {
    this.#unseen = unseen;
    this.#lease.setUnseen(unseen);
  }

  /** Tries the canvas again after a failure. */
  retry() {
    this.#canvas.retry();
  }

  /** Forgets the picture, so that no gesture refers to a network that has gone. */
  forget() {
    this.picture = null;
    this.#spots = this.#highlights = [];
    this.#cameras = { network: new Camera(), matrix: new Camera() };
    this.#still.clear();
    this.#canvas.forget();
  }

  destroy() {
    this.#still.clear();
    this.#canvas.stop();
  }

  /**
   * @param {number} motion one of motions
   * @param {number} [duration]
   */
  #show(motion, duration = 0) {
    if (!this.picture) return;
    const picture = { ...this.picture, shot: this.#camera.shot };
    this.picture = picture;
    this.busy = true;
    if (this.#canvas.view) this.#canvas.draw(picture, motion, duration);
    else if (this.#canvas.started && !this.#still.element.firstChild && picture.figures[0].fills.length > fewNodes)
      this.#blank();
    else this.#still.draw(picture);
  }

  #blank() {
    this.busy = true;
    this.#still.clear();
    this.#canvas.clear();
    this.overlay.setLabels([], [], []);
  }

  #giveBack() {
    this.#canvas.stop();
    this.#show(motions.cut);
    this.highlight(this.#highlights);
    this.#listener.onDrawn();
  }

  /**
   * Keeps the text in step with a frame.
   * @param {ArrayLike<number>[]} spots
   * @param {boolean} busy
   */
  #follow(spots, busy) {
    this.#spots = spots;
    this.busy = busy || this.renderer === "loading";
    this.overlay.setLabels(this.picture?.figures ?? [], this.picture?.boxes ?? [], spots);
    this.#listener.onDrawn();
  }
}
