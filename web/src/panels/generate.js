// The dialog that makes a benchmark network with known groups.

import { Cancelled } from "../runtime/engine-worker.js";
import { WorkerSlot } from "../runtime/worker-slot.js";
import { groupsIn } from "../state/groups.js";
import { button, fill, h } from "../ui/dom.js";
import { optionField } from "../ui/fields.js";
import { sentence } from "../ui/text.js";
import styles from "./generate.css";

/** @import { Option, OptionValue } from "../types.js" */
/** @import { Widget } from "./widget.js" */

export const css = styles;

/** @typedef {{ name: string, title: string, summary: string, options: Option[] }} Model */
/** @typedef {Record<string, OptionValue | undefined>} Values */
/** @typedef {{ model: number, seed?: OptionValue, options: Values[] }} Form What was last entered, for each model. */

/** @param {Widget} widget */
export function mount(widget) {
  /** @type {Form} */
  const form = { model: 0, options: [] };
  // A large network takes long and much memory; ending a worker of its own cancels the one and returns the other.
  const slot = new WorkerSlot();
  widget.onFree.push(() => slot.free());
  let open = false;
  const ask = async () => {
    const tables = await widget.worker.call("models");
    if (open) return;
    open = true;
    showDialog(widget, tables, form, slot).addEventListener("close", () => {
      open = false;
      slot.free();
    });
  };
  return button("Generate", () => ask().catch(widget.fail), { class: "quiet" });
}

/**
 * @param {Widget} widget
 * @param {{ models: Model[], seed: Option }} tables
 * @param {Form} form
 * @param {WorkerSlot} slot
 */
function showDialog(widget, { models, seed }, form, slot) {
  const titles = models.map(({ title }, i) => h("option", { selected: i === form.model }, title));
  const select = h("select", { "aria-label": "Model", onchange: showModel }, titles);
  const fields = h("div", { class: "stack" });
  const alert = h("p", { role: "alert" });
  const go = h("button", { class: "primary", onclick: submit }, "Generate and search");
  const progress = h("progress", { "aria-label": "Generating", hidden: true });

  function showModel() {
    form.model = select.selectedIndex;
    form.options[form.model] ??= {};
    const [{ summary, options }, values] = [models[form.model], form.options[form.model]];
    const own = options.map((o) =>
      optionField(o, values[o.name], (value) => Object.assign(values, { [o.name]: value })),
    );
    const seedField = optionField(seed, form.seed, (value) => Object.assign(form, { seed: value }));
    fill(fields, h("p", { class: "muted" }, summary), own, seedField);
    fill(alert);
  }

  /**
   * A sandbox without allow-forms sends no submit event. Enter in a field still clicks the button.
   * @param {Event} event
   */
  async function submit(event) {
    event.preventDefault();
    if (!content.reportValidity()) return;
    slot.abandon();
    const { name, title } = models[form.model];
    fill(alert);
    progress.hidden = false;
    try {
      const request = { model: name, options: form.options[form.model], seed: form.seed };
      const network = await slot.worker.call("makeNetwork", request);
      dialog.close();
      const extras = { state: { groups: groupsIn(network, "group") }, play: true };
      widget.send.openNetwork(network, { kind: "made", name: title }, extras);
    } catch (error) {
      if (error instanceof Cancelled) return;
      progress.hidden = true;
      fill(alert, sentence(/** @type {Error} */ (error).message));
    }
  }

  showModel();
  const actions = h("div", { class: "row" }, go, progress);
  const content = h("form", { class: "stack generator" }, select, fields, alert, actions);
  const dialog = widget.dialog("Generate a network", content);
  select.focus();
  return dialog;
}
