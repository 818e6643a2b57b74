import { EngineWorker } from "../runtime/engine-worker.js";
import { runExperiment } from "../runtime/experiment.js";
import { button, fill, h } from "../ui/dom.js";
import { count } from "../ui/text.js";
import { Results } from "./results.js";

/** @import { FullSpec, Report, Supplied } from "../runtime/experiment.js" */
/** @import { LabCatalog } from "./types.js" */

/** One experiment on the page, from its start: its progress and its results. */
export class Session {
  #control = new AbortController();
  #destroyed = false;
  #bar = h("progress", { "aria-label": "Runs done" });
  #count = h("span", { class: "muted" });
  #status = h("span", { role: "status", tabindex: -1 }, "Running…");
  #cancel = button("Cancel", () => this.#control.abort());
  #warnings = h("div", { class: "stack" });

  /** @param {LabCatalog} catalog */
  constructor(catalog) {
    this.results = new Results(catalog);
    const progress = h("div", { class: "row progress" }, this.#status, this.#bar, this.#count, this.#cancel);
    this.element = h("div", { class: "stack" }, progress, this.#warnings, this.results.element);
  }

  /**
   * @param {FullSpec} spec
   * @param {Map<string, Supplied>} own
   * @param {() => void} onStart called once the engine has accepted the experiment
   */
  async run(spec, own, onStart) {
    const [coordinator, began, { signal }] = [new EngineWorker({ program: "lab" }), performance.now(), this.#control];
    let ending = "Stopped.";
    try {
      const report = await runExperiment(coordinator, spec, own, {
        signal,
        onWarning: (warning) => this.#warnings.append(h("p", { class: "verdict doubt" }, warning)),
        onProgress: (report) => {
          if (this.#destroyed) return;
          if (!report.done) onStart();
          this.#show(report);
        },
      });
      const network = report.stability && (await coordinator.call("labGraph"));
      if (network && !this.#destroyed) this.results.stability.showConsensus(network, report);
      ending =
        report.done < report.jobs
          ? "Cancelled; what was done is kept."
          : `Done in ${duration((performance.now() - began) / 1000)}.`;
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      coordinator.terminate();
      this.#end(ending);
    }
  }

  destroy() {
    this.#destroyed = true;
    this.#control.abort();
    this.results.destroy();
    this.element.remove();
  }

  /** @param {Report} report */
  #show(report) {
    const { done, jobs, left } = report;
    Object.assign(this.#bar, { max: jobs, value: done });
    const estimate = left > 0 && h("span", {}, `, about ${duration(Math.ceil(left))} left`);
    fill(this.#count, `${done.toLocaleString("en")} of ${count(jobs, "run")}`, estimate);
    this.results.show(report);
  }

  /** @param {string} ending */
  #end(ending) {
    fill(this.#status, ending);
    if (document.activeElement === this.#cancel) this.#status.focus();
    for (const element of [this.#bar, this.#cancel, this.#count.lastElementChild]) element?.remove();
  }
}

/** @param {number} seconds */
function duration(seconds) {
  const [size, unit] = seconds < 100 ? [1, "s"] : seconds < 6000 ? [60, "min"] : [3600, "h"];
  return `${Number((seconds / size).toPrecision(2))} ${unit}`;
}
