import { h } from "./dom.js";
import { withUPlot } from "./plotting.js";

/** @import uPlot from "uplot" */

/**
 * @typedef {object} Line
 * @property {string} label
 * @property {string} colour A CSS colour, which may use var().
 * @property {number[]} [dash]
 * @property {number} [width]
 * @property {number} [dots] The size of a dot on each point.
 */

/** @type {uPlot.Axis} Ticks at 1, 2 and 5 times the powers of ten, or over a wide range at the powers alone. */
const logTicks = {
  splits(_plot, _axis, low, high) {
    const ticks = [];
    for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
      for (const digit of high / low > 300 ? [1] : [1, 2, 5]) ticks.push(Number(`${digit}e${power}`));
    }
    return ticks.filter((tick) => tick >= low && tick <= high);
  },
  filter: (_, ticks) => ticks,
  values: (_, ticks) => ticks.map(String),
};

/**
 * Writes a tick's number to fit beside the axis: 47.5M for 47,500,000.
 * @param {number} tick
 */
const narrow = (tick) =>
  tick.toLocaleString("en", Math.abs(tick) < 1e5 ? {} : { notation: "compact", maximumSignificantDigits: 4 });

/** A line chart that fills its element's width and follows the theme. It draws only while it can be seen. */
export class Chart {
  /** @type {uPlot | null} */
  #plot = null;
  /** @type {uPlot.AlignedData} */
  #data;
  #lines;
  #options;
  #keys;
  #area = h("div", { role: "img" });
  #frame = 0;

  /**
   * @param {string} label what the chart shows, for those who cannot see it
   * @param {Line[]} lines
   * @param {{ x: string, log?: boolean, height?: number, onPick?: (x: number) => void }} options x names the
   *   axis, which starts at 0 unless it is logarithmic
   */
  constructor(label, lines, options) {
    this.#lines = lines;
    this.#options = options;
    this.#data = [[], ...lines.map(() => [])];
    this.#keys = lines.map(({ colour, dash, width }) => {
      const key = h("i", { class: width === 0 ? "spot" : dash && "dashed" });
      key.style.color = colour;
      return key;
    });
    this.setLabel(label);
    this.#area.style.height = `${options.height ?? 170}px`;
    this.axis = h("span", { class: "axis" }, options.x);
    const entries = lines.map((line, i) => h("span", {}, this.#keys[i], line.label));
    this.element = h("div", { class: "chart" }, this.#area, h("p", { class: "keys" }, entries, this.axis));
    new ResizeObserver(() => this.redraw()).observe(this.#area);
  }

  /** @param {string} label what the chart shows, for those who cannot see it */
  setLabel(label) {
    this.#area.ariaLabel = label;
  }

  /** @param {uPlot.AlignedData} data the x values, then those of each line */
  setData(data) {
    this.#data = data;
    this.redraw();
  }

  /** @param {uPlot.AlignedData[]} series the x and y values of each line, which are laid on one axis */
  setSeries(series) {
    withUPlot(this.#area, (uPlot) => this.setData(uPlot.join(series)));
  }

  /** Draws again, at most once a frame. */
  redraw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const size = { width: this.#area.clientWidth, height: this.#area.clientHeight };
      if (!size.width) return this.release();
      withUPlot(this.#area, (uPlot) => {
        this.#plot ??= this.#create(uPlot, size);
        if (this.#plot.width !== size.width) this.#plot.setSize(size);
        this.#plot.setData(this.#data);
      });
    });
  }

  /** Frees the canvas and uPlot's listeners on the window, until the next drawing. */
  release() {
    this.#plot?.destroy();
    this.#plot = null;
  }

  /**
   * There is no generation 0.5.
   * @param {number[]} ticks
   */
  #dropFractions(ticks) {
    const counted = Array.from(this.#data[0]).every(Number.isInteger);
    return ticks.map((tick) => (counted && !Number.isInteger(tick) ? null : tick));
  }

  /**
   * @param {typeof import("uplot")} uPlot
   * @param {{ width: number, height: number }} size
   */
  #create(uPlot, size) {
    const style = getComputedStyle(this.#area);
    const grid = { stroke: () => style.borderTopColor, width: 1 };
    const axis = { stroke: () => style.color, font: `11px ${style.fontFamily}`, grid, ticks: { show: false }, gap: 4 };
    const series = this.#lines.map(({ dash, width = 2, dots }, i) => {
      const stroke = () => getComputedStyle(this.#keys[i]).color;
      const points = dots ? { show: true, size: dots, fill: stroke } : { show: () => this.#data[0].length === 1 };
      return { stroke, points, spanGaps: true, dash, width };
    });
    /** @type {[uPlot.Scale, uPlot.Axis]} */
    const [xScale, xTicks] = this.#options.log
      ? [{ distr: 3, range: (_, low, high) => [(low || 1) / 1.3, (high || 10) * 1.3] }, logTicks]
      : [{ range: (_, __, high) => [0, high || 1] }, { filter: (_, ticks) => this.#dropFractions(ticks) }];
    const plot = new uPlot(
      {
        ...size,
        padding: [8, 12, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: { x: { time: false, ...xScale } },
        axes: [
          { ...axis, size: 22, grid: { show: false }, ...xTicks },
          { ...axis, size: 46, space: 28, values: (_, ticks) => ticks.map(narrow) },
        ],
        series: [{}, ...series],
      },
      this.#data,
      this.#area,
    );
    plot.over.onclick = (event) => this.#options.onPick?.(plot.posToVal(event.offsetX, "x"));
    return plot;
  }
}
