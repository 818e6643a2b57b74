// Downloads that tell a failed, cut-off or substituted file from a good one.

import { manifest } from "#manifest";
import { inNode, readLocalFile } from "./assets-node.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

const sliceSize = 2 ** 18;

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
  const { url, size } = locate(name);
  try {
    const local = inNode && url.startsWith("file:");
    const bytes = await (local ? readLocalFile(url) : receive(await request(url), size, onProgress));
    if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 99))))
      throw new Error("the server sent a web page in its place");
    const result = await (bytes.length < size ? Promise.reject() : read(bytes)).catch((error) => {
      throw new Error(/unsafe-eval|CSP/.test(error?.message) ? policyAdvice : "the file arrived cut off or damaged");
    });
    keeper?.(url, bytes);
    return result;
  } catch (cause) {
    suspect.add(url);
    throw new Error(`Larkspur could not load ${name}: ${/** @type {Error} */ (cause).message}. Try again.`, { cause });
  }
}

const policyAdvice = "the page's content security policy must allow 'wasm-unsafe-eval'";

/** @param {string} url */
async function request(url) {
  /** @param {string} address */
  const get = (address) =>
    fetch(address, { cache: suspect.has(url) ? "reload" : "default" }).catch(() => {
      throw new Error("there is no connection, or the host does not let this page fetch it");
    });
  let response = await get(url);
  // Some hosts refuse .gz files.
  if (!response.ok && response.status < 500 && url.endsWith(".wasm.gz")) response = await get(url.slice(0, -3));
  if (response.ok) return response;
  const advice = response.status === 404 ? " (if the site has been updated, reload the page)" : "";
  throw new Error(`the server answered ${response.status}${advice}`);
}

/**
 * @param {Response} response
 * @param {number} size as built; a host that marks a .gz file as encoded makes the browser deliver more
 * @param {(fraction: number) => void} [onProgress]
 */
async function receive(response, size, onProgress) {
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, output) {
      received += chunk.length;
      onProgress?.(Math.min(1, received / size));
      output.enqueue(chunk);
    },
  });
  return collect(response.body?.pipeThrough(counter)).catch(() => {
    throw new Error("the download was cut off");
  });
}

/**
 * Gunzips bytes that are gzipped. Whether they still are depends on the host, so the content decides, not the name.
 * @param {Bytes} bytes
 */
export async function unpack(bytes) {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return collect(slicesOf(bytes).pipeThrough(new DecompressionStream("gzip")));
}

/**
 * Yields bytes a slice in each task, since browsers unpack on the page's thread whatever they are given at once.
 * @param {Bytes} bytes
 */
function slicesOf(bytes) {
  let start = 0;
  return new ReadableStream({
    async pull(output) {
      await new Blob([" "]).text(); // ends the task; a hidden tab would slow a timer to one a second
      output.enqueue(bytes.subarray(start, start + sliceSize));
      start += sliceSize;
      if (start >= bytes.length) output.close();
    },
  });
}

/** @param {ReadableStream} [stream] */
async function collect(stream) {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
