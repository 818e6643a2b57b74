// A drawing is a flat list of marks, which become an SVG element or a file.

import { uniqueId } from "../../ui/dom.js";
import { cssColour } from "../theme.js";

/**
 * @typedef {{ tag: "path" | "circle" | "rect" | "text" | "glow", text?: string, [attribute: string]: any }} Mark
 *   An SVG element. A shape's text is its tooltip. A glow is a circle that fades from its centre, and
 *   text that has `upwards` is turned to the left.
 */

/** @typedef {{ x: number, marks: Mark[] }} Group Marks that are moved to the right by x. */

const batchSize = 2000;
export const font = "Inter, system-ui, Helvetica, Arial, sans-serif";
/** A glow's opacity at even steps from its centre to its rim. */
export const glowSteps = [1, 0.84, 0.5, 0.16, 0];

/** @param {number} value */
export const round = (value) => Math.round(10 * value) / 10;

/**
 * Yields a list in parts, each of which can be drawn without holding up the page.
 * @param {number[]} items
 */
export function* inBatches(items) {
  for (let i = 0; i < items.length; i += batchSize) yield items.slice(i, i + batchSize);
}

/** Joins shapes that look alike into few paths. */
export class Paths {
  /** @type {Map<number, string[]>} */
  #pieces = new Map();

  /** @param {number} style any number that stands for a look @param {string} d */
  add(style, d) {
    const pieces = this.#pieces.get(style);
    if (pieces) pieces.push(d);
    else this.#pieces.set(style, [d]);
  }

  /**
   * @param {(style: number) => object} attributes
   * @param {number} [most] pieces in a path. Translucent pieces darken each other only across paths.
   */
  marks(attributes, most = 2000) {
    const /** @type {Mark[]} */ marks = [];
    for (const [style, pieces] of this.#pieces) {
      const look = attributes(style);
      for (let i = 0; i < pieces.length; i += most)
        marks.push({ tag: "path", d: pieces.slice(i, i + most).join(""), ...look });
    }
    return marks;
  }
}

/**
 * Draws a line of text whose middle is at the height y.
 * @type {(text: string, x: number, y: number, size: number, colour: number) => Mark}
 */
export function drawText(text, x, y, size, colour) {
  return {
    tag: "text",
    text,
    x: round(x),
    y: round(y + 0.35 * size),
    "font-size": round(size),
    fill: cssColour(colour),
  };
}

/** @type {(x: number, y: number, width: number, height: number, fill: string) => Mark} */
export const drawBox = (x, y, width, height, fill) => ({ tag: "path", d: boxPath(x, y, width, height), fill });

/** @type {(x: number, y: number, width: number, height: number) => string} */
export const boxPath = (x, y, width, height) =>
  `M${round(x)} ${round(y)}H${round(x + width)}V${round(y + height)}H${round(x)}z`;

/** @type {(tag: string, attributes?: object) => SVGElement} */
function make(tag, attributes = {}) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/**
 * Makes an SVG element.
 * @param {Mark[]} marks
 * @param {number} width
 * @param {number} height
 */
export function toSvg(marks, width, height) {
  const viewBox = `0 0 ${width} ${height}`;
  const svg = make("svg", { width, height, viewBox, "font-family": font, "stroke-linejoin": "round" });
  const /** @type {Map<string, string>} */ gradients = new Map();
  for (const mark of marks) {
    if (mark.tag !== "glow") {
      svg.append(elementOf(mark));
      continue;
    }
    const { cx, cy, r, fill, opacity } = mark;
    if (!gradients.has(fill)) gradients.set(fill, svg.appendChild(gradientOf(fill)).id);
    svg.append(
      make("ellipse", { cx, cy, rx: r, ry: r, fill: `url(#${gradients.get(fill)})`, "fill-opacity": opacity }),
    );
  }
  return svg;
}

/** @param {string} colour */
function gradientOf(colour) {
  const gradient = make("radialGradient", { id: uniqueId() });
  for (const [i, opacity] of glowSteps.entries()) {
    gradient.append(
      make("stop", { offset: i / (glowSteps.length - 1), "stop-color": colour, "stop-opacity": opacity }),
    );
  }
  return gradient;
}

/** @param {Mark} mark */
function elementOf({ tag, text, upwards, ...attributes }) {
  const element = make(tag, attributes);
  if (upwards) element.setAttribute("transform", `rotate(-90 ${attributes.x} ${attributes.y})`);
  // XML has no way to write control characters or halves of surrogate pairs.
  const legal = text?.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
  if (legal) (tag === "text" ? element : element.appendChild(make("title"))).textContent = legal;
  return element;
}
