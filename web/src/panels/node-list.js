import { button, h } from "../ui/dom.js";

/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

/** How many nodes a list shows at first, and how many more each click adds. */
const [FIRST, MORE] = [16, 100];

/**
 * Gives an element so many children, keeping those that it has. While a search
 * plays, a child made anew would lose the keyboard's focus and swallow clicks.
 * @param {Element} parent
 * @param {number} length
 * @param {(index: number) => Element} make
 */
export function resize(parent, length, make) {
  while (parent.children.length > length) parent.lastElementChild?.remove();
  while (parent.children.length < length) parent.append(make(parent.children.length));
}

/**
 * Sets an element's text only if it differs, which keeps a selection of it and a live region quiet.
 * @param {Node} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Returns the colour that a node has on the canvas.
 * @param {State} state
 * @param {number} node
 */
export function colourOf({ overlay, emphasis, frame, colours }, node) {
  const membership = overlay?.panes[0].membership ?? emphasis.membership ?? frame?.membership;
  return colours[membership?.[node] ?? -1] ?? "";
}

/** A dot whose `style.color` shows a colour of the canvas. */
export const swatch = () => h("i", { class: "swatch" });

/**
 * Selects a node, and brings it and its neighbours into view.
 * @param {Widget} widget
 * @param {number} node
 */
export function selectNode(widget, node) {
  const { network } = widget.state;
  if (!network || !(node < network.names.length)) return;
  widget.send.view({ selected: node, hovered: -1 });
  widget.canvas.stage?.centre([node, ...network.targets.subarray(network.offsets[node], network.offsets[node + 1])]);
}

/**
 * A list of nodes, each a button that is linked to the canvas.
 * @param {Widget} widget
 * @param {string} label
 */
export function nodeList(widget, label) {
  /** @type {ArrayLike<number>} */
  let nodes = [];
  /** @type {((index: number) => string) | undefined} */
  let remark;
  let limit = FIRST;
  const list = h("ul", { class: "chips", "aria-label": label });
  list.onpointerleave = () => widget.send.view({ hovered: -1 });
  const more = button("", showMore, { class: "quiet more", hidden: true });

  function showMore() {
    const first = limit;
    limit += MORE;
    draw();
    list.children[first]?.querySelector("button")?.focus();
  }

  /** @param {number} index */
  function chip(index) {
    const element = button([swatch(), h("span"), h("small")], () => selectNode(widget, nodes[index]));
    // A button that appears under a resting pointer is not being pointed at.
    element.onpointermove = () => widget.send.view({ hovered: nodes[index] });
    return h("li", {}, element);
  }

  function draw() {
    const { state } = widget;
    resize(list, Math.min(nodes.length, limit), chip);
    list.querySelectorAll("button").forEach((element, index) => {
      const [dot, name, note] = /** @type {HTMLElement[]} */ ([...element.children]);
      dot.style.color = colourOf(state, nodes[index]);
      setText(name, state.network?.names[nodes[index]] ?? "");
      setText(note, remark?.(index) ?? "");
    });
    more.hidden = nodes.length <= limit;
    setText(more, `Show more of ${nodes.length.toLocaleString("en")}`);
  }

  /** @type {unknown} */
  let subject;
  return {
    element: h("div", {}, list, more),
    /**
     * @param {ArrayLike<number>} shown
     * @param {unknown} about what they are the nodes of; the list is short again when that changes
     * @param {(index: number) => string} [remarkOn]
     */
    show(shown, about, remarkOn) {
      if (about !== subject) limit = FIRST;
      [nodes, subject, remark] = [shown, about, remarkOn];
      draw();
    },
  };
}
