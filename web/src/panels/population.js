import { h } from "../ui/dom.js";

/** @import { Widget } from "../widget/widget.js" */

export const css = "";

/** @param {Widget} _widget */
export function mount(_widget) {
  return h("div", { hidden: true });
}
