// Makes a hosted page work offline. The builder adds this script to the site's own pages, never to the library, so an
// embedded element installs nothing on its host.

import { loadWasm } from "../runtime/assets.js";
import { keepDownloads } from "../runtime/assets-download.js";
import { openCache } from "./cache.js";

async function install() {
  const returning = navigator.serviceWorker.controller !== null;
  await navigator.serviceWorker.register("service-worker.js");
  // Whoever comes back gets the readers too, to open and export files offline.
  if (returning) await loadWasm("files");
}

/**
 * The page stores the large files itself. That way a first visit downloads each once, though no service worker is
 * running yet, and a damaged download is never stored.
 * @param {string} url
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function store(url, bytes) {
  const response = new Response(bytes);
  await (await openCache()).put(url, response);
}

// Plain http, a private window or a full disk may forbid either step. The page then works online only.
const ignore = () => {};
let installing = false;
keepDownloads((url, bytes) => {
  if (url.endsWith(".gz")) store(url, bytes).catch(ignore);
  // Installing downloads the rest of the site, which must not compete with the engine.
  if (installing || !url.includes(".wasm")) return;
  installing = true;
  install().catch(ignore);
});
