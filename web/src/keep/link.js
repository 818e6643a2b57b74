// A link's fragment holds the element's attributes, and a version: #v=1&sample=karate&method=gals&autoplay

import { attributes, describe as describeRun, formatPairs } from "../widget/attributes.js";

/** @import { Widget } from "../widget/widget.js" */

const VERSION = "1";

/**
 * Reads a fragment. One without a version, as people write them, is taken as version 1.
 * @param {string} hash with its "#", or empty
 * @returns {{ values: Map<string, string>, problem?: string }}
 */
export function parseLink(hash) {
  const { v = VERSION, ...given } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  const values = new Map(Object.entries(given).filter(([name]) => attributes.includes(name)));
  // An attribute is on when it is there at all, but nobody who writes autoplay=false means that.
  if (/^(0|false|no|off)$/.test(values.get("autoplay") ?? "")) values.delete("autoplay");
  if (v !== VERSION) {
    return {
      values,
      problem: `This link has version "${v}" and this Larkspur reads ${VERSION}, so it may look different`,
    };
  }
  const unknown = Object.keys(given).filter((name) => !attributes.includes(name));
  return {
    values,
    problem: unknown.length ? `The link's "${unknown.join('", "')}" is no setting, and was left out` : "",
  };
}

/**
 * Writes the fragment that parseLink reads.
 * @param {Map<string, string>} values
 */
export function formatLink(values) {
  const query = new URLSearchParams([["v", VERSION], ...values]);
  return `#${query}`.replace(/=(?=&|$)/g, "");
}

/**
 * Returns those of the named attributes that an element has.
 * @param {Element} element
 * @param {string[]} names
 * @returns {[string, string][]}
 */
export function attributesOf(element, names) {
  return names.filter((name) => element.hasAttribute(name)).map((name) => [name, element.getAttribute(name) ?? ""]);
}

/**
 * Returns the attributes that would repeat a widget's run. They name its graph only where that has an address.
 * @param {Widget} widget
 */
export function runAttributes(widget) {
  const { source, truth } = widget.state;
  const values = describeRun(widget);
  const read = source?.kind === "src" && formatPairs(source.choices ?? {});
  if (read) values.set("read", read);
  if (truth) values.set("truth", truth);
  return values;
}

/**
 * Returns a file as the graph attribute holds it: gzipped, then in base64url.
 * @param {Uint8Array<ArrayBuffer>} file
 */
export async function packGraph(file) {
  const packed = new Response(new Blob([file]).stream().pipeThrough(new CompressionStream("gzip")));
  const text = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Returns the file that the graph attribute holds. It stays gzipped: the reader unpacks it, within its size limit.
 * @param {string} text
 * @returns {Promise<Uint8Array>}
 */
export async function unpackGraph(text) {
  try {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    if (binary.startsWith("\x1f\x8b")) return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  } catch {}
  throw new Error("the graph in the link is damaged; the link may have been cut short");
}
