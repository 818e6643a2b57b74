import { numbered } from "../runtime/cover.js";
import { History } from "./history.js";
import { controlNames } from "./names.js";

/** @import { Catalog, Frame, Network, Result, Sample, Settings } from "../types.js" */
/** @import { Choices, Reading, Refusal } from "../runtime/read.js" */
/** @import { Pane } from "../stage/stage.js" */
/** @import { Confidence } from "./confidence.js" */
/** @import { Speed } from "./pace.js" */

/**
 * @typedef {object} Source Where the graph came from.
 * @property {"sample" | "src" | "inline" | "file" | "made"} kind "file" is the user's own, picked, dropped or
 *   pasted; "made" is generated, or a part of another graph.
 * @property {string} name A file's name, a sample's name or an address.
 * @property {Sample} [sample]
 * @property {Uint8Array} [bytes] The file, to read again with other choices.
 * @property {Choices} [choices] How it was read.
 * @property {Whole} [whole] Where the graph is one community of another, which is waiting behind it.
 */

/**
 * @typedef {object} Whole A graph as it was left for a search inside one of its communities.
 * @property {Network} network
 * @property {Source} source
 * @property {Partial<State>} state
 * @property {Result} [result]
 */

/**
 * @typedef {object} Notice
 * @property {string} text
 * @property {{ label: string, run: () => unknown }[]} [actions]
 */

/**
 * @typedef {object} State
 * @property {"hosted" | "embed" | null} page Set where the element has a page of its own.
 * @property {boolean} awake Whether it may download and start workers.
 * @property {Record<string, string | undefined>} given The attributes or a link's parameters, as they were written.
 * @property {boolean} pending Whether given names a graph that has yet to be opened. Play and Step wait for it.
 * @property {Catalog | null} catalog
 * @property {Source | null} source
 * @property {Network | null} network
 * @property {Network["attributes"]} attributes The one part of network that may change; set both together.
 * @property {Reading | null} reading How source was read.
 * @property {{ source: Source, refusal: Refusal } | null} refused The last file, if it was refused.
 * @property {Record<string, unknown>} wanted The settings that were asked for. With no method, the graph decides.
 * @property {Record<string, unknown>} preset The settings that came with the graph; see preset.js.
 * @property {Settings} settings Those of the run: wanted and preset, checked, and with a method.
 * @property {Speed | null} speed null until one is chosen.
 * @property {string | null} killed The run, as workOf gives it, that the tab was at when the browser killed it.
 * @property {boolean} playing
 * @property {boolean} eager Whether a new run plays at once. It outlasts the end of a run, but not Pause.
 * @property {Result | null} outline The run's result without its partition; see Model.result.
 * @property {Frame | null} frame The generation on screen.
 * @property {Frame | null} latest The furthest generation reached; frame is before it while scrubbing.
 * @property {History} history Grows in place as latest moves on.
 * @property {number} tween Milliseconds that the change to frame should take.
 * @property {{ owner: string, panes: Pane[], duration?: number, legend?: string } | null} overlay Drawn instead of
 *   frame until frame changes, with a sentence to go under it.
 * @property {Partial<Pane>} emphasis Laid over frame's pane: focus, marked, another membership.
 * @property {Map<number, string>} communityNames By node: the name of the community that holds it.
 * @property {[string, string][] | null} groups Known groups, as pairs of node and group.
 * @property {{ of: Int32Array, values?: Record<string, number> } | null} scores Of a frame's best, against groups;
 *   without values if scoring failed.
 * @property {import("./chance.js").Test | null} test The graph's test against chance, once it has begun.
 * @property {Confidence | null} confidence On request; it holds while its partition is the frame's best.
 * @property {Int32Array | null} repeating The partition that further runs are judging.
 * @property {number | null} unpinned While nodes are pinned: the score that the search reaches without the pins.
 * @property {number} hovered A node, or -1.
 * @property {number} selected A node, or -1.
 * @property {string[]} colours Of each community in the stage's first pane.
 * @property {number} themeChanges Counts them, so that canvases can draw again.
 * @property {number} layoutChanges Counts the times that the nodes have moved.
 * @property {boolean} separate Whether the picture pulls communities apart.
 * @property {boolean} matrix Whether the picture is the matrix.
 * @property {Set<string>} controls The parts that the controls attribute asks for.
 * @property {string} tab
 * @property {Set<string>} visible The controls that are not behind another tab.
 * @property {{ label: string, fraction?: number, cancel?: () => void } | null} busy
 * @property {Notice | null} error
 * @property {Notice | null} note
 */

/**
 * @typedef {Pick<State, "speed" | "overlay" | "emphasis" | "hovered" | "selected" | "colours" | "themeChanges" |
 *   "layoutChanges" | "separate" | "matrix" | "tab" | "visible" | "error" | "note">} View
 *   What changes how a run is shown, and never the run.
 */

/** Returns the part of the state that a new run starts from. */
export function noRun() {
  return {
    outline: null,
    frame: null,
    latest: null,
    history: new History(),
    overlay: null,
    scores: null,
    confidence: null,
    repeating: null,
  };
}

/** Returns the part of the state that a new graph starts from. */
export function noGraph() {
  const marks = { emphasis: {}, communityNames: new Map(), groups: null, hovered: -1, selected: -1, colours: [] };
  const unread = { source: null, network: null, attributes: [], reading: null, refused: null };
  return { ...noRun(), ...marks, ...unread, separate: true, test: null };
}

/** @returns {State} */
export function initialState() {
  const shown = {
    themeChanges: 0,
    layoutChanges: 0,
    matrix: false,
    controls: new Set(controlNames),
    tab: "search",
    visible: new Set(),
    busy: null,
    error: null,
    note: null,
  };
  const asked = { page: null, awake: false, given: {}, pending: true, wanted: {}, preset: {} };
  const run = { settings: {}, unpinned: null, speed: null, playing: false, eager: false, killed: null, tween: 0 };
  return { ...noGraph(), ...asked, ...run, ...shown, catalog: null };
}

/**
 * Whether a graph exists nowhere but in this page, so that no address can bring it back.
 * @param {Source | null} source
 */
export const isOwn = (source) => source?.kind === "file" || source?.kind === "made";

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

/**
 * Returns the user's names as the writers take them: one for each community of a result, up to the last that has one.
 * @param {Map<number, string>} communityNames
 * @param {Result} result
 */
export function namesIn(communityNames, result) {
  return Array.from(namesOf(communityNames, numbered(result)).slice(0, result.cover?.length), (name) => name ?? "");
}
