// A method's revision rises whenever a seed gives another result than before.

/** @import { Catalog } from "../types.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * @param {Catalog | null} catalog
 * @param {string | undefined} method
 */
export function revisionOf(catalog, method) {
  return catalog?.methods.find(({ name }) => name === method)?.engine ?? 1;
}

/**
 * Tells a person, once, that the link that they opened was made with another revision of its method.
 * @param {Store<State>} store
 */
export function noteRevision(store) {
  /** @type {State["given"] | null} */
  let checked = null;
  store.watch(["outline", "given"], ({ outline, given, catalog, pending }) => {
    if (!outline || pending || (given.engine === checked?.engine && given.method === checked?.method)) return;
    checked = given;
    const method = catalog?.methods.find(({ name }) => name === outline.method);
    const [then, now] = [Number(given.engine), revisionOf(catalog, outline.method)];
    if (!method || !(then >= 1) || then === now) return;
    const text =
      `This was shared with ${then < now ? "an older" : "a newer"} revision of the method “${method.title}” ` +
      `(${then}; this is ${now}), so its result may differ from the one that its author saw.`;
    store.set({ note: { text } });
  });
}
