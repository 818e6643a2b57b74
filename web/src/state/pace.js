/** @import { Frame, Network } from "../types.js" */

/** @typedef {"slow" | "normal" | "max"} Speed */

/** @type {[Speed, string][]} */
export const speeds = [
  ["slow", "Slow"],
  ["normal", "Normal"],
  ["max", "As fast as possible"],
];

/**
 * Returns the speed of a run for which none was chosen: a small graph is there
 * to be watched, a large one to be solved.
 * @param {Network | null} network
 * @returns {Speed}
 */
export function usualSpeed(network) {
  return network && network.names.length > 300 ? "max" : "normal";
}

/** Says how long to stay on each generation: long on the first ones that bring news, briefly on the rest. */
export class Pace {
  #news = 0;
  #quality = Number.NaN;

  /**
   * @param {Frame[]} frames what is on screen
   * @param {Speed} speed
   * @returns {number} milliseconds
   */
  linger(frames, speed) {
    const quality = frames.reduce((sum, frame) => sum + frame.qualities[0] + (frame.front?.length ?? 0), 0);
    const changed = !(Math.abs(quality - this.#quality) < 1e-12);
    this.#quality = quality;
    if (speed === "max") return 0;
    if (speed === "slow") return changed && frames[0].generation > 0 ? 1500 : 400;
    return changed ? Math.max(80, 900 * 0.91 ** this.#news++) : 20;
  }
}

/** @param {number} milliseconds */
export function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
