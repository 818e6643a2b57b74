// For a while after a deploy, a browser's cache answers with the last build's larkspur.js, whose files are gone. That
// script never takes the new build's files. It loads the new script, which takes over its work.

/** @typedef {typeof import("../../larkspur.js")} Library */

/** Bundled into larkspur.js, this is its address. Inside somebody else's bundle there is no newer one to look for. */
const address = new URL(import.meta.url);

/** @type {Library | null} */
let newer = null;

/** @type {Set<() => void>} Each is called when a newer build has been found. */
export const newerBuildListeners = new Set();

/** The library of the build that has replaced this one on the host, once a failed download has shown that. */
export function newerLibrary() {
  return newer;
}

/**
 * Finds out whether a file is missing because the host has another build. It also renews the browser's cache.
 * @param {string} url the file's
 */
export async function lookForNewerBuild(url) {
  if (newer || !/^https?:.*\/larkspur\.js$/.test(address.origin + address.pathname)) return;
  const response = await fetch(address, { cache: "reload" });
  if (!response.ok || (await response.text()).includes(url.split("/").at(-1) ?? "")) return;
  // A module is run once for each address.
  const library = await import(
    /* @vite-ignore */ /* webpackIgnore: true */ `${address.href.split("?")[0]}?at=${Date.now()}`
  );
  if (newer || !library.detect) return;
  newer = library;
  for (const listener of newerBuildListeners) listener();
}
