import { button, fill, h, icon } from "../ui/dom.js";
import { methodChoices } from "../ui/fields.js";
import { takeDrops } from "../ui/files.js";
import { count } from "../ui/text.js";

/** @import { Widget } from "./widget.js" */

/**
 * The ways to choose a graph: a sample, a file, pasted text.
 * @param {Widget} widget
 */
export function mountGraphPickers(widget) {
  const select = h("select", { "aria-label": "Network", name: "sample" });
  select.onchange = () => select.value && widget.send.openSample(select.value);
  widget.watch(["catalog", "source", "error"], ({ catalog, source }) => {
    const samples = (catalog?.samples ?? (source?.sample ? [source.sample] : [])).map(({ name, title, nodes }) =>
      h("option", { value: name }, `${title} (${count(nodes, "node")})`),
    );
    fill(select, !source?.sample && h("option", { value: "" }, source?.name ?? "Choose a network"), samples);
    select.value = source?.sample?.name ?? "";
  });

  const input = h("input", { type: "file", class: "unseen" });
  input.onchange = () => {
    if (input.files?.[0]) widget.send.openFile(input.files[0]);
    input.value = "";
  };
  const upward = icon("M10 13V3M6 7l4-4 4 4M4 13v4h12v-4");
  const open = h("label", { class: "button", title: "It never leaves your browser" }, upward, "Open file", input);
  return [select, open, button("Paste", () => askForText(widget), { class: "quiet" })];
}

/** @param {Widget} widget */
function askForText(widget) {
  const placeholder = "apple pear\napple plum\npear plum 2.5";
  const text = h("textarea", { rows: 10, "aria-label": "Edge list", placeholder, spellcheck: "false" });
  text.value = drafts.get(widget) ?? "";
  const help = "One edge a line: two names and, if you like, a weight. Cells from a spreadsheet work too.";
  const submit = () => {
    drafts.set(widget, text.value);
    dialog.close();
    widget.send.openFile(text.value);
  };
  const go = button("Find communities", submit, { class: "primary" });
  const dialog = widget.dialog("Paste a network", h("p", { class: "muted" }, help), text, h("div", {}, go));
  text.focus();
}

/** @type {WeakMap<Widget, string>} What was pasted last, so that a refused text can be mended. */
const drafts = new WeakMap();

/**
 * Lets a file be dropped anywhere on a target.
 * @param {Widget} widget
 * @param {HTMLElement} target
 * @param {() => boolean} isOpen whether drops are taken at present
 */
export function acceptDrops({ root, send }, target, isOpen) {
  takeDrops(target, { isOpen, take: send.openFile, hover: (over) => root.classList.toggle("dropping", over) });
}

/** @param {Widget} widget */
export function mountMethodPicker(widget) {
  const select = h("select", { "aria-label": "Method", name: "method" });
  select.onchange = () => widget.send.changeSettings({ method: select.value, options: {} });
  widget.watch(["catalog"], ({ catalog }) => fill(select, methodChoices(catalog?.methods ?? [])));
  widget.watch(["catalog", "settings"], ({ settings }) => {
    select.value = settings.method ?? "memetic";
  });
  return select;
}
