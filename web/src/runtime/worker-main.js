// The script of a worker. Its first message is { module, environment }; each later one is a
// call, { id, operation, args }, and calls are answered in order. Two kinds need
// no answer: { pool } is news of the workers that help this one, and { serve }
// is a port on which another worker will call.

import { PoolCoordinator } from "./pool-coordinator.js";

/** @typedef {(failure: string | null, json?: string, arrays?: Record<string, ArrayBufferView>) => void} Settle */

const scope = /** @type {any} */ (globalThis);
scope.larkspurPool = new PoolCoordinator();

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** @param {{ module: WebAssembly.Module, environment: Record<string, string> }} program */
async function boot({ module, environment }) {
  const go = Object.assign(new scope.Go(), { env: environment });
  const instance = await WebAssembly.instantiate(module, go.importObject);
  // The program ends only when it runs out of memory or crashes.
  go.run(instance).then(die, die);
}

/** @param {unknown} [cause] */
function die(cause) {
  scope.postMessage({ fatal: cause instanceof Error ? cause.message : "it ran out of memory" });
}

/**
 * @param {{ id: number, operation: string, args: Record<string, unknown> }} call
 * @param {MessagePort} caller
 * @returns {Promise<void>}
 */
function answer({ id, operation, args }, caller) {
  const entries = Object.entries(args);
  const arrays = Object.fromEntries(entries.filter(([, value]) => ArrayBuffer.isView(value)));
  const rest = Object.fromEntries(entries.filter(([, value]) => !ArrayBuffer.isView(value)));
  return new Promise((resolve) => {
    /** @type {Settle} */
    const settle = (failure, json = "null", replyArrays = {}) => {
      const buffers = Object.values(replyArrays).map((array) => array.buffer);
      if (failure) caller.postMessage({ id, failure: JSON.parse(failure) });
      else caller.postMessage({ id, reply: { ...JSON.parse(json), ...replyArrays } }, buffers);
      resolve();
    };
    scope.larkspurCall(operation, JSON.stringify(rest, keepNonFinite), arrays, settle);
  });
}

/**
 * JSON would turn NaN into null, which means "the default", and has no BigInt.
 * @param {string} _name
 * @param {unknown} value
 */
function keepNonFinite(_name, value) {
  return (typeof value === "number" && !Number.isFinite(value)) || typeof value === "bigint" ? String(value) : value;
}

/** @param {MessagePort} caller */
function serve(caller) {
  caller.onmessage = ({ data }) => {
    if (data.pool) scope.larkspurPool.hear(data.pool);
    else if (data.serve) serve(data.serve);
    else queue = queue.then(() => (data.module ? boot(data) : answer(data, caller))).catch(die);
  };
}

serve(scope);
