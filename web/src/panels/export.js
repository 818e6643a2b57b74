import { savedRun } from "../keep/saved-run.js";
import { typedCover } from "../runtime/cover.js";
import { writeNetwork } from "../runtime/read.js";
import { namesIn } from "../state/state.js";
import { button, h } from "../ui/dom.js";
import { download } from "../ui/files.js";

/** @import { Network, Result } from "../types.js" */
/** @import { Widget } from "./widget.js" */

export const css = ".export{gap:20px}";

/**
 * Each section's title, help and files. A file has a label, a format and the end of its name.
 * @type {[string, string, [string, string, string][]][]}
 */
const SECTIONS = [
  [
    "Tables",
    "CSV for any spreadsheet. Communities are numbered from 0, largest first.",
    [
      ["Membership", "csv", "-membership.csv"],
      ["Communities", "communities", "-communities.csv"],
      ["History", "history", "-history.csv"],
    ],
  ],
  [
    "Picture",
    "The whole network as it is shown, with a legend. For the matrix, first press Matrix view under the picture.",
    [
      ["PNG", "png", ".png"],
      ["SVG", "svg", ".svg"],
    ],
  ],
  [
    "Network",
    "With communities, colours, positions and attributes, for Gephi, Cytoscape, igraph or NetworkX. " +
      "No spelling of a name such as Zoë in GML suits both igraph and NetworkX; GraphML does.",
    [
      ["GEXF", "gexf", "-communities.gexf"],
      ["GraphML", "graphml", "-communities.graphml"],
      ["GML", "gml", "-communities.gml"],
      ["JSON", "node-link", "-communities.json"],
    ],
  ],
  [
    "Pajek",
    "The partition lists the nodes in the order of this network file, so take both.",
    [
      ["Partition (.clu)", "clu", "-communities.clu"],
      ["Network (.net)", "pajek", "-communities.net"],
    ],
  ],
  [
    "Saved run",
    "One file with the network, settings, result and your names. Drop it on the page to come back.",
    [["Save the run", "run", ".larkspur.json"]],
  ],
];

/**
 * Every download.
 * @param {Widget} widget
 */
export function mount(widget) {
  const sections = SECTIONS.map(([title, help, files]) => {
    const buttons = files.map(([label, format, ending]) => button(label, () => save(widget, format, ending)));
    const row = h("div", { class: "row" }, buttons);
    return h("div", { class: "stack tight" }, h("h2", {}, title), h("p", { class: "muted" }, help), row);
  });
  return h("div", { class: "stack export" }, sections);
}

/** @param {Widget} widget */
export function downloadMembership(widget) {
  return save(widget, "csv", "-membership.csv");
}

/**
 * @param {Widget} widget
 * @param {string} format
 * @param {string} ending
 */
async function save(widget, format, ending) {
  const { source } = widget.state;
  const { result } = widget;
  if (!source || !result) return widget.fail("There is nothing to download until a network has been searched.");
  const stem = source.name.replace(/^.*\/|[?#].*$/g, "").replace(/(\.larkspur)?\.\w+(\.gz)?$/, "") || "network";
  try {
    const content = Promise.resolve(contentOf(widget, format, result));
    const isPicture = format === "png" || format === "svg";
    const name = stem + (isPicture && widget.state.matrix ? "-matrix" : "") + ending;
    download(name, await (isPicture ? content : widget.waitFor(`Writing ${name}`, content)));
  } catch (error) {
    widget.fail(error);
  }
}

/**
 * @param {Widget} widget
 * @param {string} format
 * @param {Result} result
 */
function contentOf(widget, format, result) {
  const { state, canvas } = widget;
  const positions = canvas.stage?.positions() ?? undefined;
  if (format === "history") return historyTable(widget);
  if (format === "run") return savedRun(widget, true, positions);
  if (format === "png" || format === "svg") {
    if (!canvas.stage) throw new Error("There is no picture until the network has been on screen.");
    return canvas.stage.picture(format);
  }
  const network = /** @type {Network} */ (state.network);
  // Where the slider shows another scale than the chosen one, that is the one to take away.
  const scale = result.scales?.[state.frame?.scale ?? -1];
  const unjudged = { confidence: undefined, second: undefined };
  const taken = scale ? { ...result, membership: scale.membership, ...(!scale.chosen && unjudged) } : result;
  const membership = Int32Array.from(taken.membership);
  return writeNetwork(widget.worker, network, format, {
    membership,
    result: taken,
    resolution: result.resolution,
    positions: positions ?? (network.positions && Float32Array.from(network.positions)),
    colours: canvas.stage?.coloursOf({ membership, cover: typedCover(result.cover) }),
    communityNames: namesIn(state.communityNames, taken),
  });
}

/** @param {Widget} widget */
function historyTable({ state }) {
  const columns = /** @type {const} */ (["generation", "best", "mean", "worst", "diversity"]);
  const rows = state.history.points.map((point) => columns.map((column) => point[column]));
  return [columns, ...rows, ""].join("\n");
}
