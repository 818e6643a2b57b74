// The built-in networks. The build has read them already (wasm/prepare), so opening one takes no WebAssembly.

import { manifest } from "#manifest";
import { loadJson } from "./assets.js";

/** @import { Network, Sample } from "../types.js" */
/** @import { Reading } from "./read.js" */

/** @typedef {Record<string, { class: keyof typeof classes, values: number[] }>} Arrays */

const classes = { Uint8Array, Int32Array, Float32Array, Float64Array };

/**
 * Whether this build has a sample, which needs no engine to tell.
 * @param {string} name
 */
export const hasSample = (name) => manifest.has(`samples/${name}.json`);

/**
 * Returns a sample's description, and what `readNetwork` would make of its file.
 * @param {string} name
 * @returns {Promise<{ sample: Sample, network: Network, reading: Reading }>}
 */
export async function loadSample(name) {
  const { sample, body, arrays, drawing } = await loadJson(`samples/${name}.json`);
  const { reading, run: _, ...network } = { ...body, ...typed(arrays), drawing };
  return { sample, network, reading };
}

/** @param {Arrays} arrays */
function typed(arrays) {
  return Object.fromEntries(
    Object.entries(arrays).map(([name, array]) => [name, new classes[array.class](array.values)]),
  );
}
