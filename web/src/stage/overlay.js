// The text over the canvas: titles, labels and the name under the pointer.

import { h } from "../ui/dom.js";
import { placeLabels } from "./labels.js";
import { cssColour } from "./theme.js";

/** @import { Box, Figure } from "./figure.js" */

/** No name is put beside its node this near the lower edge. */
const controlsHeight = 28;

export class Overlay {
  #labels = h("div", { "aria-hidden": "true" });
  #titles = h("div");
  #tip = h("div", { class: "stage-tip", hidden: true });
  element = h("div", { class: "stage-overlay" }, this.#labels, this.#titles, this.#tip);

  /**
   * @param {Figure[]} figures
   * @param {Box[]} boxes
   * @param {ArrayLike<number>[]} spots of each pane, as placeLabels takes them
   */
  setLabels(figures, boxes, spots) {
    const floor = Math.max(...boxes.map(({ y, height }) => y + height)) - controlsHeight;
    const labels = figures.flatMap((figure, pane) => {
      const box = { ...boxes[pane], height: Math.min(boxes[pane].height, floor - boxes[pane].y) };
      return placeLabels(figure, spots[pane] ?? [], box).map((label) => ({ ...label, box }));
    });
    recycle(this.#labels, labels, (element, { text, x, y, size, inside, colour, box }) => {
      setText(element, text);
      element.className = inside ? "stage-label" : "stage-label beside";
      element.style.translate = `calc(${box.x + x}px - 50%) calc(${box.y + y}px - 50%)`;
      element.style.fontSize = `${Math.round(size)}px`;
      element.style.color = colour === undefined ? "" : cssColour(colour);
    });
  }

  /**
   * @param {Figure[]} figures
   * @param {Box[]} boxes
   */
  setTitles(figures, boxes) {
    recycle(this.#titles, boxes, (element, { x, y, width, height }, pane) => {
      setText(element, figures[pane].title);
      element.className = `stage-pane${x ? " right" : y ? " below" : ""}`;
      Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    });
  }

  /**
   * Shows a name and a line about it above a point, or hides them.
   * @param {{ name: string, about: string, x: number, y: number, radius: number }} [tip]
   */
  setTip(tip) {
    this.#tip.hidden = !tip;
    if (!tip) return;
    this.#tip.replaceChildren(h("b", {}, tip.name), tip.about);
    const { offsetWidth: width, offsetHeight: height } = this.#tip;
    const x = Math.max(4, Math.min(tip.x - width / 2, this.element.clientWidth - width - 4));
    const above = tip.y - tip.radius - height - 10;
    this.#tip.style.translate = `${Math.round(x)}px ${Math.round(above < 4 ? tip.y + tip.radius + 10 : above)}px`;
  }
}

/**
 * Gives a parent one child for each item, reusing those it has.
 * @template T
 * @param {HTMLElement} parent
 * @param {T[]} items
 * @param {(element: HTMLElement, item: T, index: number) => void} update
 */
function recycle(parent, items, update) {
  const children = /** @type {HTMLElement[]} */ ([...parent.children]);
  for (const extra of children.slice(items.length)) extra.remove();
  items.forEach((item, i) => {
    update(children[i] ?? parent.appendChild(h("div")), item, i);
  });
}

/**
 * @param {HTMLElement} element
 * @param {string} text
 */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
