import { button, fill, h } from "../ui/dom.js";
import { download } from "../ui/files.js";
import { fixed } from "../ui/text.js";
import { inWords } from "./entries.js";
import { Plot } from "./plot.js";
import { StabilityView } from "./stability.js";

/** @import { ChartColumns, Column, Report } from "../runtime/experiment.js" */
/** @import { Data, Series } from "./plot.js" */
/** @import { Choice, LabCatalog } from "./types.js" */

/** @type {Record<string, string>} */
const spreads = { SD: "standard deviation", "95% CI": "95% interval of the mean" };

/** The charts and the table of one experiment, which fill in as its reports arrive. */
export class Results {
  stability = new StabilityView();
  /** @type {Map<string, Plot>} */
  #plots = new Map();
  /** @type {Report | null} */
  #report = null;
  /** @type {Record<string, Choice[]>} */
  #choices;
  #notes = h("div", { class: "muted" });
  #charts = h("div", { class: "figures" });
  #table = h("table");
  #tableBox = h(
    "div",
    { class: "stack", hidden: true },
    h(
      "div",
      { class: "row heading" },
      h("h3", {}, "Table"),
      button("Download CSV", () => download(`larkspur-${this.#report?.spec.kind}.csv`, this.#report?.csv ?? "")),
    ),
    h("div", { class: "scroller", role: "region", "aria-label": "Table of results", tabindex: 0 }, this.#table),
  );

  element = h("div", { class: "stack" }, this.#notes, this.stability.element, this.#charts, this.#tableBox);

  /** @param {LabCatalog} catalog */
  constructor({ methods, samples, models }) {
    this.#choices = { method: methods, network: [...samples, ...models] };
  }

  /** @param {Report | null} [report] */
  show(report = this.#report) {
    this.#report = report;
    if (!report) return;
    fill(
      this.#notes,
      report.notes.map((note) => h("p", {}, note)),
    );
    if (!report.rows.length) return;
    if (report.stability) this.stability.show(report.stability);
    const label = (/** @type {string | undefined} */ name) =>
      report.columns.find((each) => each.name === name)?.label ?? "";
    report.charts.forEach((chart, i) => {
      const plot = this.#plots.get(chart.y) ?? new Plot(chart, { x: label(chart.x), y: label(chart.y) });
      if (!this.#plots.has(chart.y)) this.#charts.insertBefore(plot.element, this.#charts.children[i]);
      this.#plots.set(chart.y, plot);
      plot.draw({ ...this.#series(report, chart), spread: spreads[label(chart.spread)] });
    });
    this.#tabulate(report);
  }

  destroy() {
    this.stability.destroy();
    for (const plot of this.#plots.values()) plot.destroy();
  }

  /**
   * Names a row's method or network, with its options only where they tell it from another.
   * @param {Report} report
   * @param {"method" | "network"} column
   */
  #namer({ rows }, column) {
    const parts = new Map(rows.map((row) => [row[column], inWords(row[column], this.#choices[column])]));
    /** @type {Map<string, Set<string>>} */
    const namesakes = new Map();
    /** @param {Record<string, any>} row */
    const group = (row) => `${parts.get(row[column])?.[0]}\n${column === "method" ? row.network : ""}`;
    for (const row of rows) namesakes.set(group(row), (namesakes.get(group(row)) ?? new Set()).add(row[column]));
    return (/** @type {Record<string, any>} */ row) => {
      const [title, options] = parts.get(row[column]) ?? [];
      return options && namesakes.get(group(row))?.size !== 1 ? `${title} (${options})` : title;
    };
  }

  /**
   * @param {Report} report
   * @param {ChartColumns} chart
   * @returns {Omit<Data, "spread">}
   */
  #series(report, { x, y, spread = "" }) {
    const [method, network] = [this.#namer(report, "method"), this.#namer(report, "network")];
    const networks = [...new Set(report.rows.map(network))];
    const byNetwork = x === "network";
    /** @type {Map<string, Series>} */
    const byLabel = new Map();
    for (const row of report.rows.filter((each) => y in each)) {
      const label = byNetwork || networks.length === 1 ? method(row) : `${method(row)}, ${network(row)}`;
      const points = byLabel.get(label)?.points ?? [];
      points.push([byNetwork ? networks.indexOf(network(row)) : row[x], row[y], row[spread] ?? 0]);
      byLabel.set(label, { label, points });
    }
    const series = [...byLabel.values()];
    series.forEach(({ points }, i) => {
      points.sort((a, b) => a[0] - b[0]);
      // The methods stand side by side over each network.
      if (byNetwork) for (const point of points) point[0] += 0.66 * ((i + 0.5) / series.length - 0.5);
    });
    return { series, categories: byNetwork ? networks : undefined };
  }

  /** @param {Report} report */
  #tabulate({ columns: all, rows, spec }) {
    // A sweep on one generator would name it in every row.
    const columns = spec.values && spec.networks.length === 1 ? all.slice(1) : all;
    /** @param {Column} column */
    const attributes = ({ name, spread }) => ({
      class: spread ? "spread" : !["network", "method", "source"].includes(name) && "number",
    });
    /** @param {Column} column @param {any} value */
    const content = ({ name, places, spread }, value) => {
      if (value === undefined || !(places || name in this.#choices)) return value;
      if (places) return `${spread ? "± " : ""}${fixed(value, places)}`;
      const [title, options] = inWords(value, this.#choices[name]);
      return [title, options && h("small", {}, options)];
    };
    const head = columns.map((column) =>
      h("th", { scope: "col", title: spreads[column.label], ...attributes(column) }, column.label),
    );
    const body = rows.map((row, i) =>
      h(
        "tr",
        { class: i > 0 && row.network !== rows[i - 1].network && "first" },
        columns.map((column) => h("td", attributes(column), content(column, row[column.name]))),
      ),
    );
    fill(this.#table, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body));
    this.#tableBox.hidden = false;
  }
}
