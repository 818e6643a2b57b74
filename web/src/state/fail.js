import { Cancelled } from "../runtime/engine-worker.js";

/** @import { Notice, State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * Shows an error, unless it only says that the work was no longer wanted.
 * @param {Store<State>} store
 * @param {unknown} error
 * @param {Notice["actions"]} [actions]
 */
export function fail(store, error, actions) {
  if (error instanceof Cancelled) return;
  store.set({ error: { text: error instanceof Error ? error.message : String(error), actions } });
}
