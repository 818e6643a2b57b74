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
