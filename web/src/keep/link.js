// A link's fragment holds the element's attributes, and a version: #v=1&sample=karate&method=gals&autoplay

import { parameterNames } from "../state/names.js";
import { formatPairs } from "../state/pairs.js";
import { revisionOf } from "../state/revision.js";

/** @import { State } from "../state/state.js" */

const VERSION = "1";

/** The most characters of a graph or a partition in a link. Mail and chat programs cut longer ones. */
export const LONGEST = 8000;

/**
 * Reads a fragment. One without a version, as people write them, is taken as version 1.
 * @param {string} hash with its "#", or empty
 * @returns {{ values: Map<string, string>, problem?: string }}
 */
export function parseLink(hash) {
  const { v = VERSION, ...given } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  const values = new Map(Object.entries(given).filter(([name]) => parameterNames.includes(name)));
  // An attribute is on when it is there at all, but nobody who writes autoplay=false means that.
  for (const flag of ["autoplay", "chance"]) if (/^(0|false|no|off)$/.test(values.get(flag) ?? "")) values.delete(flag);
  if (!values.has("engine") && isFirstShareLink(hash)) values.set("engine", "1");
  if (v !== VERSION) {
    return {
      values,
      problem: `This link has version "${v}" and this Larkspur reads ${VERSION}, so it may look different`,
    };
  }
  const unknown = Object.keys(given).filter((name) => !parameterNames.includes(name));
  return {
    values,
    problem: unknown.length ? `The link's "${unknown.join('", "')}" is no setting, and was left out` : "",
  };
}

/**
 * Whether Share made a link before links named their method's revision, which was then 1. It always wrote these four
 * in this order; someone who writes a link by hand wants whatever the method does today.
 * @param {string} hash
 */
function isFirstShareLink(hash) {
  return /^#v=1&(.*&)?seed=\d+&(.*&)?method=[\w-]+&(.*&)?autoplay(&|$)/.test(hash);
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
 * Returns those of the named parameters that were given.
 * @param {State} state
 * @param {string[]} names
 * @returns {[string, string][]}
 */
export function givenOf({ given }, names) {
  return names.flatMap((name) => (given[name] === undefined ? [] : [[name, given[name]]]));
}

/**
 * Returns the parameters that would repeat the run. They name its graph only where that has an address.
 * @param {State} state
 * @returns {Map<string, string>}
 */
export function runParameters({ source, settings, wanted, preset, speed, given, catalog }) {
  const { options = {}, start, pin, ...shared } = settings;
  const asked = { ...wanted, ...preset };
  const fetched = source?.kind === "src";
  const all = {
    sample: source?.sample?.name,
    src: fetched ? new URL(source.name, document.baseURI).href : undefined,
    seed: 1,
    ...shared,
    chance: shared.chance || undefined,
    start: partitionText(start, asked.start),
    pin: partitionText(pin, asked.pin),
    options: formatPairs(options),
    engine: revisionOf(catalog, settings.method),
    speed,
    read: fetched ? formatPairs(source.choices ?? {}) : undefined,
    truth: given.truth,
  };
  const present = Object.entries(all).filter(([, value]) => (value ?? "") !== "");
  return new Map(present.map(([name, value]) => [name, String(value)]));
}

/**
 * Returns a start or a pin as it was asked for, or else as JSON unless that is too long.
 * @param {[string, string][] | undefined} pairs
 * @param {unknown} asked
 */
function partitionText(pairs, asked) {
  if (!pairs || pairs.length > LONGEST) return typeof asked === "string" ? asked : undefined;
  const text = typeof asked === "string" ? asked : JSON.stringify(pairs);
  return text.length > LONGEST ? undefined : text;
}
