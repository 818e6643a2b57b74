// The controls of a start and of pins, and "Search on".

import { readTruth } from "../runtime/truth.js";
import { startOnScreen } from "../state/labels.js";
import { isOwn } from "../state/state.js";
import { steer } from "../state/steering.js";
import { button, fill, h, uniqueId } from "../ui/dom.js";
import { pickFile } from "../ui/files.js";
import { count } from "../ui/text.js";
import { change, pinList } from "./pins.js";

/** @import { Widget } from "./widget.js" */

export const css =
  ".pins{list-style:none;margin:0;padding:0}.pins span{flex:1;overflow-wrap:anywhere}.field.partition{grid-template-columns:auto minmax(0,1fr) auto}";

const wordings = {
  start: ["Start from", "Go on from a partition, such as an earlier one. Colours and names follow it."],
  pin: ["Pin", "Nodes that share a label stay together, and the others apart. A node's details can pin it too."],
};

/**
 * The fields of start and pin.
 * @param {Widget} widget
 */
export function mountFields(widget) {
  return h(
    "div",
    { class: "stack" },
    partitionField(widget, "start"),
    partitionField(widget, "pin"),
    pinList(widget, "settings"),
  );
}

/**
 * @param {Widget} widget
 * @param {"start" | "pin"} name
 */
function partitionField(widget, name) {
  const [id, helpId] = [uniqueId(), uniqueId()];
  const [label, help] = wordings[name];
  const select = h("select", { id, "aria-describedby": helpId });
  const take = (/** @type {unknown} */ value) => change(widget, steer(widget.state, { [name]: value }));
  select.onchange = () => {
    if (select.value === "screen") return searchOn(widget);
    return select.value ? take(select.value.slice(1)) : widget.send.changeSettings({ [name]: undefined });
  };
  const open = async () => {
    const [file, { network }] = [await pickFile(), widget.state];
    if (file && network) await readTruth(widget.worker, network, file).then(take, widget.fail);
  };
  widget.watchVisible("settings", ["attributes", "settings"], ({ attributes, settings, wanted }) => {
    const pairs = settings[name];
    const options = attributes.map((each) => h("option", { value: `:${each.name}` }, `Attribute “${each.name}”`));
    const source = options.find(({ value }) => pairs && value === `:${wanted[name]}`);
    const given = pairs && !source && h("option", { value: "given", disabled: true }, count(pairs.length, "node"));
    const screen = name === "start" && h("option", { value: "screen" }, "The partition on screen");
    fill(select, h("option", { value: "" }, "None"), given, screen, options);
    select.value = pairs ? (source?.value ?? "given") : "";
  });
  const file = button("File…", open, { "aria-label": `${label} a file` });
  return h(
    "div",
    { class: "field partition" },
    h("label", { for: id }, label),
    select,
    file,
    h("small", { id: helpId }, help),
  );
}

/**
 * The button that goes on from a finished run of the user's own network, such as a saved one.
 * @param {Widget} widget
 */
export function mountSearchOn(widget) {
  const title = "Go on from this partition with memetic. The score cannot get worse.";
  const control = button("Search on", () => searchOn(widget), { title });
  const element = h("div", { hidden: true }, control);
  widget.watchVisible("settings", ["frame", "source", "settings"], ({ frame, source, settings }) => {
    // It stays while it searches on, so that the keyboard's focus is not lost.
    element.hidden = !settings.start && !(frame?.done && !frame.cover && (isOwn(source) || source?.kind === "src"));
  });
  return element;
}

/**
 * Takes the next seed, since the same one would try the same partitions again.
 * @param {Widget} widget
 */
function searchOn(widget) {
  const { state } = widget;
  const { network, frame, settings } = state;
  if (!network || !frame) return;
  const start = startOnScreen(state, network, frame);
  return change(widget, steer(state, { start, seed: ((settings.seed ?? 1) + 1) % 2 ** 53, generations: undefined }));
}
