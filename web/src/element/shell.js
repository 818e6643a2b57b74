import * as communities from "../panels/communities.js";
import * as comparison from "../panels/comparison.js";
import * as confidence from "../panels/confidence.js";
import * as explain from "../panels/explain.js";
import * as exports from "../panels/export.js";
import * as generate from "../panels/generate.js";
import * as genome from "../panels/genome.js";
import * as groups from "../panels/groups.js";
import * as imports from "../panels/import.js";
import { mountLegend } from "../panels/legend.js";
import * as node from "../panels/node.js";
import { mountNotices, mountProgress } from "../panels/notices.js";
import * as objective from "../panels/objective.js";
import { mountGraphPickers, mountMethodPicker } from "../panels/pickers.js";
import * as population from "../panels/population.js";
import { mountChart } from "../panels/progress-chart.js";
import * as race from "../panels/race.js";
import * as scales from "../panels/scales.js";
import { mountSettings } from "../panels/settings.js";
import * as share from "../panels/share.js";
import * as steering from "../panels/steering.js";
import { mountTabs } from "../panels/tabs.js";
import { mountAnnouncer, mountButtons, mountSpeed, mountStats, mountTimeline } from "../panels/transport.js";
import * as verdict from "../panels/verdict.js";
import { stageCss } from "../stage/stage.js";
import { css as alluvialCss } from "../ui/alluvial.js";
import controlsCss from "../ui/controls.css";
import { button, fill, h, icon } from "../ui/dom.js";
import tokensCss from "../ui/tokens.css";
import shellCss from "./shell.css";

/** @import { Widget } from "../panels/widget.js" */

const panels = [
  ...[communities, comparison, explain, exports, generate, genome, groups, imports, node, objective, population],
  ...[race, scales, share, steering, verdict],
];

/** Every style of the element. */
export const styles = [shellCss, tokensCss, controlsCss, stageCss, alluvialCss, ...panels.map(({ css }) => css)];

/**
 * Lays the parts out in the widget's root. Each is shown when its word is in the controls attribute.
 * @param {Widget} widget
 */
export function mountShell(widget) {
  /** @type {[string, HTMLElement][]} */
  const parts = [];
  /** @type {(control: string, ...content: HTMLElement[]) => HTMLElement} */
  const part = (control, ...content) => {
    const box = h("div", { class: "part", hidden: true }, content);
    parts.push([control, box]);
    return box;
  };
  /** @type {(name: string, label: string, content: Record<string, HTMLElement>) => any} */
  const tab = (name, label, content) => {
    const entries = Object.entries(content).map(([control, element]) => [control, part(control, element)]);
    return { name, label, parts: Object.fromEntries(entries) };
  };

  const csvLabel = [
    icon("M10 3v10M6 9l4 4 4-4M4 17h12"),
    h("span", {}, h("span", { class: "wide" }, "Download "), "CSV"),
  ];
  const csv = button(csvLabel, () => exports.downloadMembership(widget), { "aria-label": "Download CSV" });
  const toolbar = h(
    "div",
    { class: "bar toolbar" },
    part("open", ...mountGraphPickers(widget), generate.mount(widget)),
    part("method", mountMethodPicker(widget)),
    part("download", csv),
    part("share", share.mount(widget)),
  );
  const buttons = Object.entries(mountButtons(widget)).map(([control, element]) => part(control, element));
  const main = h(
    "div",
    { class: "main" },
    h("div", { class: "bar readout" }, part("stats", mountStats(widget), verdict.mount(widget))),
    h("div", { class: "scene" }, widget.canvas.element, mountProgress(widget)),
    part("scales", scales.mountSlider(widget)),
    part("legend", mountLegend(widget)),
    part("genome", genome.mount(widget)),
    h(
      "div",
      { class: "bar transport" },
      buttons,
      part("timeline", mountTimeline(widget)),
      part("speed", mountSpeed(widget)),
    ),
  );
  const side = mountTabs(widget, [
    tab("search", "Search", {
      chart: mountChart(widget),
      population: population.mount(widget),
      settings: mountSettings(widget),
      scales: scales.mountDiagram(widget),
    }),
    tab("explain", "Explain", { explain: explain.mount(widget) }),
    tab("race", "Race", { race: race.mount(widget) }),
    tab("explore", "Explore", {
      node: node.mount(widget),
      communities: communities.mount(widget),
      confidence: confidence.mount(widget),
      groups: groups.mount(widget),
      compare: comparison.mount(widget),
    }),
    tab("data", "Data", { import: imports.mount(widget) }),
    tab("export", "Export", { export: exports.mount(widget) }),
  ]);
  fill(widget.root, toolbar, mountNotices(widget), h("div", { class: "body" }, main, side), mountAnnouncer(widget));
  widget.watch(["controls"], ({ controls }) => {
    for (const [control, box] of parts) box.hidden = !controls.has(control);
  });
}
