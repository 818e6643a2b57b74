import { formatPairs, parsePairs } from "../state/pairs.js";
import { Race } from "../state/race.js";
import { Chart, joinSeries } from "../ui/chart.js";
import { button, fill, h } from "../ui/dom.js";
import { methodChoices, segments } from "../ui/fields.js";
import { fixed } from "../ui/text.js";
import css from "./race.css";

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
  const chart = new Chart("Best modularity of A and of B", LANES, { x: "Generation" });
  const standings = h("div");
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
    const series = lanes.map(({ history: { points } }) => [points.map((p) => p[by]), points.map((p) => p.best)]);
    chart.setData(joinSeries(/** @type {any} */ (series)));
    fill(standings, standingsTable(lanes, !race?.running));
    const panes = lanes.map(({ title, frame: { membership, genome, modularity } }, i) => {
      return { membership, genome, title: `${LANES[i].label}: ${title}, Q = ${fixed(modularity)}` };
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
  widget.watch(["network"], clear);
  widget.watch(["visible", "playing", "frame"], ({ visible, playing, overlay }) => {
    if (!visible.has("race") || playing || (race?.lanes.length && overlay?.owner !== "race")) clear();
  });
  widget.onFree.push(clear, () => chart.release());

  const results = h("div", { class: "stack", hidden: true }, chart.element, standings);
  const go = button("Start race", () => start().catch(widget.fail), { class: "primary" });
  return h(
    "div",
    { class: "stack race" },
    h("h2", {}, "Race two searches"),
    h("p", { class: "muted" }, "Both take the seed, resolution and limits of the Search panel, unless you set others."),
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
      const {
        seed = base.seed,
        resolution = base.resolution,
        ...rest
      } = parsePairs(`Settings of ${label}`, pairs.value);
      const { generations = base.generations, time = base.time, ...own } = rest;
      const options = { ...(method.value === base.method && base.options), ...own };
      // One thread each makes the race by time fair.
      const settings = { method: method.value, seed, resolution, generations, time, options, threads: 1 };
      return { title: method.selectedOptions[0]?.text ?? "", settings };
    },
  };
}

/**
 * @param {Lane[]} lanes
 * @param {boolean} over
 */
function standingsTable(lanes, over) {
  const cells = (/** @type {"th" | "td"} */ tag, /** @type {(string | number)[]} */ values) =>
    values.map((value) => h(tag, { class: "number" }, value));
  const rows = lanes.map(({ frame }, i) => {
    const values = [fixed(frame.modularity), frame.communities, frame.generation, fixed(frame.elapsed, 3)];
    return h("tr", {}, h("th", { scope: "row" }, LANES[i].label), cells("td", values));
  });
  const lead = lanes[0].frame.modularity - lanes[1].frame.modularity;
  const verdict = Math.abs(lead) < 5e-7 ? "A tie." : `${lead > 0 ? "A" : "B"} is ahead by ${fixed(Math.abs(lead), 6)}.`;
  const head = h("tr", {}, h("td"), cells("th", ["Q", "Communities", "Generation", "Seconds"]));
  return [h("table", {}, head, rows), h("p", { role: "status" }, over && `The race is over. ${verdict}`)];
}
