// The Share dialog: a link, an element and an iframe that repeat the run on screen.

import { siteAddresses } from "../keep/addresses.js";
import { formatLink, givenOf, LONGEST, runParameters } from "../keep/link.js";
import { savedRun } from "../keep/saved-run.js";
import { graphNames } from "../state/names.js";
import { packGraph } from "../state/packed-graph.js";
import { partitionNames } from "../state/steering.js";
import { button, fill, h, uniqueId } from "../ui/dom.js";
import { segments } from "../ui/fields.js";
import { download } from "../ui/files.js";

/** @import { Widget } from "./widget.js" */

export const css = ".snippet{font:12.5px/1.4 ui-monospace,monospace;resize:none;overflow-wrap:anywhere}";

/** A graph of more edges than this is not even tried. */
const MOST_EDGES = 20_000;

const RUN_FILE = "network.larkspur.json";

/** @type {[string, string][]} Values of the controls attribute. */
const layouts = [
  ["all", "Everything"],
  ["play step reset stats", "Main buttons"],
  ["none", "Picture only"],
];

/** @param {Widget} widget */
export function mount(widget) {
  const share = button("Share", () => openDialog(widget).catch(widget.fail));
  widget.watch(["network"], ({ network }) => {
    share.disabled = !network;
  });
  return share;
}

/** @param {Widget} widget */
async function openDialog(widget) {
  const values = await currentAttributes(widget);
  const tooLarge = !["sample", "src", "graph"].some((name) => values.has(name));
  const fields = h("div", { class: "stack" });
  const showFields = (/** @type {string} */ controls) => {
    const texts = snippets(widget, values, controls);
    fill(fields, Object.entries(tooLarge ? { Element: texts.Element } : texts).map(copyField));
  };
  const layout = segments("Controls of the element and the iframe", layouts, showFields);
  const save = () => savedRun(widget, true).then((file) => download(RUN_FILE, file), widget.fail);
  const offer = tooLarge ? [h("div", {}, button("Download the saved run", save, { class: "primary" }))] : [];
  if (tooLarge) values.set("src", RUN_FILE);
  layout.select("all");
  showFields("all");
  widget.dialog("Share", h("p", { class: "muted" }, advice(values, tooLarge)), ...offer, layout.element, fields);
}

/**
 * @param {Map<string, string>} values
 * @param {boolean} tooLarge
 */
function advice(values, tooLarge) {
  if (tooLarge) {
    return "This network, or its start or pins, is too large for a link. Send its saved run, which Larkspur opens like any file, or put that file beside your page and paste the element.";
  }
  const graph = values.has("graph")
    ? " Your network, with its names and attributes, is inside them; no server sees a link's network."
    : "";
  const local =
    location.protocol === "file:" ? " They point to this computer: put Larkspur on the web and share from there." : "";
  return `Each of these repeats this run.${graph}${local} Choose what an embedded figure shows:`;
}

/** @param {Widget} widget */
async function currentAttributes(widget) {
  const { network, latest, tab } = widget.state;
  const values = runParameters(widget.state);
  // The clock would stop another computer elsewhere; the count of generations repeats the result.
  if (latest?.done && latest.generation && values.delete("time")) values.set("generations", String(latest.generation));
  if (tab !== "search") values.set("panel", tab);
  for (const [name, value] of givenOf(widget.state, ["theme"])) values.set(name, value);
  values.set("autoplay", "");
  if (partitionNames.some((name) => widget.state.settings[name] && !values.has(name))) {
    // Only the saved run has room for that partition, and it brings the graph along.
    for (const name of [...graphNames, "read", "truth"]) values.delete(name);
  } else if (!values.has("sample") && !values.has("src")) {
    values.delete("truth"); // the known groups travel with the graph
    const graph = network && network.info.edges <= MOST_EDGES && (await packGraph(await savedRun(widget, false)));
    if (graph && graph.length <= LONGEST) values.set("graph", graph);
  }
  return values;
}

/**
 * @param {Widget} widget
 * @param {Map<string, string>} values
 * @param {string} controls
 * @returns {Record<string, string>}
 */
function snippets(widget, values, controls) {
  const { script, page } = siteAddresses(widget.state);
  const embedded = controls === "all" ? values : new Map([["controls", controls], ...values]);
  const written = [...embedded].map(([name, value]) => (value ? ` ${name}="${escaped(value)}"` : ` ${name}`));
  const Element = `<script type="module" src="${escaped(script)}"></script>\n<larkspur-graph${written.join("")}></larkspur-graph>`;
  if (!page) return { Element };
  const [frame, height] = [escaped(page("embed.html") + formatLink(embedded)), controls === "all" ? 680 : 480];
  const Iframe = `<iframe src="${frame}" title="Larkspur: communities of a network" width="100%" height="${height}" loading="lazy"></iframe>`;
  return { Link: page("index.html") + formatLink(values), Element, Iframe };
}

/** @param {string} text an attribute's value */
function escaped(text) {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}

/** @param {[string, string]} field its label and its text */
function copyField([label, text]) {
  const id = uniqueId();
  const area = h("textarea", { id, class: "snippet", readonly: true, rows: label === "Link" ? 2 : 4 }, text);
  area.onfocus = () => area.select();
  const status = h("small", { role: "status" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = "Copied";
    } catch {
      // Plain http and iframes have no clipboard to write to.
      area.focus();
      status.textContent = document.execCommand("copy") ? "Copied" : "Selected: copy it with your keyboard";
    }
  };
  const heading = h("h3", {}, h("label", { for: id }, label));
  const row = h("div", { class: "row" }, heading, status, button(`Copy ${label.toLowerCase()}`, copy));
  heading.style.flex = "1";
  return h("div", { class: "stack tight" }, row, area);
}
