// Answers for the site's own files when the network cannot. It stores the small ones; register.js stores the rest.

import { openCache } from "./cache.js";

/**
 * Set by the builder. Addresses are relative to this script. `shell` is stored at once, `large` when first used.
 * @type {{ shell: string[], large: string[] }}
 */
const { shell, large } = /** @type {any} */ (globalThis).FILES;

// TypeScript cannot load a worker's globals beside a page's.
const scope = /** @type {any} */ (globalThis);

const root = new URL(".", location.href).href;
const files = new Set([...shell, ...large].map((file) => root + file));
const hash = /[-=][0-9a-f]{10}\b|-[0-9A-Z]{8}\b/;

/** How long a network that neither answers nor fails may hold up a file that we have, in milliseconds. */
const patience = 3000;

/** @param {string} url */
const withoutHash = (url) => url.replace(root, "").replace(hash, "");

/** @param {string} url */
const neverChanges = (url) => hash.test(url.replace(root, ""));

/** Stores the shell, and this build's version of each large file that was stored for the last. All or nothing. */
async function install() {
  const cache = await openCache();
  const stored = (await cache.keys()).map(({ url }) => url);
  const used = new Set(stored.filter((url) => !files.has(url)).map(withoutHash));
  const renewed = large.filter((file) => used.has(withoutHash(file)) && !stored.includes(root + file));
  const request = (/** @type {string} */ file) =>
    new Request(file, { cache: neverChanges(file) ? "force-cache" : "no-cache" });
  await cache.addAll([...shell, ...renewed].map(request));
  await scope.skipWaiting();
}

async function dropOlderBuilds() {
  const cache = await openCache();
  const stale = (await cache.keys()).filter(({ url }) => !files.has(url));
  await Promise.all(stale.map((request) => cache.delete(request)));
  await scope.clients.claim();
}

/**
 * The file of this build that a request stands for, if any.
 * @param {Request} request
 */
function fileFor({ url, mode }) {
  const [address] = url.split("#");
  const [page] = address.split("?");
  // Some hosts drop ".html". The library is stored with its version, which the examples do not give. A program is
  // stored under the name of its gzipped form.
  const library = [...files].filter((file) => file.startsWith(`${address}?`));
  const spellings =
    mode === "navigate" ? [page, `${page}index.html`, `${page}.html`] : [address, `${address}.gz`, ...library];
  return spellings.find((spelling) => files.has(spelling));
}

/**
 * @param {Request} request
 * @param {string} file
 */
async function answer(request, file) {
  const stored = await (await openCache()).match(file);
  if (!stored) return fetch(request);
  // A copy forgets that it was redirected, which would bar it from answering a navigation.
  const copy = new Response(stored.body, stored);
  if (neverChanges(request.url) && request.cache !== "reload") return copy;
  const fresh = fetch(request).then((response) => (response.status >= 500 ? copy : response));
  return Promise.race([fresh.catch(() => copy), new Promise((resolve) => setTimeout(resolve, patience, copy))]);
}

scope.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
scope.onactivate = (/** @type {any} */ event) => event.waitUntil(dropOlderBuilds());
scope.onfetch = (/** @type {any} */ event) => {
  const file = event.request.method === "GET" && fileFor(event.request);
  if (file) event.respondWith(answer(event.request, file));
};
