import { fileOf } from "../runtime/input.js";
import { readAttributes, readingChoices } from "../runtime/read.js";
import { button, fill, h } from "../ui/dom.js";
import { pickFile } from "../ui/files.js";
import { capitalised, count } from "../ui/text.js";
import css from "./import.css";
import { announce, reread } from "./import-banner.js";
import { choiceFields } from "./import-choices.js";
import { preview, sheet } from "./import-preview.js";
import { thresholdField } from "./import-threshold.js";

/** @import { Option } from "../types.js" */
/** @import { Choices } from "../runtime/read.js" */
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
 * Describes the last file, even if it was refused.
 * @param {Widget} widget
 * @param {Option[]} options
 * @param {(name: string) => void} onChange
 */
function describe(widget, options, onChange) {
  const { refused, network, ...state } = widget.state;
  const source = /** @type {Source} */ (refused?.source ?? state.source);
  const reading = refused ? refused.refusal.reading : state.reading;
  const { sample, choices = {} } = source;
  const info = refused ? undefined : network?.info;
  /** @type {(name: string, change: Choices) => void} */
  const choose = (name, change) => {
    onChange(name);
    reread(widget, source, change);
  };
  const summary = info && (reading?.summary ?? `${count(info.nodes, "node")}, ${count(info.edges, "edge")}`);
  const rereadable = !!source.bytes && !sample && source.kind !== "made" && info?.format !== "run";
  const doubt = info && reading?.doubt;
  const notes = (info?.notes ?? []).filter((note) => note !== doubt?.note).map((note) => h("li", {}, note));
  const others = ((refused ? refused.refusal.fixes : source.bytes && reading?.alternatives) ?? []).map((fix) =>
    button(capitalised(fix.label), () => reread(widget, source, fix.choices)),
  );
  /** @type {typeof choose} */
  const setThreshold = (name, change) => {
    if (refused) return choose(name, change);
    onChange(name);
    widget.send.readAgain(change, "with a threshold");
  };
  const steps = reading?.thresholds;
  return [
    h("h2", {}, sample?.title ?? source.name),
    h("p", {}, summary ?? `Not read: ${refused?.refusal.message}.`),
    sample && h("p", { class: "muted" }, `${sample.about} ${sample.credit}`),
    doubt && h("p", { class: "doubt" }, doubt.note),
    steps && thresholdField(steps, Number(choices.threshold ?? 0), info?.edges, setThreshold),
    rereadable && reading?.preview && preview(reading, choose),
    others.length > 0 && h("div", { class: "row others" }, others),
    notes.length > 0 && h("ul", { "aria-label": "Notes" }, notes),
    ...(rereadable ? [h("h3", {}, "How it is read"), ...choiceFields(options, reading, choices, choose)] : []),
  ];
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
    fill(values, attributes.length ? sheet("First nodes", heads, rows) : h("p", { class: "muted" }, help));
  });
  return box;
}
