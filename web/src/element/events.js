/** @import { Model } from "../state/model.js" */
/** @import { Frame } from "../types.js" */

/**
 * Sends the element's events. Call it after the panels are mounted, so that a listener finds them up to date.
 * @param {Model} model
 * @param {HTMLElement} element
 */
export function sendEvents(model, element) {
  /** @type {(type: string, detail: unknown) => boolean} */
  const send = (type, detail) => element.dispatchEvent(new CustomEvent(type, { detail }));

  model.watch(["latest"], ({ latest }) => {
    if (!latest) return;
    const { generation, modularity, communities, elapsed } = latest;
    send("progress", { generation, modularity, communities, elapsed });
  });
  model.watch(["error"], ({ error }) => error && send("error", { message: error.text }));

  /** @type {Frame | null} */
  let announced = null;
  model.watch(["frame", "groups", "scores"], ({ frame, latest, groups, scores }) => {
    if (!frame?.done || frame !== latest || frame === announced) return;
    // The result of a finished run has its scores, so its event waits for them.
    if (groups && scores?.of !== frame.best) return;
    announced = frame;
    send("done", model.result);
  });
}
