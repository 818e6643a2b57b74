// An experiment as the fragment of an address.

/** @import { FullSpec, Spec } from "../runtime/experiment.js" */

const version = "1";

/** @param {FullSpec} spec */
export function fragmentOf({ preset, kind, methods, networks, values, options }) {
  const pairs = [
    ...Object.entries({ v: version, preset, kind, values, ...options }),
    ...methods.map((method) => ["method", method]),
    ...networks.map((network) => ["network", network]),
  ];
  const escaped = (/** @type {unknown} */ value) =>
    encodeURIComponent(String(value)).replace(/%(3A|3D|2C)/g, decodeURIComponent);
  return `#${pairs.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${escaped(value)}`)).join("&")}`;
}

/**
 * Returns the experiment that a fragment names, if any.
 * @param {string} fragment
 * @returns {Spec | null}
 */
export function specOf(fragment) {
  const parameters = new URLSearchParams(fragment.slice(1));
  const { v = version, preset, size, kind, values, method, network, ...options } = Object.fromEntries(parameters);
  if (v !== version) throw new Error(`This link is of version ${v}, and this Lab reads version ${version}.`);
  if (!preset && !kind) return null;
  const [methods, networks] = [method && parameters.getAll("method"), network && parameters.getAll("network")];
  const numbers = values ? parseValues(values) : undefined;
  return {
    preset,
    size,
    kind,
    methods: methods || undefined,
    networks: networks || undefined,
    values: numbers,
    options,
  };
}

/** @param {string} text */
export function parseValues(text) {
  return (text.match(/[^\s,;]+/g) ?? []).map((word) => {
    if (!Number.isFinite(Number(word)))
      throw new Error(`The values must be numbers with commas between, not "${word}".`);
    return Number(word);
  });
}
