// Files and workers in Node. Its modules are looked up, not imported, so that bundlers for the browser never see them.

export const inNode = Boolean(globalThis.process?.versions?.node) && !globalThis.Worker;

function builtins() {
  if (!process.getBuiltinModule) throw new Error("Larkspur needs Node 20.16, or 22.3 or later");
  return { fs: process.getBuiltinModule("fs"), threads: process.getBuiltinModule("worker_threads") };
}

/** @param {string} url */
export async function readLocalFile(url) {
  return new Uint8Array(await builtins().fs.promises.readFile(new URL(url)));
}

/** Gives a thread the globals of a browser's worker. */
const shim = `{const port=require("worker_threads").parentPort;globalThis.self=globalThis;
self.postMessage=(data,transfer)=>port.postMessage(data,transfer);port.on("message",data=>self.onmessage?.({data}))}`;

/**
 * Starts a thread that keeps the process alive only while it owes an answer: each message with an `id` is answered by
 * one with the same `id`.
 * @param {Uint8Array} script
 * @returns {import("./assets.js").WorkerHandle}
 */
export function spawnThread(script) {
  // The parent's flags, such as --input-type=module, would change how the script is read.
  const thread = new (builtins().threads.Worker)(shim + new TextDecoder().decode(script), { eval: true, execArgv: [] });
  const unanswered = new Set();
  const holdIfBusy = () => (unanswered.size > 0 ? thread.ref() : thread.unref());
  /** @type {import("./assets.js").WorkerHandle} */
  const handle = {
    postMessage(data, transfer) {
      thread.postMessage(data, /** @type {ArrayBuffer[]} */ (transfer));
      if (data.id !== undefined) unanswered.add(data.id);
      holdIfBusy();
    },
    onmessage() {},
    onerror() {},
    terminate: () => void thread.terminate(),
  };
  thread.on("message", (data) => {
    unanswered.delete(data.id);
    holdIfBusy();
    handle.onmessage(data);
  });
  thread.on("error", (error) => handle.onerror(error));
  holdIfBusy();
  return handle;
}
