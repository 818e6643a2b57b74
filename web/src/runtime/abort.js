/** @import { EngineWorker } from "./engine-worker.js" */

/**
 * @typedef {object} Aborting How detect and experiment are stopped.
 * @property {AbortSignal} [signal] Ends the work at once.
 * @property {boolean} [partial] Whether the promise then resolves with what is done, once the search has begun.
 *   Otherwise it fails with the signal's reason. The default is false for detect, and true for experiment.
 */

/**
 * Does some work of a worker's, unless a signal ends both first.
 * @template T
 * @param {EngineWorker} worker
 * @param {AbortSignal | undefined} signal
 * @param {() => Promise<T>} work
 */
export async function orAbort(worker, signal, work) {
  signal?.throwIfAborted();
  const abort = () => worker.terminate();
  signal?.addEventListener("abort", abort);
  try {
    return await work();
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
