import { cssColour, readTheme } from "../stage/theme.js";
import { fill, h } from "../ui/dom.js";
import { withUPlot } from "../ui/plotting.js";
import { figure, pngOf } from "./picture.js";

/** @import uPlot from "uplot" */
/** @import { ChartColumns } from "../runtime/experiment.js" */

/** @typedef {{ label: string, points: [x: number, y: number, spread: number][] }} Series */

/** @typedef {{ x: number, y: number, low: number, high: number }} Bar */

/**
 * @typedef {object} Data
 * @property {Series[]} series
 * @property {string} spread What the bars stand for, or "".
 * @property {string[]} [categories] The names of x = 0, 1, ..., where x is not a quantity.
 */

const shares = ["fvic", "purity", "nmi", "precision", "recall", "f"];

/** @param {number | null} value */
const tick = (value) => (value === null ? "" : String(Number(value.toPrecision(6))));

/** A chart of means with their error bars. */
export class Plot {
  /** @type {uPlot | null} */
  #plot = null;
  /** @type {Data | null} */
  #data = null;
  /** @type {{ label: string, colour?: string, dash?: number[] }[]} */
  #legend = [];
  #area = h("div", { role: "img" });
  #keys = h("p", { class: "keys" });
  #observer = new ResizeObserver(() => this.draw());
  #columns;
  #labels;

