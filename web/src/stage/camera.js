// Decides what part of a picture is in view. The canvas and the SVG picture both
// take its shot, so that either can take the other's place.

/** @import { Box } from "./figure.js" */

/**
 * @typedef {object} Shot How positions map to a pane, in CSS pixels from its corner.
 * @property {number} x Where the origin lies.
 * @property {number} y
 * @property {number} scale Pixels to a unit of position.
 * @property {number} unit Pixels to a unit of a node's radius.
 */

const largestScale = 600;
/** At this scale nodes are large enough to be named. */
const legibleScale = 30;
/** At least this many units fit across a pane, so that a tiny graph is not blown up. */
const fewestUnits = 4;

export class Camera {
  #view = { x: 0, y: 0, scale: 1 };
  /** The view that shows everything. */
  #whole = this.#view;
  /** The part of a pane that the picture should fill. */
  #window = { x: 0, y: 0, width: 1, height: 1 };
  /** Whether the user has taken over, so that the camera no longer follows the picture. */
  #free = false;

  /** @returns {Shot} */
  get shot() {
    const [{ x, y, scale }, middle] = [this.#view, middleOf(this.#window)];
    // Past the legible scale nodes grow slower than the gaps between them, so zooming in makes room.
    const unit = Math.min(scale, Math.sqrt(scale * Math.max(this.#whole.scale, legibleScale)));
    return { x: middle.x - x * scale, y: middle.y - y * scale, scale, unit };
  }

  /**
   * Tells the camera where the picture is, and where it belongs.
   * @param {Box} bounds in positions
   * @param {Box} window in pixels
   */
  follow(bounds, window) {
    this.#window = { ...window, width: Math.max(window.width, 1), height: Math.max(window.height, 1) };
    this.#whole = this.#framing(bounds, 0.15, Math.min(this.#window.width, this.#window.height) / fewestUnits);
    if (!this.#free) this.#view = this.#whole;
  }

  /** Shows the whole picture, and keeps it in view. */
  fit() {
    this.#free = false;
    this.#view = this.#whole;
  }

  /** @param {Box} box in positions */
  look(box) {
    this.#move(this.#framing(box, 1, Math.max(1.2 * this.#whole.scale, legibleScale)));
  }

  /** @param {number} dx @param {number} dy */
  pan(dx, dy) {
    const { x, y, scale } = this.#view;
    this.#move({ x: x - dx / scale, y: y - dy / scale, scale });
  }

  /**
   * Keeps what is at a point of the pane in its place.
   * @param {number} factor
   * @param {{ x: number, y: number }} [about]
   */
  zoom(factor, about = middleOf(this.#window)) {
    const [before, middle] = [this.#view, middleOf(this.#window)];
    const scale = Math.min(Math.max(before.scale * factor, this.#whole.scale / 4), largestScale);
    const shift = 1 / before.scale - 1 / scale;
    this.#move({ x: before.x + (about.x - middle.x) * shift, y: before.y + (about.y - middle.y) * shift, scale });
  }

  /** @param {{ x: number, y: number, scale: number }} view */
  #move(view) {
    this.#free = true;
    this.#view = view;
  }

  /** @param {Box} box @param {number} padding @param {number} largest scale */
  #framing(box, padding, largest) {
    const { width, height } = this.#window;
    const scale = Math.min(width / (box.width + 2 * padding), height / (box.height + 2 * padding), largest);
    return { ...middleOf(box), scale };
  }
}

/** @param {Box} box */
const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/**
 * Returns the position at a point of a pane.
 * @param {Shot} shot
 * @param {{ x: number, y: number }} point
 */
export const positionAt = (shot, { x, y }) => [(x - shot.x) / shot.scale, (y - shot.y) / shot.scale];
