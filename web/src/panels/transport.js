import { axisOf, objectiveOf } from "../state/objectives.js";
import { speeds, usualSpeed } from "../state/pace.js";
import { button, h, icon } from "../ui/dom.js";
import { segments } from "../ui/fields.js";
import { count, fixed } from "../ui/text.js";

/** @import { Widget } from "./widget.js" */

/** @param {Widget} widget */
export function mountButtons(widget) {
  const buttons = {
    play: button([icon("M6 4l10 6-10 6z"), "Play"], () => widget.send.play()),
    pause: button([icon("M7 4v12M13 4v12"), "Pause"], () => widget.send.pause()),
    step: button([icon("M5 4l8 6-8 6zM16 4v12"), "Step"], () => widget.send.step(), { title: "One generation" }),
    reset: button([icon("M4.5 8a6 6 0 1 1 0 4.5M4 3.5V8h4.5"), "Reset"], () => widget.send.reset()),
  };
  widget.watch(["playing"], ({ playing }) => {
    buttons.play.className = playing ? "" : "primary";
    buttons.pause.className = playing ? "primary" : "";
  });
  return buttons;
}

/** @param {Widget} widget */
export function mountSpeed(widget) {
  const { element, select } = segments("Speed", speeds, (speed) => widget.send.view({ speed }));
  widget.watch(["speed", "network"], ({ speed, network }) => select(speed ?? usualSpeed(network)));
  return element;
}

/**
 * The slider that scrubs through the frames that the history has kept.
 * @param {Widget} widget
 */
export function mountTimeline(widget) {
  const slider = h("input", { type: "range", class: "timeline", "aria-label": "Timeline", min: 0, max: 0 });
  slider.oninput = () => widget.send.scrub(widget.state.history.frames[slider.valueAsNumber]?.generation ?? 0);
  widget.watchVisible("timeline", ["frame", "latest"], ({ frame, latest, history }) => {
    const generation = frame?.generation ?? 0;
    slider.max = String(Math.max(0, history.frames.length - 1));
    slider.value = String(history.frames.indexOf(history.at(generation)));
    slider.ariaValueText = `Generation ${generation} of ${latest?.generation ?? 0}`;
  });
  return slider;
}

/** @param {Widget} widget */
export function mountStats(widget) {
  // An output announces each change by default, which would drown a screen reader.
  const stat = (/** @type {string} */ name, /** @type {string} */ label) => {
    const output = h("output", { name, "aria-live": "off", "aria-label": label });
    const title = h("small", { "aria-hidden": "true" }, label);
    return { output, title, box: h("div", {}, title, output) };
  };
  const [score, nmi] = [stat("score", ""), stat("nmi", "NMI")];
  const stats = [
    score,
    stat("modularity", "Modularity Q"),
    stat("communities", "Communities"),
    stat("generation", "Generation"),
    nmi,
  ];
  nmi.box.title = "Agreement with the known groups, from 0 to 1";
  widget.watch(["frame", "scores", "settings"], (state) => {
    const { frame, scores } = state;
    const objective = objectiveOf(state);
    const agreement = scores?.values?.nmi;
    const figures = frame && [
      fixed(frame.score, objective.places),
      fixed(frame.modularity),
      frame.cover?.length ?? frame.communities,
    ];
    const values = figures && [...figures, frame.generation, fixed(agreement ?? 0, 3)];
    for (const [i, { output }] of stats.entries()) output.value = String(values?.[i] ?? "–");
    score.box.hidden = objective.figure === "modularity";
    score.title.textContent = score.output.ariaLabel = score.box.hidden ? "Score" : axisOf(objective);
    nmi.box.hidden = agreement === undefined;
  });
  const boxes = stats.map(({ box }) => box);
  const element = h("div", { class: "stats" }, boxes);
  // While the picture is not the run's own, its title has the figures that matter.
  widget.watch(["overlay"], ({ overlay }) => element.classList.toggle("aside", overlay !== null));
  return element;
}

/**
 * Tells a screen reader when the search starts, pauses and ends.
 * @param {Widget} widget
 */
export function mountAnnouncer(widget) {
  const status = h("p", { class: "unseen", role: "status" });
  widget.watch(["playing", "frame"], ({ playing, frame }) => {
    let text = "";
    if (playing) text = "Searching.";
    else if (frame) {
      const { figure, places, unit } = objectiveOf(widget.state);
      const score = `${figure} ${fixed(frame.score, places)} ${unit}`.trim();
      const found = `${count(frame.cover?.length ?? frame.communities, "community", "communities")}, ${score}`;
      text = `${frame.done ? "Finished" : "Paused"} at generation ${frame.generation}: ${found}.`;
    }
    if (status.textContent !== text) status.textContent = text;
  });
  return status;
}
