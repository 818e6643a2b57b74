// Settings that come with a graph and leave with it: those of a saved run, of the opening run, and the page's default.
// They lie over those that were asked for, and nobody has chosen them.

import { settingNames } from "./names.js";
import { isOwn } from "./state.js";

/** @import { Result, Settings } from "../types.js" */
/** @import { Source, State } from "./state.js" */

/** The settings that say nothing of what is looked for, or by which method. */
const neutral = ["seed", "generations", "time", "threads", "chance"];

/**
 * Returns the preset of a graph that is about to come on screen.
 * @param {State} state
 * @param {Source} source
 * @returns {State["preset"]}
 */
export function presetFor({ page, wanted, preset, source: former }, source) {
  const sameFile = source.bytes !== undefined && source.bytes === former?.bytes;
  if (sameFile || (!former && !isOwn(source))) return preset;
  const chosen = Object.keys(wanted).filter((name) => wanted[name] !== undefined && !neutral.includes(name));
  return page === "hosted" && isOwn(source) && chosen.every((name) => name === "options") ? { objective: "auto" } : {};
}

/**
 * Returns the preset that repeats a run, whatever else was asked for.
 * @param {Settings} [settings]
 * @param {Result} [result]
 * @returns {State["preset"]}
 */
export function presetOf(settings, result) {
  const { method, seed, options, objective = "modularity", resolution, density } = result ?? {};
  const own = objective === "modularity" ? { resolution } : { objective, density };
  return {
    ...Object.fromEntries(settingNames.map((name) => [name, undefined])),
    method,
    seed,
    options,
    ...own,
    ...settings,
  };
}

/**
 * Returns the state's settings once some are asked for, which are then no longer preset.
 * @param {State} state
 * @param {Record<string, unknown>} changes
 */
export function withWanted({ wanted, preset }, changes) {
  // A number of generations that suits one search would cut another short.
  const otherSearch = "objective" in changes || ("method" in changes && changes.method !== preset.method);
  const stays = (/** @type {string} */ name) => !(name in changes || (otherSearch && name === "generations"));
  return { wanted: { ...wanted, ...changes }, preset: only(preset, stays) };
}

/**
 * Returns the part of a preset that goes with any method and objective.
 * @param {State["preset"]} preset
 */
export const neutralPart = (preset) => only(preset, (name) => neutral.includes(name));

/** @type {(values: Record<string, unknown>, keep: (name: string) => boolean) => Record<string, unknown>} */
const only = (values, keep) => Object.fromEntries(Object.entries(values).filter(([name]) => keep(name)));
