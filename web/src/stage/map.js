// The map: a figure with one disc for each community.

import { noGenome } from "./figure.js";
import { noSlices } from "./paint.js";

/** @import { Colouring } from "./colouring.js" */
/** @import { Figure } from "./figure.js" */

/** The map draws this many of the strongest links between communities. */
const mostLinks = 400;

/**
 * Puts a disc at the centre of each community, with an area in proportion to its size.
 * @param {Figure} figure of the nodes
 * @param {Colouring} colouring
 * @param {number[]} palette
 * @param {(community: number) => string} name
 * @returns {Figure}
 */
export function mapOf(figure, { sizes, slots, membersOf }, palette, name) {
  const count = sizes.length;
  const positions = new Float32Array(2 * count);
  const fills = new Uint32Array(count);
  for (let community = 0; community < count; community++) {
    for (const node of membersOf(community)) {
      positions[2 * community] += figure.positions[2 * node] / sizes[community];
      positions[2 * community + 1] += figure.positions[2 * node + 1] / sizes[community];
      fills[community] = Math.max(fills[community], (figure.fills[node] & 0xff000000) >>> 0);
    }
    fills[community] |= palette[slots[community]];
  }
  const membership = Int32Array.from(sizes.keys());
  const shape = {
    radii: Float32Array.from(sizes, (size) => 0.42 * Math.sqrt(size)),
    order: membership.toSorted((a, b) => sizes[b] - sizes[a]),
    ...strongestLinks(figure, count),
  };
  const paint = { membership, fills, genome: noGenome, marks: new Uint8Array(count), ...noSlices, title: figure.title };
  return { ...paint, shape, positions, name, directed: false, regions: false, map: true };
}

/**
 * @param {Figure} figure
 * @param {number} count of communities
 */
function strongestLinks({ shape: { edges, widths }, membership }, count) {
  /** @type {Map<number, number>} */
  const strengths = new Map();
  for (let k = 0; k < Math.min(widths.length, 100_000); k++) {
    const [a, b] = [membership[edges[2 * k]], membership[edges[2 * k + 1]]];
    const pair = Math.min(a, b) * count + Math.max(a, b);
    const weight = widths[k] * Math.abs(widths[k]);
    if (a !== b && a < count && b < count) strengths.set(pair, (strengths.get(pair) ?? 0) + weight);
  }
  const links = [...strengths]
    .filter(([, sum]) => sum)
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]))
    .slice(0, mostLinks);
  return {
    edges: Int32Array.from(links.flatMap(([pair]) => [Math.floor(pair / count), pair % count])),
    widths: Float32Array.from(links, ([, sum]) => Math.sign(sum) * (0.1 + 12 * Math.abs(sum / links[0][1]) ** 0.9)),
  };
}
