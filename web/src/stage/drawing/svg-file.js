// Writes marks as an SVG file, a group at a time.

import { toSvg } from "./marks.js";

/** @import { Group } from "./marks.js" */

/**
 * @param {AsyncIterable<Group>} groups
 * @param {number} width
 * @param {number} height
 */
export async function toSvgFile(groups, width, height) {
  const write = (/** @type {Group["marks"]} */ marks) =>
    new XMLSerializer().serializeToString(toSvg(marks, width, height));
  const parts = [write([]).replace(/\/>$/, ">")];
  for await (const { x, marks } of groups) {
    if (!marks.length) continue;
    const text = write(marks);
    parts.push(`<g transform="translate(${x})">`, text.slice(text.indexOf(">") + 1, text.lastIndexOf("<")), "</g>");
  }
  return new Blob([...parts, "</svg>"], { type: "image/svg+xml" });
}
