import { h } from "../ui/dom.js";

/** @import { Stage } from "../stage/stage.js" */
/** @import { Frame } from "../types.js" */

/**
 * Draws the individuals that a frame brings as small pictures, which grow alike as the population converges.
 * @param {HTMLElement} box
 * @param {Frame} frame
 * @param {Stage | null} stage
 * @param {number} picked a rank, or -1
 */
export function drawPictures(box, { pictured = [], population, membership }, stage, picked) {
  const nodes = membership.length;
  const pictures = pictured.map((rank, i) => {
    const partition = population?.subarray(i * nodes, (i + 1) * nodes);
    return h("span", { class: rank === picked ? "picked" : "" }, partition && stage?.thumbnail(partition));
  });
  box.replaceChildren(...pictures);
}
