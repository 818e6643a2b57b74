// The tables that the Lab is built from.

/** @import { Spec } from "../runtime/experiment.js" */
/** @import { Catalog, Option } from "../types.js" */

/**
 * @typedef {object} Kind
 * @property {string} name
 * @property {string} title
 * @property {string} summary
 * @property {string} [values] What the swept values are, where there are any.
 * @property {boolean} [single] Whether it takes one method and one network.
 * @property {Record<string, { name: string, values: number[] }>} [sweeps] Its generators, if it takes nothing else.
 * @property {Option[]} options
 */

/** @typedef {{ name: string, title: string, source?: string, question: string, claim: string, quick: Spec }} Preset */
/** @typedef {{ name: string, title: string, options?: Option[] }} Choice A method, a sample or a generator. */
/** @typedef {Catalog & { kinds: Kind[], presets: Preset[], models: Choice[] }} LabCatalog */

export {};
