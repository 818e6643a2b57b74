// The page's words for the engine's objectives.

import { capitalised, fixed } from "../ui/text.js";

/** @import { Catalog, Network, Settings } from "../types.js" */

/**
 * @typedef {object} Objective
 * @property {string} figure The name of its score, in lower case.
 * @property {string} unit Empty where it has none.
 * @property {boolean} minimise Whether a lower score is better.
 * @property {string} symbol What stands before the equals sign.
 * @property {number} places
 */

/** Each one's aim is what a person who chooses it wants. */
export const wordings = {
  modularity: { aim: "The highest modularity", symbol: "Q", places: 4 },
  auto: { aim: "The best-supported groups (auto)", symbol: "saving", places: 1 },
  flow: { aim: "Small groups that hold a flow (flow)", symbol: "L", places: 4 },
  cpm: { aim: "Groups of a least density (cpm)", symbol: "CPM", places: 2, unit: "edge weight" },
};

/**
 * Returns the objective whose score a run reports. A signed network has no saving, so there "auto" reports Q.
 * @param {{ catalog: Catalog | null, settings: Settings, network: Network | null }} run
 * @returns {Objective}
 */
export function objectiveOf({ catalog, settings: { objective = "modularity" }, network }) {
  const scored = objective === "auto" && network?.info.negative ? "modularity" : objective;
  const row = catalog?.objectives.find(({ name }) => name === scored);
  return { figure: scored, unit: "", minimise: false, ...row, ...wordings[scored] };
}

/**
 * Returns "Modularity" or "Code length (bits)".
 * @param {Objective} objective
 */
export function axisOf({ figure, unit }) {
  return capitalised(figure) + (unit && ` (${unit})`);
}

/**
 * Returns "Q = 0.4198" or "L = 4.3118 bits".
 * @param {Objective} objective
 * @param {number} score
 */
export function scoreText({ symbol, unit, places }, score) {
  return `${symbol} = ${fixed(score, places)}${unit === "bits" ? " bits" : ""}`;
}
