import { h } from "../ui/dom.js";

/** @import { Option } from "../types.js" */
/** @import { Choices, Reading } from "../runtime/read.js" */

/** The choices that decide what the columns are, so that a change of one forgets the chosen columns. */
const SHAPING = ["format", "sheet", "separator", "header"];

/** The choices that bear on any file. */
const ALWAYS = ["format", "weight", "direction", "modes", "names"];

/**
 * Returns each column's handle in a choice, and its title.
 * @param {Pick<Reading, "columns"> | null | undefined} reading
 * @returns {[string, string][]}
 */
export function columnsOf(reading) {
  return (reading?.columns ?? []).map((name, i, names) =>
    name && name !== "none" && names.indexOf(name) === i ? [name, name] : [`${i + 1}`, `column ${i + 1}`],
  );
}

/**
 * Makes a labelled select for each choice that bears on a file.
 * @param {Option[]} options
 * @param {Reading | null | undefined} reading
 * @param {Choices} choices
 * @param {(name: string, change: Choices) => void} onChange
 */
export function choiceFields(options, reading, choices, onChange) {
  const columns = columnsOf(reading);
  const used = reading?.used ?? {};
  /** @type {Record<string, [string, string][]>} */
  const offers = {
    sheet: (reading?.sheets ?? []).map((name) => [name, name]),
    source: columns,
    target: columns,
    weight: [["none", "ignore weights"], ...columns],
    layer: (reading?.layers ?? []).map((name) => [name, name]),
  };
  /** @type {Record<string, unknown>} */
  const bears = { ...used, source: used.header, target: used.header, layer: offers.layer.length > 1 };
  return options.map(({ name, label, help, choices: words = [] }) => {
    const chosen = String(choices[/** @type {keyof Choices} */ (name)] ?? "");
    if (!ALWAYS.includes(name) && !bears[name] && !chosen) return null;
    // The threshold has a slider of its own wherever the weights are known.
    if (name === "threshold" && reading?.thresholds) return null;
    const offered = offers[name] ?? words.slice(1).map((word) => [word, word]);
    const usual = name === "layer" ? "all" : (words[0] ?? "auto");
    const guess = usual === "auto" && !chosen && used[name] ? `auto: ${used[name]}` : usual;
    // A choice stays in sight even where it led to a refusal that lists no columns.
    const stray = chosen && chosen !== usual && !offered.some(([value]) => value === chosen) ? [[chosen, chosen]] : [];
    const entries = [["", guess], ...offered, ...stray];
    const select = h(
      "select",
      { name, title: help },
      entries.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
    );
    const forgotten = SHAPING.includes(name) && {
      source: "",
      target: "",
      weight: choices.weight === "none" ? "none" : "",
    };
    select.onchange = () => onChange(name, { ...forgotten, [name]: select.value });
    return h("label", { class: "field" }, label, select);
  });
}
