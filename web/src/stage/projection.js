// Where a shot puts the nodes of a figure.

import { clamp, ringed } from "./figure.js";

/** @import { Shot } from "./camera.js" */
/** @import { Box, Figure } from "./figure.js" */

/** This many nodes of a pane are offered for labels. */
const mostSpots = 200;

export class Projection {
  #smallest;

  /**
   * @param {Figure} figure
   * @param {Shot} shot
   * @param {Box} box
   */
  constructor(figure, shot, box) {
    this.figure = figure;
    this.shot = shot;
    this.box = box;
    /** A disc of the map keeps its area under zoom. */
    this.unit = figure.map ? shot.scale : shot.unit;
    // From afar the nodes are drawn larger than they are, or their colours would wash out.
    this.#smallest = clamp(0.42 * shot.scale, 0.7, 1.3);
  }

  /** In CSS pixels from the pane's corner, as are y and radius. @param {number} node */
  x(node) {
    return this.figure.positions[2 * node] * this.shot.scale + this.shot.x;
  }

  /** @param {number} node */
  y(node) {
    return this.figure.positions[2 * node + 1] * this.shot.scale + this.shot.y;
  }

  /** @param {number} node */
  radius(node) {
    return Math.max(this.figure.shape.radii[node] * this.unit, this.#smallest);
  }

  /** Returns a bit for each side of the pane that a node lies past. @param {number} node */
  beyond(node) {
    const x = this.x(node);
    const y = this.y(node);
    const r = this.radius(node);
    return +(x < -r) | (+(x > this.box.width + r) << 1) | (+(y < -r) << 2) | (+(y > this.box.height + r) << 3);
  }

  /** Returns the nodes in sight, the largest first. @param {number} most */
  visible(most) {
    const { order } = this.figure.shape;
    const nodes = [];
    for (let i = 0; i < order.length && nodes.length < most; i++) if (!this.beyond(order[i])) nodes.push(order[i]);
    return nodes;
  }

  /** Returns the nodes that have a ring. */
  ringed() {
    const { marks } = this.figure;
    const nodes = [];
    for (let node = 0; node < marks.length; node++) if (marks[node] & ringed) nodes.push(node);
    return nodes;
  }

  /**
   * Returns the node, x, y and radius of those that most deserve a label: the
   * highlighted one, those with rings, then the largest.
   * @param {number} highlighted -1 for none
   */
  spots(highlighted) {
    const nodes = new Set([highlighted, ...this.ringed().slice(0, mostSpots), ...this.visible(mostSpots)]);
    const shown = [...nodes].filter((node) => node >= 0 && !this.beyond(node));
    return shown.flatMap((node) => [node, this.x(node), this.y(node), this.radius(node)]);
  }

  /**
   * Returns the node whose rim is nearest to a point and within its reach, or -1.
   * @param {{ x: number, y: number, reach: number }} point
   * @param {number} smallest radius that counts
   */
  pick({ x, y, reach }, smallest) {
    let [found, least] = [-1, reach];
    for (let node = 0; node < this.figure.fills.length; node++) {
      const radius = this.radius(node);
      const gap = Math.sqrt((this.x(node) - x) ** 2 + (this.y(node) - y) ** 2) - radius;
      if (gap < least && radius >= smallest) [found, least] = [node, gap];
    }
    return found;
  }
}
