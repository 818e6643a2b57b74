// An alluvial diagram: partitions of the same nodes as rows of blocks, joined by the nodes that they share.

import css from "./alluvial.css";
import { layOutAlluvial, mainPartners } from "./alluvial-layout.js";
import { h } from "./dom.js";
import { count } from "./text.js";

/** @import { Block, Ribbon } from "./alluvial-layout.js" */

export { css };

/**
 * @typedef {object} Partition
 * @property {string} title
 * @property {ArrayLike<number>} membership -1 for a node that has no community.
 * @property {string[]} [names] By community; it may have holes.
 * @property {string[]} [colours] By community. Without them a block has the colour of the one that it overlaps most.
 * @property {boolean} [current] Marks the row out.
 */

/** Between two rows only the widest so many ribbons are drawn. */
const MOST_RIBBONS = 400;
/** A narrower block has no room for its name. */
const NARROWEST_NAMED = 0.06;

/**
 * @param {Partition[]} partitions
 * @param {{ label: string }} options what the diagram shows, for those who cannot see it
 */
export function alluvial(partitions, { label }) {
  const { rows, ribbons } = layOutAlluvial(partitions.map(({ membership }) => membership));
  const coloured = partitions.findIndex(({ colours }) => colours?.length);
  const source = Math.max(coloured, 0);
  const colours = colourBlocks(partitions, rows, ribbons, source);
  const names = new Map(rows.flatMap((row, i) => row.map((block) => [block, nameOf(block, partitions[i])])));

  /** @param {Block} block */
  const drawBlock = (block) => {
    const { short, long } = /** @type {Name} */ (names.get(block));
    const attributes = {
      class: block.communities.length > 1 && "several",
      title: `${long}: ${count(block.nodes, "node")}`,
    };
    const element = h("span", attributes, block.width >= NARROWEST_NAMED && short);
    Object.assign(element.style, { left: `${100 * block.start}%`, width: `${100 * block.width}%` });
    element.style.setProperty("--colour", colours.get(block) ?? null);
    return element;
  };
  /** @param {number} i */
  const drawRibbons = (i) =>
    ribbonPicture(ribbons[i], ({ upper, lower, nodes }) => ({
      colour: colours.get(i < source ? lower : upper),
      title: `${names.get(upper)?.long} → ${names.get(lower)?.long}: ${count(nodes, "node")}`,
    }));

  const parts = partitions.flatMap(({ title, current }, i) => [
    h("span", { class: current ? "title current" : "title" }, title),
    h("div", { class: "blocks" }, rows[i].map(drawBlock)),
    i < ribbons.length && drawRibbons(i),
  ]);
  const changes = ribbons.map((links, i) => describe(links, partitions[i].title, partitions[i + 1].title));
  return h("div", { class: "alluvial", role: "img", "aria-label": [`${label}.`, ...changes].join(" ") }, parts);
}

/** @typedef {{ short: string, long: string }} Name */

/**
 * @param {Block} block
 * @param {Partition} partition
 * @returns {Name}
 */
function nameOf({ communities }, { names }) {
  const [first] = communities;
  if (communities.length > 1)
    return { short: "", long: count(communities.length, "small community", "small communities") };
  if (first < 0) return { short: "none", long: "In none" };
  return { short: names?.[first] || String(first), long: names?.[first] || `Community ${first}` };
}

/**
 * Colours spread from the source row to those that have none.
 * @param {Partition[]} partitions
 * @param {Block[][]} rows
 * @param {Ribbon[][]} ribbons
 * @param {number} source
 */
function colourBlocks(partitions, rows, ribbons, source) {
  /** @type {Map<Block | undefined, string | undefined>} */
  const colours = new Map();
  const outwards = [...rows.keys()].sort((a, b) => Math.abs(a - source) - Math.abs(b - source));
  for (const i of outwards) {
    const partners = i > source ? mainPartners(ribbons[i - 1], "lower") : mainPartners(ribbons[i] ?? [], "upper");
    for (const block of rows[i]) {
      const [first, second] = block.communities;
      const own = second === undefined ? partitions[i].colours?.[first] : undefined;
      if (first >= 0) colours.set(block, own ?? colours.get(partners.get(block)));
    }
  }
  return colours;
}

/**
 * @param {Ribbon[]} ribbons
 * @param {(ribbon: Ribbon) => { colour?: string, title: string }} look
 */
function ribbonPicture(ribbons, look) {
  const make = (/** @type {string} */ tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const picture = make("svg");
  picture.setAttribute("viewBox", "0 0 1 1");
  picture.setAttribute("preserveAspectRatio", "none");
  for (const ribbon of [...ribbons].sort((a, b) => b.nodes - a.nodes).slice(0, MOST_RIBBONS)) {
    const { top, bottom, width } = ribbon;
    const [a, b, c, d] = [top, bottom, bottom + width, top + width].map((x) => x.toFixed(5));
    const { colour, title } = look(ribbon);
    const path = picture.appendChild(make("path"));
    path.setAttribute("d", `M${a} 0C${a} .5 ${b} .5 ${b} 1H${c}C${c} .5 ${d} .5 ${d} 0Z`);
    path.style.setProperty("--colour", colour ?? null);
    path.appendChild(make("title")).textContent = title;
  }
  return picture;
}

/**
 * Says in words what the ribbons between two rows show.
 * @param {Ribbon[]} ribbons
 * @param {string} from
 * @param {string} to
 */
function describe(ribbons, from, to) {
  const partners = mainPartners(ribbons, "upper");
  const apart = ribbons.filter(({ upper, lower }) => partners.get(upper) !== lower);
  const split = new Set(apart.map(({ upper }) => upper)).size;
  const nodes = apart.reduce((sum, ribbon) => sum + ribbon.nodes, 0);
  const splits = count(split, "block splits", "blocks split");
  return `From ${from} to ${to}, ${split ? `${splits}, and ${count(nodes, "node leaves", "nodes leave")} the main part` : "no block splits"}.`;
}
