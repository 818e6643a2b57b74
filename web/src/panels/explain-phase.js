// One phase of a trace, as a card and as a picture.

import { scoreText } from "../state/objectives.js";
import { fill, h } from "../ui/dom.js";
import { fixed } from "../ui/text.js";
import { drawBars } from "./population-bars.js";

/** @import { Objective } from "../state/objectives.js" */
/** @import { Network } from "../types.js" */
/** @import { Picture } from "./genome-strip.js" */

/**
 * @typedef {object} TracedPane
 * @property {string} title
 * @property {number} score
 * @property {number[]} membership
 * @property {number[]} [genome]
 * @property {number[]} [identifiers]
 * @property {number[]} [origin]
 * @property {number[]} [marked]
 */

/**
 * @typedef {object} Phase One stage in the making of a child, as the engine tells it.
 * @property {string} kind
 * @property {string} title
 * @property {string} caption
 * @property {TracedPane[]} panes
 * @property {{ member: number, fitness: number, links: number, current: boolean, chosen: boolean }[]} [candidates]
 * @property {{ score: number, child: boolean, survives: boolean, followed: boolean }[]} [standings]
 */

const ORIGINS = ["From parent A", "From parent B"];

/**
 * Whether a phase's picture is coloured by parent: its arrows are not decoded yet.
 * @param {Phase} phase
 */
const showsOrigin = ({ panes }) => panes.length === 1 && Boolean(panes[0].origin && panes[0].genome);

/**
 * @param {TracedPane} pane
 * @param {Objective} objective
 * @returns {Picture}
 */
function pictureOf({ title, score, membership, genome, identifiers, marked }, objective) {
  return {
    title: `${title}, ${scoreText(objective, score)}`,
    label: title,
    membership: Int32Array.from(membership),
    genome: genome && Int32Array.from(genome),
    numbers: identifiers ?? membership,
    marked,
  };
}

/**
 * Returns what the canvas and the genome strip show of a phase.
 * @param {Phase[]} phases
 * @param {number} at
 * @param {number[]} spotlit if there are any, the other nodes are dimmed
 * @param {Objective} objective
 */
export function overlayOf(phases, at, spotlit, objective) {
  const phase = phases[at];
  const opacity = new Float32Array(phase.panes[0].membership.length).fill(spotlit.length ? 0 : 1);
  for (const node of spotlit) opacity[node] = 1;
  const panes = phase.panes.map((pane) => {
    const picture = { ...pictureOf(pane, objective), opacity };
    if (!pane.origin) return picture;
    const parents = phases[0].panes.map((parent) => pictureOf(parent, objective));
    const crossed = { ...picture, parents, from: pane.origin };
    if (!showsOrigin(phase)) return crossed;
    return { ...crossed, title: pane.title, membership: Int32Array.from(pane.origin), names: ORIGINS };
  });
  const colours = showsOrigin(phase) ? "Colours show which parent gave each gene." : "Each colour is a community.";
  const arrows = panes[0].genome ? " Each arrow is a gene, and hollow nodes are marginal." : "";
  const rings = panes.some(({ marked }) => marked?.length) ? " Rings mark the nodes in question." : "";
  return { owner: "explain", panes, legend: colours + arrows + rings };
}

/**
 * Returns the few nodes that a phase is about and their neighbours, where a large graph would hide them.
 * @param {Phase} phase
 * @param {Network} network
 */
export function closeUp({ panes: [{ marked = [] }] }, { names, offsets, targets }) {
  const [large, few] = [300, 30];
  if (names.length < large || marked.length > few) return [];
  return marked.flatMap((node) => [node, ...targets.subarray(offsets[node], offsets[node + 1])]);
}

/**
 * Fills a card with a phase's caption and its figures.
 * @param {HTMLElement} card
 * @param {Phase} phase
 * @param {string[]} names
 * @param {string[]} colours of the communities in the first pane
 */
export function describePhase(card, phase, names, colours) {
  // Scores, which have four places, stand out.
  const pieces = phase.caption.split(/(-?\d+\.\d{4})(?!\d)/).map((piece, i) => (i % 2 ? h("b", {}, piece) : piece));
  const origins = ORIGINS.map((label, i) => h("span", {}, swatch(colours[i]), label));
  fill(
    card,
    h("h3", { class: phase.kind === "move" ? "" : "unseen" }, phase.title),
    h("p", { class: "caption" }, pieces),
    showsOrigin(phase) && h("p", { class: "keys" }, origins),
    phase.candidates && candidateTable(phase, names, colours),
    phase.standings && standingsChart(phase.standings),
  );
}

/** @param {string} colour */
function swatch(colour) {
  const dot = h("span", { class: "dot" });
  dot.style.background = colour;
  return dot;
}

/**
 * @param {Phase} phase
 * @param {string[]} names
 * @param {string[]} colours
 */
function candidateTable({ candidates = [], panes }, names, colours) {
  const cells = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ texts) =>
    texts.map((text) => h(tag, { class: "number" }, text));
  const rows = candidates.map(({ member, links, fitness, current, chosen }) => {
    const name = [swatch(colours[panes[0].membership[member]]), current ? "Its own" : `With ${names[member]}`];
    const figures = [String(Number(fixed(links, 3))), fixed(links - fitness, 3), fixed(fitness, 3)];
    return h(
      "tr",
      { "aria-current": chosen && "true" },
      h("th", { scope: "row", title: names[member] }, name),
      cells("td", figures),
    );
  });
  return h("table", {}, h("tr", {}, h("th", {}, "Community"), cells("th", ["Links", "− Chance", "= f"])), rows);
}

/** @param {NonNullable<Phase["standings"]>} standings */
function standingsChart(standings) {
  const bars = h("div", { class: "bars", role: "img", "aria-label": "Parents and children, best first" });
  drawBars(
    bars,
    standings.map(({ score }) => score),
    (i) => {
      const { child, survives, followed } = standings[i];
      return followed ? "picked" : `${child ? "" : "parent"} ${survives ? "" : "out"}`;
    },
  );
  const keys = Object.entries({ "This child": "var(--warm)", Children: "var(--accent)", Parents: "var(--muted)" });
  const entries = keys.map(([label, colour]) => h("span", {}, swatch(colour), label));
  return h("div", { class: "stack tight" }, bars, h("p", { class: "keys" }, entries, "Faint: left out"));
}
