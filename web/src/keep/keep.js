/** @import { Widget } from "../widget/widget.js" */

/**
 * Gives the element of a page its attributes from the address.
 * @param {Widget} widget
 */
export function keepPage({ element }) {
  for (const [name, value] of new URLSearchParams(location.hash.slice(1) || "sample=karate&autoplay")) {
    element.setAttribute(name, value);
  }
}

/**
 * Returns the file that the graph attribute holds.
 * @param {string} text
 * @returns {Promise<Uint8Array>}
 */
export async function unpackGraph(text) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