  /**
   * @param {ChartColumns} columns
   * @param {{ x: string, y: string }} labels
   */
  constructor(columns, labels) {
    this.#columns = columns;
    this.#labels = labels;
    const title = `${labels.y} by ${labels.x.replace(/^[A-Z]/, (letter) => letter.toLowerCase())}`;
    this.#area.ariaLabel = `${title}. The table has the numbers.`;
    const picture = async () => this.#plot && pngOf(this.#plot.ctx.canvas, title, this.#legend);
    this.element = figure(title, picture, h("div", { class: "chart" }, this.#area, this.#keys));
    this.#observer.observe(this.#area);
  }

  /** @param {Data | null} [data] */
  draw(data = this.#data) {
    this.#data = data;
    if (data) withUPlot(this.#area, (uPlot) => this.#area.clientWidth && this.#replace(uPlot, data));
  }

  destroy() {
    this.#observer.disconnect();
    this.#plot?.destroy();
  }

  /**
   * @param {typeof import("uplot")} uPlot
   * @param {Data} data
   */
  #replace(uPlot, data) {
    const { palette } = readTheme(this.#area);
    const lines = data.series.map(({ label }, i) => ({
      label,
      colour: cssColour(palette[i % palette.length]),
      dash: i % 2 && !data.categories ? [6, 4] : [],
    }));
    this.#legend = data.spread ? [...lines, { label: `Bars: ${data.spread}` }] : lines;
    fill(this.#keys, this.#legend.map(key));
    this.#plot?.destroy();
    this.#plot = this.#create(uPlot, data, lines);
  }

  /**
   * @param {typeof import("uplot")} uPlot
   * @param {Data} data
   * @param {{ colour: string, dash: number[] }[]} lines
   */
  #create(uPlot, { series, categories }, lines) {
    const { logX, logY } = this.#columns;
    const { clientWidth: width, clientHeight: height } = this.#area;
    const { color, borderTopColor, fontFamily } = getComputedStyle(this.#area);
    const [font, grid] = [`12px ${fontFamily}`, { stroke: borderTopColor, width: 1 }];
    /** @type {uPlot.Axis} */
    const axis = {
      stroke: color,
      font,
      labelFont: font,
      grid,
      ticks: { show: false },
      values: (_, splits) => splits.map(tick),
    };
    // A time too short for the clock has no place on a logarithmic axis.
    const bars = series.map(({ points }) => points.filter(([, y]) => !logY || y > 0).map((point) => this.#bar(point)));
    const logarithmic = logX && bars.flat().every(({ x }) => x > 0);
    return new uPlot(
      {
        width,
        height,
        padding: [10, 18, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { time: false, distr: logarithmic ? 3 : 1, log: 2, range: categories && [-0.5, categories.length - 0.5] },
          y: { distr: logY ? 3 : 1, range: () => this.#range(uPlot, bars.flat()) },
        },
        axes: [
          { ...axis, ...(categories ? categoryAxis(categories, width) : { label: this.#labels.x, size: 30 }) },
          { ...axis, size: 52, grid: logY ? { ...grid, filter: decades } : grid },
        ],
        series: [
          {},
          ...lines.map(({ colour, dash }) => ({
            stroke: colour,
            width: categories ? 0 : 2,
            dash,
            points: { show: true, size: categories ? 8 : 6, fill: colour },
          })),
        ],
        hooks: {
          draw: lines.map(
            ({ colour }, i) =>
              (plot) =>
                drawBars(plot, bars[i], colour),
          ),
        },
      },
      uPlot.join(bars.map((own) => [own.map(({ x }) => x), own.map(({ y }) => y)])),
      this.#area,
    );
  }

  /** Modularity may be negative, and its axis need not start at 0. */
  get #signed() {
    return ["modularity", "plain"].includes(this.#columns.y);
  }

  /**
   * An interval from few runs can reach past what the figure can be.
   * @param {number[]} point
   * @returns {Bar}
   */
  #bar([x, y, spread]) {
    const ceiling = shares.includes(this.#columns.y) ? 1 : Infinity;
    return { x, y, low: Math.max(this.#signed ? -Infinity : 0, y - spread), high: Math.min(ceiling, y + spread) };
  }

  /**
   * @param {typeof import("uplot")} uPlot
   * @param {Bar[]} bars
   * @returns {uPlot.Range.MinMax}
   */
  #range(uPlot, bars) {
    if (!bars.length) return [0.1, 1];
    const [low, high] = [Math.min(...bars.map((bar) => bar.low)), Math.max(...bars.map((bar) => bar.high))];
    return this.#columns.logY
      ? uPlot.rangeLog(low, high, 10, false)
      : uPlot.rangeNum(this.#signed ? low : 0, high, 0.04, true);
  }
}

/** @type {uPlot.Axis.Filter} */
const decades = (_, splits) => splits.map((y) => (y.toExponential(0).startsWith("1") ? y : null));

/**
 * @param {string[]} categories
 * @param {number} width
 * @returns {uPlot.Axis}
 */
function categoryAxis(categories, width) {
  const crowded = width / categories.length < 105;
  return {
    splits: categories.map((_, i) => i),
    values: categories.map((text) => (text.length > 19 ? `${text.slice(0, 18)}…` : text)),
    grid: { show: false },
    rotate: crowded ? 35 : 0,
    size: crowded ? 80 : 30,
  };
}

/**
 * @param {uPlot} plot
 * @param {Bar[]} bars
 * @param {string} colour
 */
function drawBars(plot, bars, colour) {
  const cap = 3 * devicePixelRatio;
  // uPlot remembers the pen that it left.
  plot.ctx.save();
  Object.assign(plot.ctx, { lineWidth: devicePixelRatio, strokeStyle: colour }).setLineDash([]);
  for (const bar of bars.filter(({ low, high }) => high > low)) {
    const x = plot.valToPos(bar.x, "x", true);
    const [from, to] = [bar.low, bar.high].map((y) => plot.valToPos(y, "y", true));
    plot.ctx.stroke(new Path2D(`M${x - cap} ${from}h${2 * cap}m${-cap} 0V${to}m${-cap} 0h${2 * cap}`));
  }
  plot.ctx.restore();
}

/** @param {{ label: string, colour?: string, dash?: number[] }} line */
function key({ label, colour, dash }) {
  const mark = h("i", { class: dash?.length ? "dashed" : "" });
  mark.style.color = colour ?? "";
  return h("span", {}, colour && mark, label);
}
