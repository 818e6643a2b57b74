// The figures of a community that fit the kind of network.

import { count, fixed } from "../ui/text.js";

/** @import { Network } from "../types.js" */
/** @import { Community } from "./communities.js" */

/**
 * @typedef {object} Column
 * @property {string} label
 * @property {string} sort The worker's name for its order.
 * @property {(community: Community) => string} text
 * @property {string} [help]
 */

const whole = (/** @type {number} */ n) => n.toLocaleString("en");
const weight = (/** @type {number} */ x) => x.toLocaleString("en", { maximumFractionDigits: 2 }).replace("-", "−");

/** @type {Record<string, Column>} */
const COLUMNS = {
  size: { label: "Size", sort: "size", text: ({ size }) => whole(size) },
  density: {
    label: "Density",
    sort: "density",
    text: ({ density }) => fixed(density, 3),
    help: "Density is the share of its possible edges that are there.",
  },
  conductance: {
    label: "Conductance",
    sort: "conductance",
    text: ({ conductance }) => fixed(conductance, 3),
    help: "Conductance is the share of its edge weight that leads outside; lower is better separated.",
  },
  negative: {
    label: "Negative",
    sort: "negative",
    text: ({ negative = 0 }) => weight(negative),
    help: "Negative is the weight of the negative edges inside it; nearer to 0 is less conflict.",
  },
  modes: {
    label: "By mode",
    sort: "secondMode",
    text: ({ size, secondMode = 0 }) => `${whole(size - secondMode)} + ${whole(secondMode)}`,
    help: "By mode counts its two kinds of node: circles, then squares.",
  },
  direction: {
    label: "In / out",
    sort: "incoming",
    text: ({ outer, incoming = 0 }) => `${whole(incoming)} / ${whole(outer - incoming)}`,
    help: "In / out counts the edges that lead into it and out of it.",
  },
};

/**
 * Returns the table's three columns of figures.
 * @param {Network | null} network
 */
export function columnsFor(network) {
  const { size, density, conductance, negative, modes, direction } = COLUMNS;
  const last = network?.info.negative ? negative : network?.modes ? modes : network?.outgoing ? direction : conductance;
  return [size, density, last];
}

/**
 * Tells in sentences what the columns have no room for.
 * @param {Community} community
 * @param {Network | null} network
 */
export function factsOf(community, network) {
  const { size, inner, outer, conductance, modularity, incoming = 0, secondMode = 0 } = community;
  const { positive = 0, negative = 0 } = community;
  const crossing = network?.outgoing
    ? `${whole(incoming)} leading in, ${whole(outer - incoming)} leading out`
    : `${count(outer, "edge")} out`;
  return [
    network?.modes && `${count(size - secondMode, "member")} of the first mode, ${whole(secondMode)} of the second.`,
    `${count(inner, "edge")} inside, ${crossing}.`,
    network?.info.negative && `Its positive edges weigh ${weight(positive)}, its negative ones ${weight(negative)}.`,
    !columnsFor(network).includes(COLUMNS.conductance) && `Its conductance is ${fixed(conductance, 3)}.`,
    `It adds ${fixed(modularity)} to Q.`,
  ]
    .filter(Boolean)
    .join(" ");
}
