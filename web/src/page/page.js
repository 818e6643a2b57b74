// What the element does on a page of its own: it follows the address and, on the hosted page, survives a reload.

import { formatLink, givenOf, parseLink, runParameters } from "../keep/link.js";
import { Latest } from "../runtime/latest.js";
import { graphNames, settingNames, usualSample } from "../state/names.js";
import { formatPairs } from "../state/pairs.js";
import { isOwn } from "../state/state.js";
import { watchForKilling } from "./killed.js";
import { Memory } from "./memory.js";
import { prepareOpening } from "./opening.js";

/** @import { Widget } from "../panels/widget.js" */

/** The parameters that say how the element looks, whatever it shows. */
const looks = ["controls", "theme"];

/**
 * @param {Widget} widget
 * @param {HTMLElement} element
 */
export function keepPage(widget, element) {
  const { send } = widget;
  const memory = widget.state.page === "hosted" ? new Memory(widget, followAnew) : null;
  const expectLink = memory && mirrorInAddress(widget);
  if (memory) watchForKilling(widget);
  const playOpening = memory && prepareOpening(widget);
  const links = new Latest();

  async function follow() {
    const signal = links.next();
    const { values, problem } = parseLink(location.hash);
    expectLink?.();
    if (problem) widget.fail(problem);
    send.setParameters(Object.fromEntries(values));
    // Style sheets select by this attribute.
    if (values.has("theme")) element.setAttribute("theme", values.get("theme") ?? "");
    const finding = memory?.find();
    if (graphNames.some((name) => values.get(name))) return;
    // A link that says nothing of a run is a visit: it brings back the user's graph, or else plays a sample.
    const visit = !settingNames.some((name) => values.has(name));
    const record = visit && (await finding);
    if (signal.aborted || (record && (await memory?.recall(record)))) return;
    // While storage was read, the user may have opened another link or a file.
    if (signal.aborted || widget.state.network || (record && !widget.state.error)) return;
    if (visit && playOpening) playOpening();
    else send.setParameters({ sample: usualSample, ...(visit && { autoplay: "" }) });
  }

  function followAnew() {
    element.removeAttribute("theme");
    send.clearParameters();
    follow();
  }

  addEventListener("hashchange", followAnew);
  follow();
}

/**
 * Writes the user's changes into the address, so that a reload or a bookmark has them. Their own graph never goes
 * there, since the browser's history is not ours to forget.
 * @param {Widget} widget
 * @returns {() => void} says that the next run is the address's own, so that a link stays as it was written
 */
function mirrorInAddress(widget) {
  /** @type {string | null} */
  let shown = null;
  widget.watch(["source", "outline", "speed"], (state) => {
    const { source, outline, eager, wanted, preset } = state;
    const own = isOwn(source);
    if (!source || (own ? source.whole : !outline)) return;
    const values = new Map([...(own ? [] : addressOf(state)), ...givenOf(state, looks)]);
    const link = formatLink(values);
    // In the address, settings that only came with the graph would count as chosen after a reload.
    const untouched = preset.method && Object.values(wanted).every((value) => value === undefined);
    if (link !== shown && (own || (shown !== null && !untouched))) {
      const hash = values.size ? link + (eager && !own ? "&autoplay" : "") : "";
      history.replaceState(null, "", location.href.split("#")[0] + hash);
    }
    shown = link;
  });
  return () => {
    shown = null;
  };
}

/**
 * Returns the parameters that bring back a run whose graph has an address, or came in one.
 * @param {import("../state/state.js").State} state
 */
function addressOf(state) {
  const { source, given, wanted, preset } = state;
  const values = runParameters(state);
  // After a reload, a method in the address counts as chosen, and would keep the user's next file from its default.
  if (!(preset.method ?? wanted.method)) values.delete("method");
  if (source?.kind === "inline" && given.graph) {
    values.set("graph", given.graph);
    if (Object.keys(source.choices ?? {}).length) values.set("read", formatPairs(source.choices ?? {}));
  }
  return values;
}
