/** @import { Widget } from "./widget.js" */

/** The attributes that make up a run's settings. */
export const settingAttributes = ["method", "seed", "resolution", "generations", "time", "threads", "options"];

/** The attributes that give the graph, the first present one deciding. */
export const graphAttributes = ["graph", "src", "sample"];

/** Every attribute that the element reacts to. */
export const attributes = [
  ...graphAttributes,
  ...settingAttributes,
  ...["read", "truth", "speed", "autoplay", "controls", "panel", "theme"],
];

/**
 * Reads "population=40 children=30", or a JSON object.
 * @param {string} name the attribute's
 * @param {string | null} text
 * @returns {Record<string, string>}
 */
export function parsePairs(name, text) {
  const refusal = new Error(`${name} must be pairs such as "name=value name=value" or a JSON object, not "${text}"`);
  if (text?.trim().startsWith("{")) {
    try {
      return JSON.parse(text);
    } catch {
      throw refusal;
    }
  }
  const pairs = (text ?? "")
    .trim()
    .split(/(?:(?<!=)[,;&]\s*|\s+)(?=[\w-]+=)/)
    .filter(Boolean);
  if (pairs.some((pair) => !pair.includes("="))) throw refusal;
  return Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2)));
}

/**
 * Writes what parsePairs reads.
 * @param {Record<string, unknown>} values
 */
export function formatPairs(values) {
  const pairs = Object.entries(values).map((pair) => pair.join("="));
  return pairs.join(" ");
}

/**
 * Returns the attributes that would give a widget's present settings, and its graph where that has an address.
 * @param {Widget} widget
 * @returns {Map<string, string>}
 */
export function describe({ state: { source, settings, speed } }) {
  const { options = {}, ...shared } = settings;
  const src = source?.kind === "src" ? new URL(source.name, document.baseURI).href : undefined;
  const all = { sample: source?.sample?.name, src, seed: 1, ...shared, options: formatPairs(options), speed };
  const given = Object.entries(all).filter(([, value]) => (value ?? "") !== "");
  return new Map(given.map(([name, value]) => [name, String(value)]));
}
