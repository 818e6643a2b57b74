/**
 * Returns "1 node" or "4,941 nodes".
 * @param {number} n
 * @param {string} one
 * @param {string} [many]
 */
export function count(n, one, many = `${one}s`) {
  return `${n.toLocaleString("en")} ${n === 1 ? one : many}`;
}

/**
 * Rounds to a number of places, with no minus sign before a zero.
 * @param {number} x
 * @param {number} [places]
 */
export function fixed(x, places = 4) {
  return (Number(x.toFixed(places)) + 0).toFixed(places);
}

/** @param {string} text */
export function capitalised(text) {
  return text[0].toUpperCase() + text.slice(1);
}

/**
 * Makes a sentence of an engine's message, which starts in lower case.
 * @param {string} message
 */
export function sentence(message) {
  return /[.!?]$/.test(message) ? message : `${message}.`;
}
