// Finding a node by name, and what is known of the selected one.

import { closeButton, fill, h } from "../ui/dom.js";
import { count } from "../ui/text.js";
import styles from "./node.css";
import { nodeList, selectNode, setText } from "./node-list.js";
import { nodePlace } from "./node-place.js";
import { pinControl } from "./pins.js";

/** @import { Network } from "../types.js" */
/** @import { Widget } from "./widget.js" */

export const css = styles;

const MOST_MATCHES = 1000;

/** @param {Widget} widget */
export function mount(widget) {
  return h("div", { class: "stack explore" }, finder(widget), card(widget));
}

/** @param {Widget} widget */
function finder(widget) {
  const label = "Find a node";
  const input = h("input", { type: "search", "aria-label": label, placeholder: label, spellcheck: "false" });
  const status = h("small", { role: "status" });
  const matches = nodeList(widget, "Matches");

  async function find() {
    const text = input.value.trim();
    const asked = text && widget.state.network;
    const { nodes, total } = asked
      ? await widget.ask("findNodes", { text, most: MOST_MATCHES })
      : { nodes: [], total: 0 };
    if (text !== input.value.trim()) return [];
    matches.show(nodes, text);
    setText(status, asked ? `${count(total, "node matches", "nodes match")}.` : "");
    return nodes;
  }

  function clear() {
    input.value = "";
    find();
  }

  input.oninput = () => find().catch(widget.fail);
  input.onkeydown = async ({ key, isComposing }) => {
    const nodes = key === "Enter" && !isComposing && (await find().catch(widget.fail));
    if (!nodes?.length) return;
    selectNode(widget, nodes[0]);
    clear();
  };
  widget.watch(["source", "selected"], () => {
    // The card below takes the keyboard's focus from a match before the match goes.
    queueMicrotask(clear);
  });
  return h("div", { class: "finder" }, input, status, matches.element);
}

/** @param {Widget} widget */
function card(widget) {
  const name = h("h3", { class: "grow", tabindex: -1 });
  const place = nodePlace(widget);
  const facts = h("dl");
  const neighbours = nodeList(widget, "Neighbours");
  const close = closeButton("Close the node", deselect);
  const title = h("div", { class: "row title" }, name, close);
  const element = h("div", { class: "stack card", hidden: true }, title, facts, neighbours.element, pinControl(widget));
  let links = { nodes: /** @type {number[]} */ ([]), weights: /** @type {number[] | null} */ (null) };

  function deselect() {
    element.parentElement?.querySelector("input")?.focus();
    widget.send.view({ selected: -1 });
  }

  widget.watchVisible("node", ["network", "attributes", "selected"], ({ network, selected }) => {
    element.hidden = !network || selected < 0;
    if (!network || selected < 0) return;
    links = linksOf(network, selected);
    setText(name, network.names[selected]);
    const rows = factsOf(network, selected);
    fill(facts, place, ...rows.map(([term, value]) => [h("dt", {}, term), h("dd", {}, value)]));
    if (widget.root.querySelector(".chips :focus")) name.focus();
  });
  widget.watchVisible("node", ["network", "attributes", "selected", "frame", "colours"], (state) => {
    const { selected } = state;
    if (selected < 0) return;
    const { nodes, weights } = links;
    neighbours.show(nodes, selected, (index) => (weights ? short(weights[index]) : ""));
  });
  return element;
}

/** @param {number} weight */
const short = (weight) => String(Number(weight.toPrecision(6)));

/**
 * Returns a node's neighbours, the heaviest edge first, and the weights unless all are 1.
 * @param {Network} network
 * @param {number} node
 */
function linksOf({ offsets, targets, weights }, node) {
  const order = Array.from({ length: offsets[node + 1] - offsets[node] }, (_, i) => offsets[node] + i);
  const weighted = order.some((k) => weights[k] !== 1);
  if (weighted) order.sort((a, b) => weights[b] - weights[a]);
  return { nodes: order.map((k) => targets[k]), weights: weighted ? order.map((k) => weights[k]) : null };
}

/**
 * @param {Network} network
 * @param {number} node
 * @returns {string[][]} pairs of term and value
 */
function factsOf({ attributes, offsets, weights, loops }, node) {
  const own = weights.subarray(offsets[node], offsets[node + 1]);
  const degree = own.reduce((sum, weight) => sum + weight, 2 * loops[node]);
  return [
    ...attributes.map(({ name, values }) => [name, values[node]]),
    ["Self-loop", loops[node] ? short(loops[node]) : ""],
    ["Weighted degree", degree === own.length ? "" : short(degree)],
    ["Neighbours", own.length.toLocaleString("en")],
  ].filter(([, value]) => value);
}
