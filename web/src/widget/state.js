import { History } from "./history.js";

/** @import { Catalog, Frame, Network, Result, Sample, Settings } from "../types.js" */
/** @import { Choices, Reading, Refusal } from "../runtime/read.js" */
/** @import { Pane } from "../stage/stage.js" */
/** @import { Speed } from "./pace.js" */

/**
 * @typedef {object} Source Where the graph came from.
 * @property {"sample" | "src" | "inline" | "file" | "made"} kind "file" is the user's own, picked, dropped or
 *   pasted; "made" is generated, or a part of another graph.
 * @property {string} name A file's name, a sample's name or an address.
 * @property {Sample} [sample]
 * @property {Uint8Array} [bytes] The file, to read again with other choices.
 * @property {Choices} [choices] How it was read.
 */

/**
 * @typedef {object} Notice
 * @property {string} text
 * @property {{ label: string, run: () => unknown }[]} [actions]
 */

/**
 * @typedef {object} State
 * @property {Catalog | null} catalog
 * @property {Source | null} source
 * @property {Network | null} network
 * @property {Network["attributes"]} attributes The one part of network that may change; set both together.
 * @property {Reading | null} reading How source was read.
 * @property {{ source: Source, refusal: Refusal } | null} refused The last file, if it was refused.
 * @property {Settings} settings Checked, and with a method once there is a graph.
 * @property {Speed | null} speed null until one is chosen.
 * @property {boolean} playing
 * @property {Result | null} outline The run's result without its partition; see Widget.result.
 * @property {Frame | null} frame The generation on screen.
 * @property {Frame | null} latest The furthest generation reached; frame is before it while scrubbing.
 * @property {History} history Grows in place as latest moves on.
 * @property {number} tween Milliseconds that the change to frame should take.
 * @property {{ owner: string, panes: Pane[], duration?: number, legend?: string } | null} overlay Drawn instead of
 *   frame until frame changes, with a sentence to go under it.
 * @property {Partial<Pane>} emphasis Laid over frame's pane: focus, marked, another membership.
 * @property {Map<number, string>} communityNames By node: the name of the community that holds it.
 * @property {[string, string][] | null} groups Known groups, as pairs of node and group.
 * @property {string | null} truth The attribute of that name: where to take groups from.
 * @property {{ of: Int32Array, values: Record<string, number> } | null} scores Of a frame's best, against groups.
 * @property {number} hovered A node, or -1.
 * @property {number} selected A node, or -1.
 * @property {string[]} colours Of each community in the stage's first pane.
 * @property {number} themeChanges Counts them, so that canvases can draw again.
 * @property {Set<string>} controls The parts that the controls attribute asks for.
 * @property {string} tab
 * @property {Set<string>} visible The controls that are not behind another tab.
 * @property {{ label: string, fraction?: number } | null} busy
 * @property {Notice | null} error
 * @property {Notice | null} note
 */

/** Returns the part of the state that a new run starts from. */
export function noRun() {
  return { outline: null, frame: null, latest: null, history: new History(), overlay: null, scores: null };
}

/** Returns the part of the state that a new graph starts from. */
export function noGraph() {
  const marks = { emphasis: {}, communityNames: new Map(), groups: null, hovered: -1, selected: -1, colours: [] };
  return { ...noRun(), ...marks, source: null, network: null, attributes: [], reading: null, refused: null };
}

/** @returns {State} */
export function initialState() {
  const shown = {
    themeChanges: 0,
    controls: new Set(),
    tab: "search",
    visible: new Set(),
    busy: null,
    error: null,
    note: null,
  };
  return { ...noGraph(), ...shown, catalog: null, settings: {}, speed: null, playing: false, tween: 0, truth: null };
}

/**
 * Returns the user's name for each community of a partition that has one.
 * @param {Map<number, string>} communityNames
 * @param {ArrayLike<number>} membership
 * @returns {string[]} with holes
 */
export function namesOf(communityNames, membership) {
  /** @type {string[]} */
  const names = [];
  for (const [node, name] of communityNames) names[membership[node]] = name;
  return names;
}
