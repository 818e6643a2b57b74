/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/** Work that ends within so many milliseconds needs no word. */
const MOMENT = 1000;

/**
 * Waits for work. If it takes more than a moment, the page shows it, with a way to cancel it.
 * @template T
 * @param {Store<State>} store
 * @param {{ label: string, cancel: () => void }} busy
 * @param {Promise<T>} work
 */
export async function showWhile(store, busy, work) {
  const timer = setTimeout(() => store.state.busy || store.set({ busy }), MOMENT);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    if (store.state.busy === busy) store.set({ busy: null });
  }
}
