// The picture as an SVG or PNG file.

import { Camera } from "../camera.js";
import { clamp } from "../figure.js";
import { framingOf } from "../framing.js";
import { shorten, textWidth } from "../labels.js";
import { Projection } from "../projection.js";
import { cssColour } from "../theme.js";
import { drawBox, drawText } from "./marks.js";
import { drawMatrix } from "./matrix.js";
import { drawLabels, drawNetwork } from "./network.js";
import { toPngFile } from "./png-file.js";
import { toSvgFile } from "./svg-file.js";

/** @import { Figure } from "../figure.js" */
/** @import { Theme } from "../theme.js" */
/** @import { Group, Mark } from "./marks.js" */

/** @typedef {{ name: string, size: number, colour: string }} LegendRow */

const legendRows = 24;
const rowHeight = 26;
const paneHeight = 840;
const keyHeight = 20;
/** In milliseconds. */
const longestTask = 40;

/**
 * Draws figures side by side, each with its title and legend, over the key.
 * @param {"png" | "svg"} format
 * @param {Figure[]} figures
 * @param {{ legends: LegendRow[][], key: string[] }} captions of each figure, the largest community first; and
 *   sentences on what the picture shows
 * @param {Theme} theme
 * @returns {Promise<Blob>}
 */
export async function exportPicture(format, figures, { legends, key }, theme) {
  const box = { x: 0, y: 0, width: paneHeight, height: paneHeight };
  const [bounds] = framingOf(figures[0], box, 0);
  box.width = Math.round(paneHeight * clamp(bounds.width / bounds.height, figures[0].matrix ? 1 : 0.8, 2));
  const camera = new Camera();
  camera.follow(...framingOf(figures[0], box, 0));
  const limits = { edges: format === "png" ? 60_000 : Infinity, nodes: 200_000, arrows: 200_000, named: true };

  const sides = figures.map((_, pane) => drawLegend(legends[pane] ?? [], box.width + 12, theme));
  const width = sides.reduce((sum, side) => sum + box.width + side.width, 0);
  const height = paneHeight + (key.length ? keyHeight * (key.length + 0.5) : 0);

  function* groups() {
    const sentences = key.map((text, row) => drawText(text, 28, paneHeight + keyHeight * row + 4, 14, theme.ink));
    yield { x: 0, marks: [drawBox(0, 0, width, height, cssColour(theme.background)), ...sentences] };
    let x = 0;
    for (const [pane, figure] of figures.entries()) {
      const view = new Projection(figure, camera.shot, box);
      for (const marks of figure.matrix ? [drawMatrix(view, theme, 2)] : drawNetwork(view, theme, limits))
        yield { x, marks };
      const title = figure.title ? [drawText(figure.title, 28, 24, 18, theme.ink)] : [];
      yield { x, marks: [...(figure.matrix ? [] : drawLabels(view, theme)), ...title, ...sides[pane].marks] };
      x += box.width + sides[pane].width;
    }
  }
  return (format === "png" ? toPngFile : toSvgFile)(withPauses(groups()), width, height);
}

/**
 * Lets the page answer its user between groups, whenever they have taken a while.
 * @param {Iterable<Group>} groups
 */
async function* withPauses(groups) {
  let since = performance.now();
  for (const group of groups) {
    yield group;
    if (performance.now() - since < longestTask) continue;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  }
}

/**
 * @param {LegendRow[]} rows
 * @param {number} x
 * @param {Theme} theme
 */
function drawLegend(rows, x, { ink }) {
  const lines = rows.slice(0, legendRows).map(({ name, size }) => `${shorten(name)} (${size})`);
  if (rows.length > legendRows) lines.push(`and ${rows.length - legendRows} more`);
  /** @type {Mark[]} */
  const marks = lines.flatMap((line, row) => {
    const y = 60 + row * rowHeight;
    const swatch = /** @type {Mark} */ ({ tag: "circle", cx: x + 7, cy: y, r: 7, fill: rows[row].colour });
    return [...(row < legendRows ? [swatch] : []), drawText(line, x + 22, y, 15, ink)];
  });
  return { marks, width: lines.length ? Math.ceil(62 + 15 * Math.max(...lines.map(textWidth))) : 0 };
}
