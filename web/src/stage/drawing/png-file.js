// Paints marks itself, since a content security policy may forbid loading their SVG as an image.

import { font, glowSteps } from "./marks.js";

/** @import { Group, Mark } from "./marks.js" */

/** A PNG has this many pixels to each of the SVG's, which is enough for print. */
const density = 2;
/** @type {Record<string, CanvasTextAlign>} */
const alignments = { start: "left", middle: "center", end: "right" };

/**
 * @param {AsyncIterable<Group>} groups
 * @param {number} width
 * @param {number} height
 * @returns {Promise<Blob>}
 */
export async function toPngFile(groups, width, height) {
  const canvas = new OffscreenCanvas(width * density, height * density);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.lineJoin = "round";
  for await (const { x, marks } of groups) {
    context.setTransform(density, 0, 0, density, density * x, 0);
    for (const mark of marks) paint(context, mark);
    // A canvas only records its commands until its pixels are wanted, and would then do all in one task.
    (await createImageBitmap(canvas, 0, 0, 1, 1)).close();
  }
  return canvas.convertToBlob();
}

/** @type {(context: OffscreenCanvasRenderingContext2D, mark: Mark) => void} */
function paint(context, mark) {
  const { tag, fill, stroke, opacity = 1 } = mark;
  context.globalAlpha = opacity;
  context.fillStyle = tag === "glow" ? gradientOf(context, mark) : fill;
  if (stroke) {
    Object.assign(context, { strokeStyle: stroke, lineWidth: mark["stroke-width"] });
    context.setLineDash(mark["stroke-dasharray"] ?? []);
  }
  if (tag === "text") return write(context, mark);
  const path = new Path2D(mark.d);
  if (mark.r) path.arc(mark.cx, mark.cy, mark.r, 0, 2 * Math.PI);
  if (tag === "rect") path.rect(mark.x, mark.y, mark.width, mark.height);
  if (stroke && mark["paint-order"]) context.stroke(path);
  if (fill !== "none") context.fill(path);
  if (stroke && !mark["paint-order"]) context.stroke(path);
}

/** @type {(context: OffscreenCanvasRenderingContext2D, mark: Mark) => void} */
function write(context, { text = "", x, y, stroke, upwards, ...mark }) {
  context.save();
  context.translate(x, y);
  if (upwards) context.rotate(-Math.PI / 2);
  context.font = `${mark["font-size"]}px ${font}`;
  context.textAlign = alignments[mark["text-anchor"] ?? "start"];
  if (stroke) context.strokeText(text, 0, 0);
  context.fillText(text, 0, 0);
  context.restore();
}

/** @type {(context: OffscreenCanvasRenderingContext2D, mark: Mark) => CanvasGradient} */
function gradientOf(context, { cx, cy, r, fill }) {
  const gradient = context.createRadialGradient(cx, cy, 0, cx, cy, r);
  for (const [i, opacity] of glowSteps.entries()) {
    const alpha = Math.round(255 * opacity).toString(16);
    gradient.addColorStop(i / (glowSteps.length - 1), fill + alpha.padStart(2, "0"));
  }
  return gradient;
}
