import { capitalised, count } from "../ui/text.js";

/** @import { Choices } from "../runtime/read.js" */
/** @import { Source } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

/**
 * Reads a file again, with a change laid over its choices.
 * @param {Widget} widget
 * @param {Source} source
 * @param {Choices} change
 */
export function reread({ send }, source, change) {
  return send.open({ ...source, choices: { ...source.choices, ...change } }, { play: true });
}

/**
 * Tells what came of the user's own file, since they may never open the panel, and offers the readings that the file
 * itself suggests. A doubt opens the panel, until they have made a choice.
 * @param {Widget} widget
 */
export function announce(widget) {
  const { source, network, reading, controls } = widget.state;
  if (source?.kind !== "file" || !network || !reading) return;
  const { notes } = network.info;
  const { summary, doubt, alternatives = [] } = reading;
  const text = `Read ${source.name}: ${summary}.`;
  const actions = alternatives
    .filter(({ prominent }, i) => prominent || i === doubt?.alternative)
    .map(({ label, choices }) => ({ label: capitalised(label), run: () => reread(widget, source, choices) }));
  if (!controls.has("import")) return widget.send.view({ note: { text: [text, ...notes].join(" "), actions } });

  const showPanel = () => widget.send.view({ tab: "data" });
  const details = notes.length ? `See ${count(notes.length, "note")}` : "Details";
  const dense = network.correlations && reading.thresholds && !source.choices?.threshold;
  const last = { label: dense ? "Set a threshold" : details, run: showPanel };
  widget.send.view({ note: { text: doubt ? `${text} ${doubt.note}` : text, actions: [...actions, last] } });
  if (doubt && Object.keys(source.choices ?? {}).length === 0) showPanel();
}
