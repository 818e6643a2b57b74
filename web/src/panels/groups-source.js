// Where known groups come from: a sample, the truth attribute, a node attribute or a second file.

import { attributeGroups } from "../api/truth.js";
import { fileOf } from "../runtime/input.js";
import { readGroups } from "../runtime/read.js";
import { button, fill, h } from "../ui/dom.js";
import { pickFile } from "../ui/files.js";

/** @import { Network } from "../types.js" */
/** @import { Widget } from "../widget/widget.js" */

/** @typedef {[string, string][]} Pairs */

/** @type {WeakMap<Pairs, { attribute?: string, file?: string }>} */
const origins = new WeakMap();

/**
 * Returns the known groups in a node attribute, if there is one of that name.
 * @param {Network} network
 * @param {string | null | undefined} attribute
 */
export function groupsIn(network, attribute) {
  if (!attribute || !network.attributes.some(({ name }) => name === attribute)) return null;
  const pairs = attributeGroups(network, attribute);
  origins.set(pairs, { attribute });
  return pairs;
}

/**
 * Takes groups once the engine accepts them; after a refusal the former ones stay.
 * @param {Widget} widget
 * @param {Pairs | null} groups
 */
async function take(widget, groups) {
  if (groups) await widget.ask("knownGroups", { groups });
  widget.store.set({ groups, error: null });
}

/**
 * @param {Widget} widget
 * @param {File | URL} input
 */
async function takeFile(widget, input) {
  const { source } = widget.state;
  const { bytes, name } = await fileOf(input);
  const groups = await readGroups(widget.desk.worker, bytes, name);
  origins.set(groups, { file: name });
  if (source === widget.state.source) await take(widget, groups);
}

/**
 * Gives each new graph the groups that its sample or the truth attribute names. That
 * attribute holds the name of a node attribute, the address of a file, or "none".
 * @param {Widget} widget
 */
export function followTruth(widget) {
  const { store } = widget;
  /** @type {string | null} */
  let before = null;
  store.watch(["source", "truth"], ({ source, network, truth, groups }) => {
    const changed = truth !== before;
    before = truth;
    if (!source || !network || (groups && !changed)) return;
    const found = groupsIn(network, truth || source.sample?.groups);
    if (found || !truth || truth === "none") return store.set({ groups: found });
    // The attribute speaks of the page's own network, not of one that the user opens later.
    const named = ["src", "sample", "graph"].map((name) => widget.element.getAttribute(name));
    if (!changed && source.kind !== "inline" && !named.includes(source.name)) {
      return store.set({ groups: groupsIn(network, source.sample?.groups) });
    }
    takeTruthFile(widget, truth).catch(explain(widget, "truth"));
  });
}

/**
 * @param {Widget} widget
 * @param {string} truth
 */
async function takeTruthFile(widget, truth) {
  const { network } = widget.state;
  if (/[./]/.test(truth)) await takeFile(widget, new URL(truth, document.baseURI));
  // This is no address, so the refusal names the attributes that there are.
  else if (network) await take(widget, attributeGroups(network, truth));
}

/**
 * Returns a function that shows an error with what it is about.
 * @param {Widget} widget
 * @param {string} subject
 */
const explain = (widget, subject) => (/** @type {Error} */ error) =>
  widget.fail(Object.assign(error, { message: `${subject}: ${error.message}` }));

/**
 * The controls that choose the known groups.
 * @param {Widget} widget
 */
export function groupPicker(widget) {
  const select = h("select", { "aria-label": "Known groups from" });
  function draw() {
    const { network, groups } = widget.state;
    const origin = groups && origins.get(groups);
    const attributes = (network?.attributes ?? []).map(({ name }) =>
      h("option", { value: `:${name}`, selected: name === origin?.attribute }, `Attribute “${name}”`),
    );
    const other = groups && origin?.attribute === undefined;
    const given = other && h("option", { selected: true }, origin?.file ?? "Those that came with it");
    fill(select, h("option", { value: "" }, "None"), attributes, given);
  }
  select.onchange = () => {
    const { network } = widget.state;
    const groups = network && select.value ? groupsIn(network, select.value.slice(1)) : null;
    take(widget, groups).catch(widget.fail).then(draw);
  };
  const open = async () => {
    const file = await pickFile();
    if (file) takeFile(widget, file).catch(explain(widget, file.name));
  };
  widget.watch("groups", ["attributes", "groups"], draw);
  return h("div", { class: "row" }, select, button("From a file…", open));
}
