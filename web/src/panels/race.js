import { settingNames } from "../state/names.js";
import { axisOf, objectiveOf, scoreText } from "../state/objectives.js";
import { formatPairs, parsePairs } from "../state/pairs.js";
import { Race } from "../state/race.js";
import { alluvial } from "../ui/alluvial.js";
import { Chart } from "../ui/chart.js";
import { button, fill, h } from "../ui/dom.js";
import { methodChoices, segments } from "../ui/fields.js";
import { fixed } from "../ui/text.js";
import css from "./race.css";

/** @import { Objective } from "../state/objectives.js" */
/** @import { Lane } from "../state/race.js" */
/** @import { Widget } from "./widget.js" */

export { css };

const LANES = [
  { label: "A", colour: "var(--accent)" },
  { label: "B", colour: "var(--warm)", dash: [6, 3] },
];

/**
 * Two methods or settings side by side, on one layout and one chart.
 * @param {Widget} widget
 */
export function mount(widget) {
  const forms = LANES.map(({ label }) => laneForm(label));
  const chart = new Chart("The best score of A and of B", LANES, { x: "Generation" });
  const [heading, standings, diagram] = [h("h3"), h("div"), h("div")];
  /** @type {Race | null} */
  let race = null;
  /** @type {"generation" | "elapsed"} */
  let by = "generation";
  const measures = /** @type {["generation" | "elapsed", string][]} */ ([
    ["generation", "By generation"],
    ["elapsed", "By time"],
  ]);
  const measure = segments("Keep level", measures, (value) => {
    by = value;
    if (race) race.by = by;
    if (race) draw(race.lanes);
  });
  measure.select(by);

  /** @param {Lane[]} lanes */
  const draw = (lanes) => {
    chart.axis.textContent = by === "generation" ? "Generation" : "Seconds of search";
    const objectives = lanes.map(({ run: { settings } }) => objectiveOf({ ...widget.state, settings }));
    // Runners with different objectives have only Q in common.
    const level = objectives[0].figure === objectives[1].figure;
    const objective = level ? objectives[0] : objectiveOf({ ...widget.state, settings: {} });
    heading.textContent = axisOf(objective);
    const series = lanes.map(({ history: { points } }) => [
      points.map((p) => p[by]),
      points.map((p) => (level ? p.best : p.modularity)),
    ]);
    chart.setSeries(/** @type {any} */ (series));
    fill(standings, standingsTable(lanes, objective, level, !race?.running));
    const panes = lanes.map(({ title, frame: { membership, cover, genome, score } }, i) => {
      return { membership, cover, genome, title: `${LANES[i].label}: ${title}, ${scoreText(objectives[i], score)}` };
    });
    widget.send.view({ overlay: { owner: "race", panes, duration: race?.tween } });
  };

  const clear = () => {
    race?.stop();
    race = null;
    results.hidden = true;
    if (widget.state.overlay?.owner === "race") widget.send.view({ overlay: null });
  };
  const start = async () => {
    clear();
    widget.send.pause();
    widget.send.view({ error: null });
    const entries = forms.map((form) => form.read(widget.state.settings));
    const own = new Race(widget, by, (lanes) => {
      results.hidden = false;
      draw(lanes);
    });
    race = own;
    await own.run(entries);
  };
  const stop = () => {
    race?.stop();
    if (race?.lanes.length) draw(race.lanes);
  };

  widget.watch(["catalog", "settings"], ({ catalog, settings: { method = "gals" } }) => {
    const methods = catalog?.methods ?? [];
    forms[0].offer(methods, method);
    forms[1].offer(methods, method === "memetic" ? "leiden" : "memetic");
  });
  widget.watch(["colours"], () => {
    const lanes = race && !race.running ? race.lanes : [];
    const rows = lanes.map(({ frame }, i) => {
      return { title: LANES[i].label, membership: frame.membership, colours: widget.canvas.stage?.colours(i) };
    });
    fill(diagram, rows.length > 0 && alluvial(rows, { label: "The communities of A and of B" }));
  });
  widget.watch(["network"], clear);
  widget.watch(["visible", "playing", "frame"], ({ visible, playing, overlay }) => {
    if (!visible.has("race") || playing || (race?.lanes.length && overlay?.owner !== "race")) clear();
  });
  widget.onFree.push(clear, () => chart.release());

  const results = h("div", { class: "stack", hidden: true }, heading, chart.element, standings, diagram);
  const go = button("Start race", () => start().catch(widget.fail), { class: "primary" });
  return h(
    "div",
    { class: "stack race" },
    h("h2", {}, "Race two searches"),
    h("p", { class: "muted" }, "Both take the objective, seed and limits of the Search panel, unless you set others."),
    forms.map(({ element }) => element),
    measure.element,
    h("div", { class: "row" }, go, button("Stop race", stop)),
    results,
  );
}

