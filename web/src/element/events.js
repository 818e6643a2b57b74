import { asksForChance } from "../runtime/chance.js";
import { progressOf } from "../runtime/run.js";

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

  model.watch(["latest"], ({ latest }) => latest && send("progress", progressOf(latest)));
  model.watch(["error"], ({ error }) => error && send("error", { message: error.text }));

  /** @type {Frame | null} */
  let announced = null;
  model.watch(["frame", "groups", "scores", "test"], ({ frame, latest, groups, scores, settings, test }) => {
    if (!frame?.done || frame !== latest || frame === announced) return;
    // The result of a finished run has its scores and its verdict, so its event waits for them.
    if ((groups && scores?.of !== frame.best) || (test?.running && asksForChance(settings))) return;
    announced = frame;
    send("done", model.result);
  });
}
