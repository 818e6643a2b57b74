import { fill, h } from "./dom.js";

/**
 * Draws a chart with uPlot. If that fails, from its loading on, the chart's area says so and all else goes on.
 * @param {HTMLElement} area
 * @param {(library: typeof import("uplot")) => void} draw
 */
export async function withUPlot(area, draw) {
  try {
    draw((await import("uplot")).default);
  } catch (error) {
    fill(area, h("p", { class: "muted" }, `This chart cannot be drawn: ${/** @type {Error} */ (error).message}`));
  }
}
