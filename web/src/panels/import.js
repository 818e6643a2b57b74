import { fileOf } from "../runtime/input.js";
import { readAttributes, readingChoices } from "../runtime/read.js";
import { button, fill, h } from "../ui/dom.js";
import { pickFile } from "../ui/files.js";
import { count } from "../ui/text.js";
import css from "./import.css";
import { choiceFields, columnsOf } from "./import-choices.js";

/** @import { Option } from "../types.js" */
/** @import { Choices, Reading } from "../runtime/read.js" */
/** @import { Source } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

export { css };

const PREVIEW_NODES = 5;

/**
 * What was read and how, the ways to read it otherwise, and the nodes' attributes.
 * @param {Widget} widget
 */
export function mount(widget) {
  const file = h("div", { class: "stack" });
  /** @type {Option[] | undefined} */
  let options;
  /** The choice that had the focus when the form was made anew. */
  let changed = "";

  widget.watchVisible("import", ["network", "refused"], async ({ network, refused, source }) => {
    if (!network && !refused) return fill(file, h("p", { class: "muted" }, "Open a file to see how it is read."));
    if ((refused?.source ?? source)?.bytes) options ??= await readingChoices(widget.worker);
    fill(
      file,
      describe(widget, options ?? [], (name) => {
        changed = name;
      }),
    );
    /** @type {HTMLElement | null} */ (file.querySelector(`[name="${changed}"]`))?.focus();
    changed = "";
  });
  widget.watch(["network"], () => announce(widget));
  return h("div", { class: "stack import" }, file, mountAttributes(widget));
}

/**
 * Tells what came of the user's own file, since they may never open the panel.
 * @param {Widget} widget
 */
function announce({ send, state: { source, network, reading, controls } }) {
  if (source?.kind !== "file" || !network || !reading) return;
  const { notes } = network.info;
  const text = `Read ${source.name}: ${reading.summary}.`;
  const label = notes.length ? `See ${count(notes.length, "note")}` : "Details";
  const actions = [{ label, run: () => send.view({ tab: "data" }) }];
  send.view({ note: controls.has("import") ? { text, actions } : { text: [text, ...notes].join(" ") } });
}

/**
 * Describes the last file, even if it was refused.
 * @param {Widget} widget
 * @param {Option[]} options
 * @param {(name: string) => void} onChange
 */
function describe({ state: { refused, network, ...state }, send }, options, onChange) {
  const source = /** @type {Source} */ (refused?.source ?? state.source);
  const reading = refused ? refused.refusal.reading : state.reading;
  const { sample, choices = {} } = source;
  const info = refused ? undefined : network?.info;
  /** @param {Choices} change */
  const reread = (change) => send.open({ ...source, choices: { ...choices, ...change } }, { play: true });
  const others = (refused ? refused.refusal.fixes : reading?.alternatives) ?? [];
  const summary = info && (reading?.summary ?? `${count(info.nodes, "node")}, ${count(info.edges, "edge")}`);
  const rereadable = source.bytes && !sample && source.kind !== "made" && info?.format !== "run";
  return [
    h("h2", {}, sample?.title ?? source.name),
    h("p", {}, summary ?? `Not read: ${refused?.refusal.message}.`),
    sample && h("p", { class: "muted" }, `${sample.about} ${sample.credit}`),
    !!info?.notes.length &&
      h(
        "ul",
        { "aria-label": "Notes" },
        info.notes.map((note) => h("li", {}, note)),
      ),
    others.length > 0 &&
      h(
        "div",
        { class: "row others" },
        others.map(({ label, choices }) => button(label[0].toUpperCase() + label.slice(1), () => reread(choices))),
      ),
    ...(rereadable
      ? [
          reading?.preview && preview(reading),
          h("h3", {}, "How it is read"),
          ...choiceFields(options, reading, choices, (name, change) => {
            onChange(name);
            reread(change);
          }),
        ]
      : []),
  ];
}

/** @param {Reading} reading */
function preview({ preview: rows = [], ...reading }) {
  const { used } = reading;
  const columns = used.header ? columnsOf(reading).slice(0, Math.max(...rows.map((cells) => cells.length))) : [];
  const heads = columns.map(([handle, title]) => {
    const role = ["source", "target", "weight"].find((name) => used[name] === handle);
    return [title, h("b", {}, role)];
  });
  return table("First rows", heads, rows);
}

/**
 * @param {string} label
 * @param {(string | (string | Node)[])[]} heads
 * @param {string[][]} rows
 */
function table(label, heads, rows) {
  /** @type {(tag: "th" | "td", cells: typeof heads) => HTMLElement} */
  const row = (tag, cells) =>
    h(
      "tr",
      {},
      cells.map((cell) => h(tag, {}, cell)),
    );
  const body = rows.map((cells) => row("td", cells));
  const grid = h("table", {}, heads.length > 0 && row("th", heads), body);
  return h("div", { class: "sheet", role: "group", "aria-label": label, tabindex: 0 }, grid);
}

/** @param {Widget} widget */
function mountAttributes(widget) {
  const [values, status] = [h("div"), h("p", { role: "status" })];
  const add = async () => {
    const [file, { network }] = [await pickFile(), widget.state];
    if (!file || !network) return;
    try {
      const { bytes } = await fileOf(file);
      const { attributes, notes } = await readAttributes(widget.worker, network, bytes);
      if (network !== widget.state.network) return;
      widget.send.setAttributes(attributes);
      status.textContent = notes.join(" ");
    } catch (error) {
      widget.fail(`${file.name}: ${/** @type {Error} */ (error).message}`);
    }
  };
  const help = "A second table, with a row for each node, adds attributes. They can serve as known groups.";
  const box = h(
    "div",
    { class: "stack" },
    h("h3", {}, "Attributes of nodes"),
    values,
    h("div", {}, button("Add a table of attributes", add)),
    status,
  );
  widget.watch(["network"], () => fill(status));
  widget.watchVisible("import", ["network", "attributes"], ({ network, attributes }) => {
    box.hidden = !network;
    const names = network?.names.slice(0, PREVIEW_NODES) ?? [];
    const rows = names.map((name, node) => [name, ...attributes.map(({ values }) => values[node])]);
    const heads = ["node", ...attributes.map(({ name }) => name)];
    fill(values, attributes.length ? table("First nodes", heads, rows) : h("p", { class: "muted" }, help));
  });
  return box;
}
