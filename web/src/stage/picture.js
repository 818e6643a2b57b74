// The still picture: on the page where there is no canvas, and as an SVG or PNG file.

import { drawFigures, drawText } from "./drawing.js";
import { boundsOf } from "./figure.js";
import { shorten, textWidth } from "./labels.js";
import { cssColour } from "./theme.js";

/** @import { Mark } from "./drawing.js" */
/** @import { Figure } from "./figure.js" */
/** @import { Theme } from "./theme.js" */

/** @typedef {{ name: string, size: number, colour: string }} LegendRow */

const font = "Inter, system-ui, Helvetica, Arial, sans-serif";
const legendRows = 24;
const rowHeight = 26;
/** A PNG has this many pixels to each of the SVG's, which is enough for print. */
const pngDensity = 2;

/**
 * Makes an SVG element. A circle's text becomes its tooltip.
 * @param {Mark[]} marks
 * @param {number} width
 * @param {number} height
 */
export function toSvg(marks, width, height) {
  /** @type {(tag: string, attributes?: object) => SVGElement} */
  const make = (tag, attributes = {}) => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  };
  const viewBox = `0 0 ${width} ${height}`;
  const svg = make("svg", { width, height, viewBox, "font-family": font, "stroke-linejoin": "round" });
  for (const { tag, text, ...attributes } of marks) {
    const element = svg.appendChild(make(tag, attributes));
    // XML has no way to write control characters or halves of surrogate pairs.
    const legal = text?.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
    if (legal) (tag === "text" ? element : element.appendChild(make("title"))).textContent = legal;
  }
  return svg;
}

/**
 * Draws figures side by side, each with its title and legend.
 * @param {"png" | "svg"} format
 * @param {Figure[]} figures
 * @param {LegendRow[][]} legends of each figure, the largest community first
 * @param {Theme} theme
 * @returns {Promise<Blob>}
 */
export async function exportPicture(format, figures, legends, theme) {
  const bounds = boundsOf(figures[0].positions, figures[0].shape.radii);
  const height = 840;
  const paneWidth = Math.round(height * Math.min(Math.max(bounds.width / bounds.height, 0.6), 2));
  let width = 0;
  const /** @type {Mark[]} */ captions = [];
  const boxes = figures.map(({ title }, pane) => {
    const x = width;
    const legend = drawLegend(legends[pane] ?? [], x + paneWidth + 12, theme);
    captions.push(drawText(title, x + 28, 24, 18, theme.ink), ...legend.marks);
    width += paneWidth + legend.width;
    return { x, y: 20, width: paneWidth, height: height - 30 };
  });
  /** @type {Mark[]} */
  const marks = [
    { tag: "path", d: `M0 0H${width}V${height}H0z`, fill: cssColour(theme.background) },
    ...drawFigures(figures, boxes, theme, { edges: format === "png" ? 60_000 : Infinity, nodes: 200_000 }),
    ...captions.filter((mark) => mark.text !== ""),
  ];
  if (format === "png") return toPng(marks, width, height);
  return new Blob([new XMLSerializer().serializeToString(toSvg(marks, width, height))], { type: "image/svg+xml" });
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

/**
 * Paints the marks itself, since a content security policy may forbid loading the SVG as an image.
 * @param {Mark[]} marks
 * @param {number} width
 * @param {number} height
 * @returns {Promise<Blob>}
 */
function toPng(marks, width, height) {
  const canvas = new OffscreenCanvas(width * pngDensity, height * pngDensity);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(pngDensity, pngDensity);
  context.lineJoin = "round";
  for (const { tag, text = "", x, y, fill, stroke, opacity = 1, ...mark } of marks) {
    Object.assign(context, {
      globalAlpha: opacity,
      fillStyle: fill,
      strokeStyle: stroke,
      lineWidth: mark["stroke-width"],
    });
    if (tag === "text") {
      context.font = `${mark["font-size"]}px ${font}`;
      context.textAlign = mark["text-anchor"] ? "center" : "left";
      if (stroke) context.strokeText(text, x, y);
      context.fillText(text, x, y);
      continue;
    }
    const path = new Path2D(mark.d);
    if (tag === "circle") path.arc(mark.cx, mark.cy, mark.r, 0, 2 * Math.PI);
    if (fill !== "none") context.fill(path);
    if (stroke) context.stroke(path);
  }
  return canvas.convertToBlob();
}
