// Pinning a node to a community, the list of pins, and what they cost.

import { labelsOnScreen, nameOfLabel } from "../state/labels.js";
import { objectiveOf, scoreText } from "../state/objectives.js";
import { steer } from "../state/steering.js";
import { button, closeButton, fill, h } from "../ui/dom.js";
import { count, fixed } from "../ui/text.js";
import { titleOf } from "./community-focus.js";
import { setText } from "./node-list.js";

/** @import { State } from "../state/state.js" */
/** @import { Network } from "../types.js" */
/** @import { Widget } from "./widget.js" */

/** A node is offered its neighbours' communities and so many of the largest. */
const MOST_OFFERED = 30;
const MOST_LISTED = 12;
const ALONE = -1;

/**
 * The row of a node's details that pins it.
 * @param {Widget} widget
 */
export function pinControl(widget) {
  const select = h("select", { class: "grow", "aria-label": "Community to pin this node to" });
  const pin = button("Pin", () => pinSelected(widget, Number(select.value)), {
    title: "Search again, with this node held in that community",
  });
  const row = h("div", { class: "row" }, select, pin);
  let shownFor = -1;
  widget.watchVisible("node", ["selected", "frame", "communityNames"], (state) => {
    const { network, frame, selected } = state;
    row.hidden = Boolean(frame?.cover);
    pin.disabled = !frame;
    if (!network || !frame || selected < 0 || (select.matches(":focus") && shownFor === selected)) return;
    shownFor = selected;
    const neighbours = network.targets.subarray(network.offsets[selected], network.offsets[selected + 1]);
    const largest = Array(Math.min(frame.communities, MOST_OFFERED)).keys();
    const offered = new Set([frame.best[selected], ...Array.from(neighbours, (node) => frame.best[node]), ...largest]);
    const options = [...offered].map((value) => h("option", { value }, titleOf(state, frame.best, value)));
    fill(select, options, h("option", { value: ALONE }, "A new community"));
  });
  return h("div", { class: "stack tight" }, row, pinList(widget, "node"));
}

/**
 * A community is only its members, so its core member is pinned with the node. So is that of the community that
 * the node leaves, or the search might join the two instead.
 * @param {Widget} widget
 * @param {number} community
 */
function pinSelected(widget, community) {
  const { state } = widget;
  const { network, frame, selected, settings } = state;
  if (!network || !frame) return;
  const labels = labelsOnScreen(state, { ...frame, communities: frame.communities + 1 });
  const pins = new Map(settings.pin);
  pins.delete(network.names[selected]);
  for (const each of new Set([community, frame.best[selected]])) {
    const pinned = network.names.find((name, node) => frame.best[node] === each && pins.has(name));
    const core = coreOf(network, frame.best, each, selected);
    if (pinned !== undefined) labels[each] = /** @type {string} */ (pins.get(pinned));
    else if (core >= 0) pins.set(network.names[core], labels[each]);
  }
  pins.set(network.names[selected], /** @type {string} */ (labels.at(community)));
  change(widget, steer(state, { pin: [...pins] }));
}

/**
 * Returns the member with most weight inside a community, one node aside, or -1.
 * @param {Network} network
 * @param {Int32Array} membership
 * @param {number} community
 * @param {number} aside
 */
function coreOf({ offsets, targets, weights }, membership, community, aside) {
  let [core, most] = [-1, -Infinity];
  for (let node = 0; node < membership.length; node++) {
    if (membership[node] !== community || node === aside) continue;
    let inside = 0;
    for (let k = offsets[node]; k < offsets[node + 1]; k++)
      if (membership[targets[k]] === community) inside += weights[k];
    if (inside > most) [core, most] = [node, inside];
  }
  return core;
}

/**
 * Changes settings, and plays the run that they begin.
 * @param {Widget} widget
 * @param {Record<string, unknown>} changes
 */
export async function change(widget, changes) {
  await widget.send.changeSettings(changes);
  if (!widget.state.error) widget.send.play();
}

/**
 * The pins, each with a way to take it out, and their cost. It is hidden while there are none.
 * @param {Widget} widget
 * @param {string} control the one that it is a part of
 */
export function pinList(widget, control) {
  const [list, cost] = [h("ul", { class: "pins", "aria-label": "Pinned nodes" }), h("small", { role: "status" })];
  const element = h("div", { class: "stack tight", hidden: true }, list, cost);
  /** @param {[string, string][]} [rest] */
  const keep = (rest) => {
    element.parentElement?.querySelector("select")?.focus();
    return change(widget, { pin: rest?.length ? rest : undefined });
  };
  widget.watchVisible(control, ["settings"], ({ settings: { pin = [] } }) => {
    element.hidden = !pin.length;
    const rows = pin.slice(0, MOST_LISTED).map(([name, label]) => {
      const remove = closeButton(`Unpin ${name}`, () => keep(pin.filter(([other]) => other !== name)));
      return h("li", { class: "row" }, h("span", { class: "grow" }, `${name} → ${nameOfLabel(label)}`), remove);
    });
    const all = h("span", { class: "grow muted" }, `${count(pin.length, "node")} pinned`);
    fill(
      list,
      rows,
      h(
        "li",
        { class: "row" },
        all,
        button("Unpin all", () => keep()),
      ),
    );
  });
  widget.watchVisible(control, ["latest", "unpinned"], (state) => setText(cost, costOf(state)));
  return element;
}

/** @param {State} state */
function costOf(state) {
  const { latest, unpinned, settings } = state;
  if (!settings.pin || !latest) return "";
  if (unpinned === null) return "Searching without the pins too, to tell what they cost…";
  const objective = objectiveOf(state);
  const loss = objective.minimise ? latest.score - unpinned : unpinned - latest.score;
  const amount = fixed(Math.max(loss, 0), objective.places);
  const [pinned, free] = [latest.score, unpinned].map((score) => scoreText(objective, score));
  return `The pins cost ${Number(amount) ? amount : "nothing"}${latest.done ? "" : " so far"}: ${pinned} with them, ${free} without.`;
}
