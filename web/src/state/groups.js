// Known groups: where they come from, and the scores against them.

import { plainCover } from "../runtime/cover.js";
import { fileOf } from "../runtime/input.js";
import { readGroups } from "../runtime/read.js";
import { attributeGroups } from "../runtime/truth.js";
import { graphNames } from "./names.js";

/** @import { Network } from "../types.js" */
/** @import { Model } from "./model.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/** @typedef {[string, string][]} Pairs */

/** @type {WeakMap<Pairs, { attribute?: string, file?: string }>} */
export const origins = new WeakMap();

/**
 * Returns the known groups in a node attribute, if there is one of that name.
 * @param {Network} network
 * @param {string | null | undefined} attribute
 */
export function groupsIn(network, attribute) {
  if (!attribute || !network.attributes.some(({ name }) => name === attribute)) return null;
  const pairs = attributeGroups(network, attribute);
  origins.set(pairs, { attribute });
  return pairs;
}

/** Takes known groups from a sample, the truth parameter, a node attribute or a file, and scores against them. */
export class KnownGroups {
  #store;
  #model;
  #address;
  /** @type {string | undefined} */
  #truth;
  /** @type {Pairs | null} */
  #scored = null;

  /**
   * @param {Store<State>} store
   * @param {Model} model
   * @param {(relative: string) => URL} address
   */
  constructor(store, model, address) {
    this.#store = store;
    this.#model = model;
    this.#address = address;
    store.watch(["source"], () => this.#followTruth());
    store.watch(["given"], ({ given }) => given.truth !== this.#truth && this.#followTruth());
    model.watch(["frame", "groups"], (state) => this.#score(state));
  }

  /**
   * Takes groups once the engine accepts them; after a refusal the former ones stay.
   * @param {Pairs | null} groups
   */
  async take(groups) {
    if (groups) await this.#model.ask("knownGroups", { groups });
    this.#store.set({ groups, error: null });
  }

  /**
   * @param {File | URL} input
   * @param {string} subject what an error is said to be about
   */
  async takeFile(input, subject) {
    const { source } = this.#store.state;
    try {
      const { bytes, name } = await fileOf(input);
      const groups = await readGroups(this.#model.worker, bytes, name);
      origins.set(groups, { file: name });
      if (source === this.#store.state.source) await this.take(groups);
    } catch (error) {
      this.#fail(subject, error);
    }
  }

  /** The truth parameter holds the name of a node attribute, the address of a file, or "none". */
  async #followTruth() {
    const store = this.#store;
    const { source, network, given, groups } = store.state;
    const { truth } = given;
    const changed = truth !== this.#truth;
    this.#truth = truth;
    if (!source || !network || (groups && !changed)) return;
    const found = groupsIn(network, truth || source.sample?.groups);
    if (found || !truth || truth === "none") return store.set({ groups: found });
    // The parameter speaks of the page's own network, not of one that the user opens later.
    if (!changed && source.kind !== "inline" && !graphNames.some((name) => given[name] === source.name)) {
      return store.set({ groups: groupsIn(network, source.sample?.groups) });
    }
    try {
      if (/[./]/.test(truth)) await this.takeFile(this.#address(truth), "truth");
      // This is no address, so the refusal names the attributes that there are.
      else await this.take(attributeGroups(network, truth));
    } catch (error) {
      this.#fail("truth", error);
    }
  }

  /** @param {State} state */
  async #score({ frame, groups, scores }) {
    const store = this.#store;
    if (!groups || !frame) {
      if (scores) store.set({ scores: null });
    } else if (groups !== this.#scored || scores?.of !== frame.best) {
      const request = { groups, membership: frame.best, cover: plainCover(frame.cover) };
      const reply = await this.#model.ask("score", request).catch(this.#model.fail);
      if (groups !== store.state.groups || !store.state.frame) return;
      this.#scored = groups;
      store.set({ scores: { of: frame.best, values: reply?.scores } });
    }
  }

  /**
   * @param {string} subject
   * @param {unknown} error
   */
  #fail(subject, error) {
    const cause = /** @type {Error} */ (error);
    this.#model.fail(Object.assign(cause, { message: `${subject}: ${cause.message}` }));
  }
}
