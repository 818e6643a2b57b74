import { objectiveOf, scoreText } from "../state/objectives.js";
import { Chart } from "../ui/chart.js";
import { button, h } from "../ui/dom.js";
import { count, fixed } from "../ui/text.js";
import css from "./population.css";
import { drawBars } from "./population-bars.js";
import { drawPictures } from "./population-pictures.js";

/** @import { Widget } from "./widget.js" */

export { css };

/** A larger population is shown by evenly spaced ranks. */
const MOST_BARS = 200;

const LINES = [
  { label: "Diversity, %", colour: "var(--accent)" },
  { label: "All alike", colour: "var(--muted)", dash: [4, 4], width: 1 },
];

/**
 * The population as a few small pictures, or on a large network as bars, and its diversity.
 * Any individual can be drawn on the stage.
 * @param {Widget} widget
 */
export function mount(widget) {
  /** The rank that is picked, or -1 while the canvas follows the run. */
  let picked = -1;
  let fetching = false;
  const size = () => widget.state.frame?.qualities.length ?? 0;

  const bars = h("div", { class: "bars", role: "slider", tabindex: 0, "aria-label": "Individual", "aria-valuemin": 1 });
  const [best, middle, worst] = [h("span"), h("span"), h("span")];
  const release = button("Show the best", () => {
    bars.focus();
    widget.send.view({ overlay: null });
  });
  const diversity = h("summary", { class: "muted" });
  const chart = new Chart("Diversity by generation", LINES, { x: "Generation", height: 104 });

  const drawIndividuals = () => {
    const { frame } = widget.state;
    if (!frame) return;
    const { qualities, pictured } = frame;
    bars.classList.toggle("pictures", Boolean(pictured));
    if (pictured) return drawPictures(bars, frame, widget.canvas.stage, picked);
    const shown = Math.min(qualities.length, MOST_BARS);
    const stride = qualities.length / shown;
    const sample = Array.from({ length: shown }, (_, i) => qualities[Math.floor(i * stride)]);
    drawBars(bars, sample, (i) => (i === Math.floor(picked / stride) ? "picked" : ""));
  };

  const drawRow = () => {
    const qualities = widget.state.frame?.qualities ?? [];
    drawIndividuals();
    const rank = Math.max(picked, 0);
    const place = `Rank ${rank + 1} of ${qualities.length}`;
    bars.ariaValueMax = String(qualities.length);
    bars.ariaValueNow = String(rank + 1);
    const { figure, places } = objectiveOf(widget.state);
    bars.ariaValueText = `${place}, ${figure} ${fixed(qualities[rank], places)}`;
    best.textContent = `Best ${fixed(qualities[0], places)}`;
    worst.textContent = `Worst ${fixed(qualities[qualities.length - 1], places)}`;
    middle.textContent = picked < 0 ? "Click one to draw it" : place;
    release.hidden = picked < 0;
  };

  /** Draws the picked individual. While one is on its way, later picks wait, and the last one wins. */
  const drawPicked = async () => {
    const [rank, { frame }] = [picked, widget.state];
    fetching = true;
    const individual = await widget.replay.ask("individual", { rank }).catch(widget.fail);
    fetching = false;
    if (!individual || picked < 0) return;
    if (rank !== picked || frame !== widget.state.frame) return void drawPicked();
    const { membership, genome, score, communities } = individual;
    const label = `Rank ${rank + 1}`;
    const title = `${label}: ${count(communities, "community", "communities")}, ${scoreText(objectiveOf(widget.state), score)}`;
    const pane = { membership, genome, title, label };
    widget.send.view({ overlay: { owner: "population", panes: [pane], duration: 250 } });
  };
  /** @param {number} wanted */
  const pick = (wanted) => {
    const rank = Math.max(0, Math.min(size() - 1, wanted));
    if (rank === picked) return;
    picked = rank;
    widget.send.pause();
    drawRow();
    if (!fetching) drawPicked();
  };
  bars.onpointerdown = bars.onpointermove = (event) => {
    const { left, width } = bars.getBoundingClientRect();
    const [share, pictured] = [
      Math.min(Math.max((event.clientX - left) / width, 0), 0.999),
      widget.state.frame?.pictured,
    ];
    if (event.buttons === 1) pick(pictured?.[Math.floor(share * pictured.length)] ?? Math.floor(share * size()));
  };
  bars.onkeydown = (event) => {
    const [before, after] = [picked - 1, Math.max(picked, 0) + 1];
    const keys = { ArrowLeft: before, ArrowDown: before, ArrowRight: after, ArrowUp: after, Home: 0, End: size() };
    const rank = keys[/** @type {keyof typeof keys} */ (event.key)];
    if (rank === undefined) return;
    event.preventDefault();
    pick(rank);
  };

  const element = h(
    "div",
    { class: "stack tight population", hidden: true },
    h("div", { class: "row" }, h("h2", {}, "Individuals, best first"), release),
    bars,
    h("p", { class: "keys" }, best, middle, worst),
    h("details", {}, diversity, chart.element),
  );
  widget.watch(["frame", "visible"], ({ overlay }) => {
    picked = -1;
    if (overlay?.owner === "population") widget.send.view({ overlay: null });
  });
  widget.watchVisible("population", ["frame", "overlay"], ({ frame, history, overlay }) => {
    if (overlay?.owner !== "population") picked = -1;
    // Between two runs it stays, or the settings below it would jump while they are being changed.
    if (!frame) return;
    element.hidden = size() < 2;
    if (element.hidden) return;
    drawRow();
    diversity.textContent = `Individuals disagree with the best on ${fixed(100 * frame.diversity, 1)}% of the edges.`;
    const { points } = history;
    chart.setData([points.map((p) => p.generation), points.map((p) => 100 * p.diversity), points.map(() => 0)]);
  });
  widget.watchVisible(
    "population",
    ["layoutChanges", "themeChanges"],
    ({ frame }) => frame?.pictured && drawIndividuals(),
  );
  widget.watch(["themeChanges"], () => chart.redraw());
  widget.onFree.push(() => chart.release());
  return element;
}
