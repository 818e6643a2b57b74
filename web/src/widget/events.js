/** @import { Frame } from "../types.js" */
/** @import { Widget } from "./widget.js" */

/**
 * Keeps the scores current and sends the element's events. Call it after the
 * panels are mounted, so that a listener finds them up to date.
 * @param {Widget} widget
 */
export function reportProgress(widget) {
  const { store, element } = widget;
  /** @type {(type: string, detail: unknown) => boolean} */
  const send = (type, detail) => element.dispatchEvent(new CustomEvent(type, { detail }));

  store.watch(["latest"], ({ latest }) => {
    if (!latest) return;
    const { generation, modularity, communities, elapsed } = latest;
    send("progress", { generation, modularity, communities, elapsed });
  });
  store.watch(["error"], ({ error }) => error && send("error", { message: error.text }));

  /** @type {unknown} */
  let scoredGroups = null;
  /** @type {Frame | null} */
  let announced = null;
  widget.watch(null, ["frame", "groups"], async ({ frame, groups, scores }) => {
    if (!groups || !frame) {
      if (scores) store.set({ scores: null });
    } else if (groups !== scoredGroups || scores?.of !== frame.best) {
      const reply = await widget.ask("score", { groups, membership: frame.best }).catch(widget.fail);
      if (groups !== store.state.groups || !store.state.frame) return;
      scoredGroups = groups;
      store.set({ scores: reply ? { of: frame.best, values: reply.scores } : null });
    }
    // The result of a finished run has its scores, so its event waits for them.
    if (frame?.done && frame !== announced && frame === store.state.latest) {
      announced = frame;
      send("done", widget.result);
    }
  });
}
