// The run that a visitor sees first.

import { pickFile } from "../ui/files.js";

/** @import { Widget } from "../panels/widget.js" */

/**
 * GALS with its usual population is done in a few generations. A small one takes over twenty, and with this seed it
 * ends on the best partition that we have seen. The controls show all of it.
 */
export const opening = /** @type {const} */ ({
  sample: "football",
  speed: "slow",
  settings: { method: "gals", seed: 23, generations: 40, options: { population: 12, children: 6 } },
});

/**
 * Returns a function that plays the opening run, which ends with an invitation. Its speed leaves with its network.
 * @param {Widget} widget
 */
export function prepareOpening(widget) {
  const { send } = widget;
  let showing = false;
  addEventListener("hashchange", () => (showing = false));
  widget.watch(["source"], ({ source, speed }) => {
    if (!showing || !source || source.sample?.name === opening.sample) return;
    showing = false;
    if (speed === opening.speed) send.view({ speed: null });
  });
  widget.watch(["latest"], ({ latest, note, controls }) => {
    if (!showing || !latest?.done || note || !controls.has("open")) return;
    const run = () => pickFile().then((file) => file && send.openFile(file));
    const text = "Now try a network of your own: drop a file anywhere on this page.";
    send.view({ note: { text, actions: [{ label: "Choose a file", run }] } });
  });
  return () => {
    showing = !widget.state.given.speed;
    send.setParameters({ sample: opening.sample, autoplay: "" });
    send.presetSettings(opening.settings);
    if (showing) send.view({ speed: opening.speed });
  };
}
