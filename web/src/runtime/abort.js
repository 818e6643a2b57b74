/** @import { EngineWorker } from "./engine-worker.js" */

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
