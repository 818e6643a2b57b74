// The files that the library fetches at run time, wherever it runs: a page on any origin, the single file, or Node.

import { distrust, download, knowsHost, locate } from "./assets-download.js";
import { inNode, spawnThread } from "./assets-node.js";
import { lookForNewerBuild } from "./newer-build.js";
import { unpack } from "./unpack.js";

/**
 * A worker of the browser or a thread of Node. The caller sets the two handlers.
 * @typedef {object} WorkerHandle
 * @property {(data: any, transfer?: Transferable[]) => void} postMessage
 * @property {(data: any) => void} onmessage
 * @property {(error: Error) => void} onerror
 * @property {() => void} terminate
 */

/** @typedef {"worker" | "files" | "lab" | "workbook" | "view"} Program A package under wasm/. */

/** @type {Map<string, Promise<any>>} */
const shared = new Map();

/** @type {Map<string, Set<(fraction: number) => void>>} */
const watchers = new Map();

/**
 * Shares one result among all callers. A failure is forgotten, so that the next call tries again.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} make
 * @returns {Promise<T>}
 */
function once(name, make) {
  let result = shared.get(name);
  if (!result) {
    result = make();
    shared.set(name, result);
    result.catch(() => shared.delete(name));
  }
  return result;
}

/**
 * Downloads and compiles a program, once per page.
 * @param {Program} program
 * @param {(fraction: number) => void} [onProgress]
 * @returns {Promise<WebAssembly.Module>}
 */
export function loadWasm(program, onProgress) {
  const name = `${program}.wasm`;
  const listeners = watchers.get(name) ?? new Set();
  watchers.set(name, listeners);
  if (onProgress) listeners.add(onProgress);
  /** @param {number} fraction */
  const report = (fraction) => {
    for (const listener of listeners) listener(fraction);
  };
  const compiled = once(name, async () => {
    // A small file shows whether the host sends Brotli, in which case the plain program is the shorter download.
    if (!knowsHost()) await workerScript().catch(() => {});
    return download(name, async (bytes) => WebAssembly.compile(await unpack(bytes)), report);
  });
  return compiled.finally(() => onProgress && listeners.delete(onProgress));
}

function workerScript() {
  return once("worker.js", () => download("worker.js", unpack));
}

/**
 * @param {string} name such as "samples/power.json"
 * @returns {Promise<any>}
 */
export function loadJson(name) {
  return download(name, async (bytes) => JSON.parse(new TextDecoder().decode(await unpack(bytes))));
}

/**
 * The address of a program's classic script, for a script element.
 * @param {"view"} program
 * @returns {Promise<string>}
 */
export async function scriptUrl(program) {
  return locate(`${program}.js`).url;
}

/**
 * Starts a worker. The caller's first message hands it a program from `loadWasm`.
 * @returns {Promise<WorkerHandle>}
 */
export async function spawnWorker() {
  if (inNode) return spawnThread(await workerScript());
  const worker = new Worker(await workerUrl());
  /** @type {WorkerHandle} */
  const handle = {
    postMessage: (data, transfer = []) => worker.postMessage(data, transfer),
    onmessage() {},
    onerror() {},
    terminate: () => worker.terminate(),
  };
  worker.onmessage = ({ data }) => handle.onmessage(data);
  worker.onerror = async (event) => {
    event.preventDefault();
    if (event.message?.includes("SyntaxError")) forgetWorkerScript();
    // A script that never ran gives no message.
    if (!event.message) await lookForNewerBuild(locate("worker.js").url).catch(() => {});
    const cause = "Larkspur could not start its worker. Check the connection and the page's content security policy.";
    handle.onerror(new Error(event.message || cause));
  };
  return handle;
}

/** A worker must have the page's origin, so a script from elsewhere starts from a blob. */
async function workerUrl() {
  const { url } = locate("worker.js");
  if (url.startsWith(`${globalThis.origin}/`)) return url;
  return once("blob", async () => URL.createObjectURL(new Blob([await workerScript()], { type: "text/javascript" })));
}

/** A host may have minified the script again, so only running it tells that it is damaged. */
function forgetWorkerScript() {
  distrust("worker.js");
  for (const name of ["worker.js", "blob"]) shared.delete(name);
}
