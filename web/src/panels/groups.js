// Known groups: the scores against them, and two ways to see them on the canvas.

import { fill, h } from "../ui/dom.js";
import { count, fixed } from "../ui/text.js";
import styles from "./groups.css";
import { groupPicker } from "./groups-source.js";
import { nodeList, setText, swatch } from "./node-list.js";

/** @import { Widget } from "./widget.js" */

export const css = styles;

const meanings = new Map([
  ["nmi", ["NMI", "Shared information; 1 is perfect."]],
  ["ami", ["AMI", "The same, less what chance would share."]],
  ["ari", ["ARI", "Agreement on pairs; 0 is chance."]],
  ["vi", ["VI", "Distance apart; 0 is perfect."]],
  ["fvic", ["FVIC", "Share of nodes placed correctly."]],
  ["purity", ["Purity", "Share in their community’s main group."]],
  ["onmi", ["Overlapping NMI", "Shared information where groups overlap; 1 is perfect."]],
  ["precision", ["Precision", "Share of communities that match a group."]],
  ["recall", ["Recall", "Share of groups that a community matches."]],
  ["f", ["F", "The harmonic mean of those two."]],
]);
const INVITATION =
  "If you know the true groups, score the search against them. A file gives a node and its group on each line.";
/** The key to the colours names at most this many groups. */
const LONGEST_KEY = 16;

/** @param {Widget} widget */
export function mount(widget) {
  const notes = h("small");
  const [colour, mark] = [0, 1].map(() => h("input", { type: "checkbox" }));
  const key = h("ul", { class: "chips key", "aria-label": "Colours of the groups" });
  const misplaced = nodeList(widget, "Misplaced nodes");
  const verdict = h("small");
  const markRow = h("label", { class: "row" }, mark, "Mark the misplaced nodes");
  const marks = h("div", { class: "stack tight" }, verdict, misplaced.element);
  const colourRow = h("label", { class: "row" }, colour, "Colour by known group");
  const views = h("div", { class: "stack" }, scoreList(widget), colourRow, key, markRow, marks);

  /** @type {{ names: string[], notes: string[], overlapping: boolean, partition: Int32Array } | null} */
  let known = null;
  /** @param {Partial<import("../stage/stage.js").Pane>} changes */
  const emphasise = (changes) => widget.send.view({ emphasis: { ...widget.state.emphasis, ...changes } });

  function applyColours() {
    const { marked, focus } = widget.state.emphasis;
    if (!colour.checked || !known) return widget.send.view({ emphasis: { marked, focus } });
    const names = [...known.names, "No known group"];
    widget.send.view({ emphasis: { marked, membership: known.partition, genome: undefined, names }, overlay: null });
  }

  async function applyMarks() {
    const { groups, frame, emphasis } = widget.state;
    if (!mark.checked || !groups || !frame) return emphasis.marked && emphasise({ marked: undefined });
    const reply = await widget.ask("knownGroups", { groups, membership: frame.cover ? frame.best : frame.membership });
    if (mark.checked && groups === widget.state.groups) emphasise({ marked: reply.misplaced });
  }

  colour.onchange = applyColours;
  mark.onchange = () => applyMarks().catch(widget.fail);
  widget.watch(["source"], () => {
    mark.checked = false;
  });
  widget.watch(["frame", "groups"], applyMarks);
  widget.watchVisible("groups", ["groups"], async ({ groups }) => {
    const reply = groups && (await widget.ask("knownGroups", { groups }));
    if (groups !== widget.state.groups) return;
    known = reply;
    views.hidden = !known;
    markRow.hidden = known?.overlapping ?? true;
    mark.checked &&= !markRow.hidden;
    setText(notes, known ? [`${count(known.names.length, "group")}.`, ...known.notes].join(" ") : INVITATION);
    if (widget.state.emphasis.membership) applyColours();
  });
  widget.watchVisible("groups", ["emphasis", "colours"], ({ emphasis, colours, groups, overlay }) => {
    const { membership, names = [], marked } = emphasis;
    colour.checked = Boolean(membership);
    key.hidden = !membership || Boolean(overlay);
    fill(key, keyEntries(names.slice(0, Math.min(LONGEST_KEY, colours.length)), colours));
    marks.hidden = !marked || !mark.checked;
    misplaced.show(marked ?? [], groups);
    setText(
      verdict,
      `${count(marked?.length ?? 0, "node is", "nodes are")} outside the community matched to their group.`,
    );
  });
  return h("div", { class: "stack explore" }, h("h2", {}, "Known groups"), groupPicker(widget), notes, views);
}

/**
 * @param {string[]} names
 * @param {string[]} colours
 */
function keyEntries(names, colours) {
  return names.map((name, group) => {
    const dot = swatch();
    dot.style.color = colours[group];
    return h("li", {}, dot, name);
  });
}

/** @param {Widget} widget */
function scoreList(widget) {
  const list = h("dl", { class: "scores" });
  widget.watchVisible("groups", ["scores"], ({ scores }) => {
    const rows = [...meanings].map(([name, [label, meaning]]) => {
      const value = scores?.values?.[name];
      if (value === undefined) return [];
      return [h("dt", {}, label), h("dd", { class: "number" }, fixed(value, 3)), h("dd", { class: "muted" }, meaning)];
    });
    fill(list, ...rows);
  });
  return list;
}
