// What the element does on a page of its own: it follows the address and, on the hosted page, survives a reload.

import { isPart } from "../panels/community-part.js";
import { attributes, graphAttributes, settingAttributes } from "../widget/attributes.js";
import { noGraph } from "../widget/state.js";
import { attributesOf, formatLink, parseLink, runAttributes } from "./link.js";
import { isOwn, Memory } from "./memory.js";

/** @import { Widget } from "../widget/widget.js" */

export { unpackGraph } from "./link.js";

/** The attributes that say how the element looks, whatever it shows. */
const looks = ["controls", "theme"];

/** @param {Widget} widget */
export function keepPage(widget) {
  const memory = widget.element.getAttribute("page") === "hosted" ? new Memory(widget, follow) : null;
  const expectLink = memory && mirrorInAddress(widget);
  let turns = 0;

  async function follow() {
    const turn = ++turns;
    const { values, problem } = parseLink(location.hash);
    if (turn > 1) clear(widget);
    expectLink?.();
    if (problem) widget.fail(problem);
    for (const [name, value] of values) widget.element.setAttribute(name, value);
    const finding = memory?.find();
    if (graphAttributes.some((name) => values.get(name))) return;
    // A link that says nothing of a run is a visit: it brings back the user's graph, or else plays the first sample.
    const visit = !settingAttributes.some((name) => values.has(name));
    const record = visit && (await finding);
    if (turn !== turns || (record && (await memory?.recall(record)))) return;
    // While storage was read, the user may have opened another link or a file.
    if (turn !== turns || widget.state.network || (record && !widget.state.error)) return;
    widget.element.setAttribute("sample", "karate");
    if (visit) widget.element.setAttribute("autoplay", "");
  }

  addEventListener("hashchange", follow);
  follow();
}

/**
 * Undoes the last link and all that the user has changed since, as loading the page anew would.
 * @param {Widget} widget
 */
function clear({ element, player, loader, configurer, store }) {
  for (const name of attributes) element.removeAttribute(name);
  loader.cancel();
  player.pause();
  player.stop();
  configurer.wanted = {};
  store.set({ ...noGraph(), speed: null, error: null, note: null });
}

/**
 * Writes the user's changes into the address, so that a reload or a bookmark has them. Their own graph never goes
 * there, since the browser's history is not ours to forget.
 * @param {Widget} widget
 * @returns {() => void} says that the next run is the address's own, so that a link stays as it was written
 */
function mirrorInAddress(widget) {
  const { element, store, player } = widget;
  /** @type {string | null} */
  let shown = null;
  store.watch(["source", "outline", "speed"], ({ source, outline }) => {
    const own = isOwn(source);
    if (!source || (own ? isPart(source) : !outline)) return;
    const graph = source?.kind === "inline" ? attributesOf(element, ["graph"]) : [];
    const values = new Map([...(own ? [] : [...runAttributes(widget), ...graph]), ...attributesOf(element, looks)]);
    const link = formatLink(values);
    if (link !== shown && (own || shown !== null)) {
      const hash = values.size ? link + (player.eager && !own ? "&autoplay" : "") : "";
      history.replaceState(null, "", location.href.split("#")[0] + hash);
    }
    shown = link;
  });
  return () => {
    shown = null;
  };
}
