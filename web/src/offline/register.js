// Makes a hosted page work offline. The builder adds this script to the site's own pages, never to the library, so an
// embedded element installs nothing on its host.

import { keepDownloads } from "../runtime/assets-download.js";
import { openCache } from "./cache.js";

async function install() {
  await navigator.serviceWorker.register("service-worker.js");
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
keepDownloads((url, bytes) => store(url, bytes).catch(ignore));
install().catch(ignore);
