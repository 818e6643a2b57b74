import uPlot from "uplot";
import { cssColour, readTheme } from "../stage/theme.js";
import { fill, h } from "../ui/dom.js";
import { figure, pngOf } from "./picture.js";

/** @import { ChartColumns } from "../runtime/experiment.js" */

/** @typedef {{ label: string, points: [x: number, y: number, spread: number][] }} Series */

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
    if (!data || !this.#area.clientWidth) return;
    const { palette } = readTheme(this.#area);
    const lines = data.series.map(({ label }, i) => ({
      label,
      colour: cssColour(palette[i % palette.length]),
      dash: i % 2 && !data.categories ? [6, 4] : [],
    }));
    this.#legend = data.spread ? [...lines, { label: `Bars: ${data.spread}` }] : lines;
    fill(this.#keys, this.#legend.map(key));
    this.#plot?.destroy();
    this.#plot = this.#create(data, lines);
  }

  destroy() {
    this.#observer.disconnect();
    this.#plot?.destroy();
  }

  /**
   * @param {Data} data
   * @param {{ colour: string, dash: number[] }[]} lines
   */
  #create({ series, categories }, lines) {
    const { logX, logY, y: name } = this.#columns;
    const { color, borderTopColor, fontFamily } = getComputedStyle(this.#area);
    const font = `12px ${fontFamily}`;
    const axis = {
      stroke: color,
      font,
      labelFont: font,
      grid: { stroke: borderTopColor, width: 1 },
      ticks: { show: false },
    };
    // A time too short for the clock has no place on a logarithmic axis.
    const shown = series.map(({ points }) => points.filter(([, y]) => !logY || y > 0));
    const points = shown.flat();
    const ceiling = shares.includes(name) ? 1 : Infinity;
    const floor = name === "modularity" ? -Infinity : 0;
    /** @param {number[]} point */
    const ends = ([, y, spread]) => [Math.max(floor, y - spread), Math.min(ceiling, y + spread)];
    const [low, high] = [Math.min, Math.max].map((extreme) =>
      extreme(...points.flatMap(ends), ...(points.length ? [] : [1])),
    );
    const logarithmic = logX && points.every(([x]) => x > 0);
    /** @param {uPlot} plot */
    const drawBars = (plot) => {
      plot.ctx.setLineDash([]);
      plot.ctx.lineWidth = devicePixelRatio;
      shown.forEach((own, i) => {
        plot.ctx.strokeStyle = lines[i].colour;
        for (const point of own.filter(([, , spread]) => spread > 0)) {
          const [x, cap] = [plot.valToPos(point[0], "x", true), 3 * devicePixelRatio];
          const [from, to] = ends(point).map((y) => plot.valToPos(y, "y", true));
          plot.ctx.stroke(new Path2D(`M${x - cap} ${from}h${2 * cap}m${-cap} 0V${to}m${-cap} 0h${2 * cap}`));
        }
      });
    };
    /** @type {uPlot.Axis.Filter} */
    const decades = (_, splits) =>
      splits.map((y) => (logY && Math.abs(Math.log10(y) - Math.round(Math.log10(y))) > 0.01 ? null : y));
    const width = this.#area.clientWidth;
    const crowded = categories && width / categories.length < 105;
    /** @type {uPlot.Axis} */
    const xAxis = categories
      ? {
          splits: categories.map((_, i) => i),
          values: categories.map((text) => (text.length > 19 ? `${text.slice(0, 18)}…` : text)),
          grid: { show: false },
          rotate: crowded ? 35 : 0,
          size: crowded ? 80 : 30,
        }
      : { label: this.#labels.x, size: 30, values: (_, splits) => splits.map(tick) };
    return new uPlot(
      {
        width,
        height: this.#area.clientHeight,
        padding: [10, 18, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { time: false, distr: logarithmic ? 3 : 1, log: 2, range: categories && [-0.5, categories.length - 0.5] },
          y: {
            distr: logY ? 3 : 1,
            range: () =>
              logY
                ? uPlot.rangeLog(low, high, 10, false)
                : uPlot.rangeNum(Math.max(floor, -1) < 0 ? low : 0, high, 0.04, true),
          },
        },
        axes: [
          { ...axis, ...xAxis },
          {
            ...axis,
            size: 52,
            values: (_, splits) => splits.map(tick),
            grid: { ...axis.grid, filter: decades },
          },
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
        hooks: { draw: [drawBars] },
      },
      uPlot.join(shown.map((own) => [own.map(([x]) => x), own.map(([, y]) => y)])),
      this.#area,
    );
  }
}

/** @param {{ label: string, colour?: string, dash?: number[] }} line */
function key({ label, colour, dash }) {
  const mark = h("i", { class: dash?.length ? "dashed" : "" });
  mark.style.color = colour ?? "";
  return h("span", {}, colour && mark, label);
}
