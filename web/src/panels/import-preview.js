import { button, fill, h } from "../ui/dom.js";
import { capitalised } from "../ui/text.js";
import { columnsOf } from "./import-choices.js";

/** @import { Choices, Reading } from "../runtime/read.js" */

const ROLES = /** @type {const} */ (["source", "target", "weight"]);

/**
 * Shows a file's first rows. In a table of edges, a click on a heading offers the roles that its column can have.
 * @param {Reading} reading
 * @param {(name: string, change: Choices) => void} onChange is told the name of the heading's button
 */
export function preview(reading, onChange) {
  const { used, preview: rows = [] } = reading;
  const columns = used.header ? columnsOf(reading).slice(0, Math.max(...rows.map((cells) => cells.length))) : [];
  if (columns.length === 0) return sheet("First rows", [], rows);

  const hint = h("small", {}, "Click a heading to set its column's role.");
  const menu = h("div", { class: "row roles" }, hint);
  const heads = columns.map(([handle, title], i) => {
    const [name, role] = [`column-${i}`, ROLES.find((role) => used[role] === handle)];
    const choices = ROLES.filter((other) => other !== role).map((other) =>
      button(capitalised(other), () => onChange(name, withRole(used, handle, other))),
    );
    if (role === "weight") choices.push(button("Not used", () => onChange(name, { weight: "none" })));
    const toggle = () => {
      const open = head.ariaExpanded !== "true";
      for (const other of heads) other.ariaExpanded = String(open && other === head);
      const group = { class: "row", role: "group", "aria-label": `Role of ${title}` };
      fill(menu, open ? [h("span", {}, `${title} is`), h("div", group, choices)] : hint);
      (open ? choices[0] : head).focus();
    };
    /** @type {HTMLButtonElement} */
    const head = button([title, h("b", {}, role)], toggle, { name, class: "quiet", "aria-expanded": "false" });
    for (const choice of choices) choice.onkeydown = ({ key }) => void (key === "Escape" && toggle());
    return head;
  });
  return h("div", { class: "stack" }, menu, sheet("First rows", heads, rows));
}

/**
 * Returns the choices that give a column a role. Two ends change places; any other role that it leaves is guessed anew.
 * @param {Reading["used"]} used
 * @param {string} handle
 * @param {(typeof ROLES)[number]} role
 * @returns {Choices}
 */
function withRole(used, handle, role) {
  const left = ROLES.find((other) => used[other] === handle);
  const swapped = left && { [left]: left === "weight" || role === "weight" ? "" : used[role] };
  return { source: used.source, target: used.target, ...swapped, [role]: handle };
}

/**
 * Makes a table that scrolls within the panel.
 * @param {string} label
 * @param {(string | Node)[]} heads
 * @param {string[][]} rows
 */
export function sheet(label, heads, rows) {
  /** @type {(tag: "th" | "td", cells: typeof heads) => HTMLElement} */
  const row = (tag, cells) => h("tr", {}, ...cells.map((cell) => h(tag, {}, cell)));
  const body = rows.map((cells) => row("td", cells));
  const grid = h("table", {}, heads.length > 0 && row("th", heads), body);
  return h("div", { class: "sheet", role: "group", "aria-label": label, tabindex: 0 }, grid);
}