/** @param {string} label */
function laneForm(label) {
  const method = h("select", { "aria-label": `Runner ${label}` });
  const pairs = h("input", { "aria-label": `Settings of ${label}`, spellcheck: "false", autocomplete: "off" });
  /** @type {import("../types.js").Method[]} */
  let offered = [];
  let chosen = false;
  const hint = () => {
    const [option] = offered.find(({ name }) => name === method.value)?.options ?? [];
    pairs.placeholder = `such as ${formatPairs({ seed: 2, ...(option && { [option.name]: option.default }) })}`;
  };
  method.onchange = () => {
    chosen = true;
    hint();
  };
  return {
    element: h("div", { class: "lane" }, h("b", {}, label), method, pairs),
    /** @type {(methods: typeof offered, suggested: string) => void} */
    offer(methods, suggested) {
      if (methods !== offered) fill(method, methodChoices(methods));
      offered = methods;
      if (!chosen) method.value = suggested;
      hint();
    },
    /** @param {import("../types.js").Settings} base */
    read(base) {
      const typed = Object.entries(parsePairs(`Settings of ${label}`, pairs.value));
      const shared = Object.fromEntries(typed.filter(([name]) => settingNames.includes(name)));
      const own = Object.fromEntries(typed.filter(([name]) => !settingNames.includes(name)));
      const options = { ...(method.value === base.method && base.options), ...own };
      // γ belongs to the Search panel's objective.
      const aim = shared.objective && { resolution: undefined, density: undefined };
      // A method that has only modularity can still be set against one that searches for something else.
      const able = offered
        .find(({ name }) => name === method.value)
        ?.objectives.includes(base.objective ?? "modularity");
      const fallback = !able && { objective: undefined, density: undefined };
      // One thread each makes the race by time fair.
      const settings = { ...base, ...aim, ...fallback, ...shared, method: method.value, options, threads: 1 };
      return { title: method.selectedOptions[0]?.text ?? "", settings };
    },
  };
}

/**
 * @param {Lane[]} lanes
 * @param {Objective} objective what they are measured by
 * @param {boolean} level whether both search for that
 * @param {boolean} over
 */
function standingsTable(lanes, objective, level, over) {
  const scores = lanes.map(({ frame }) => (level ? frame.score : frame.modularity));
  const cells = (/** @type {"th" | "td"} */ tag, /** @type {(string | number)[]} */ values) =>
    values.map((value) => h(tag, { class: "number" }, value));
  const rows = lanes.map(({ frame }, i) => {
    const values = [
      fixed(scores[i], objective.places),
      frame.cover?.length ?? frame.communities,
      frame.generation,
      fixed(frame.elapsed, 3),
    ];
    return h("tr", {}, h("th", { scope: "row" }, LANES[i].label), cells("td", values));
  });
  const lead = (scores[0] - scores[1]) * (objective.minimise ? -1 : 1);
  const margin = fixed(Math.abs(lead), objective.places + 2);
  const winner = Number(margin) ? `${lead > 0 ? "A" : "B"} is ahead by ${margin}.` : "A tie.";
  const verdict = level ? winner : "They had different objectives, so neither is ahead.";
  const head = h("tr", {}, h("td"), cells("th", [objective.symbol, "Communities", "Generation", "Seconds"]));
  return [h("table", {}, head, rows), h("p", { role: "status" }, over && `The race is over. ${verdict}`)];
}
