/** @import { EngineWorker } from "./engine-worker.js" */
/** @import { Network, Settings } from "../types.js" */

/**
 * Hires the workers that help a leader with one run. It is called before the
 * leader's "start", and must not make that wait.
 * @param {EngineWorker} _leader
 * @param {Network} _network
 * @param {Settings} _settings
 * @returns {{ dismiss(): void }}
 */
export function hireCrew(_leader, _network, _settings) {
  return { dismiss() {} };
}
