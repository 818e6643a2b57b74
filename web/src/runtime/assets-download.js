// Downloads that tell a failed, cut-off or substituted file from a good one.

import { manifest } from "#manifest";
import { inNode, readLocalFile } from "./assets-node.js";
import { lookForNewerBuild, newerLibrary } from "./newer-build.js";
import { collect, isGzipped } from "./unpack.js";

/** @import { Bytes } from "./unpack.js" */

/** @type {boolean | undefined} Whether the host sent its last small file as Brotli. */
let hostHasBrotli;

/** Files whose last download failed. The browser's cache may hold the bad copy, so the next one goes round it. */
const suspect = new Set();

/** @type {((url: string, bytes: Bytes) => void) | undefined} */
let keeper;

/**
 * Has every good download from now on handed to `keep`. The hosted page stores them for use offline.
 * @param {(url: string, bytes: Bytes) => void} keep
 */
export function keepDownloads(keep) {
  keeper = keep;
}

/** @param {string} name */
export function locate(name) {
  const file = manifest.get(name);
  if (file) return file;
  throw new Error(
    name.startsWith("workbook")
      ? "The single-file page has no workbook reader. Save the sheet as CSV, or use the full site."
      : "The single-file page leaves out the large samples. Choose a smaller one, or use the full site.",
  );
}

/**
 * Fetches a file of this build and gives its bytes to `read`, which throws if they are damaged.
 * @template T
 * @param {string} name
 * @param {(bytes: Bytes) => Promise<T>} read
 * @param {(fraction: number) => void} [onProgress]
 * @returns {Promise<T>}
 */
export async function download(name, read, onProgress) {
  const file = locate(name);
  const { url } = file;
  try {
    const local = inNode && url.startsWith("file:");
    const bytes = await (local ? readLocalFile(url) : receive(await request(url), file, onProgress));
    if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 99))))
      throw new Error("the server sent a web page in its place");
    const result = await read(bytes).catch((error) => {
      throw new Error(/unsafe-eval|CSP/.test(error?.message) ? policyAdvice : "the file arrived cut off or damaged");
    });
    keeper?.(url, bytes);
    return result;
  } catch (cause) {
    distrust(name);
    await lookForNewerBuild(url).catch(() => {});
    const reason = `${/** @type {Error} */ (cause).message}. Try again`;
    const updated = "the site has been updated; reload the page";
    throw new Error(`Larkspur could not load ${name}: ${newerLibrary() ? updated : reason}.`, { cause });
  }
}

/**
 * Makes the next download of a file go round the browser's cache.
 * @param {string} name
 */
export function distrust(name) {
  suspect.add(locate(name).url);
}

const policyAdvice = "the page's content security policy must allow 'wasm-unsafe-eval'";

/** @param {string} url */
async function request(url) {
  /** @param {string} address */
  const get = async (address) => {
    const response = await fetch(address, { cache: suspect.has(url) ? "reload" : "default" }).catch(() => {
      throw new Error("there is no connection, or the host does not let this page fetch it");
    });
    if (response.ok) return response;
    const advice = response.status === 404 ? " (if the site has been updated, reload the page)" : "";
    throw Object.assign(new Error(`the server answered ${response.status}${advice}`), { status: response.status });
  };
  if (!url.endsWith(".wasm.gz")) {
    const response = await get(url);
    if (!url.endsWith(".gz")) hostHasBrotli = isBrotli(response);
    return response;
  }
  const plain = url.slice(0, -".gz".length);
  if (hostHasBrotli) {
    const response = await get(plain).catch(() => null);
    if (response && isBrotli(response)) return response;
    response?.body?.cancel();
  }
  // Some hosts refuse .gz files. Across origins a refusal without a CORS header looks like no connection.
  return get(url).catch((error) => (error.status >= 500 ? Promise.reject(error) : get(plain)));
}

/** @param {Response} response */
const isBrotli = (response) => response.headers.get("Content-Encoding") === "br";

/** Whether a download has shown if the host sends Brotli. */
export const knowsHost = () => hostHasBrotli !== undefined;

/**
 * @param {Response} response
 * @param {{ size: number, unpacked?: number }} file as built; the browser unpacks what a host marks as encoded
 * @param {(fraction: number) => void} [onProgress]
 */
async function receive(response, { size, unpacked = size }, onProgress) {
  let [received, whole] = [0, 0];
  const counter = new TransformStream({
    transform(chunk, output) {
      whole ||= isGzipped(chunk) ? size : unpacked;
      received += chunk.length;
      onProgress?.(Math.min(1, received / whole));
      output.enqueue(chunk);
    },
  });
  return collect(response.body?.pipeThrough(counter)).catch(() => {
    throw new Error("the download was cut off");
  });
}
