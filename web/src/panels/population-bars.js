import { h } from "../ui/dom.js";

/**
 * Draws scores, which come best first, as bars from full height down to a stub.
 * @param {HTMLElement} box
 * @param {number[]} qualities
 * @param {(index: number) => string} classOf
 */
export function drawBars(box, qualities, classOf) {
  if (box.querySelectorAll("i").length !== qualities.length) box.replaceChildren(...qualities.map(() => h("i")));
  const [best] = qualities;
  // Differences too small to print are not blown up to the full height.
  const range = Math.max(Math.abs(best - qualities[qualities.length - 1]), 1e-4);
  for (const [i, quality] of qualities.entries()) {
    const bar = /** @type {HTMLElement} */ (box.children[i]);
    bar.className = classOf(i);
    bar.style.height = `${100 - (80 * Math.abs(best - quality)) / range}%`;
  }
}
