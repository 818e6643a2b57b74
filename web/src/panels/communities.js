// The table of communities, which is also what a screen reader has in place of the canvas.

import { plainCover } from "../runtime/cover.js";
import { Latest } from "../runtime/latest.js";
import { button, h } from "../ui/dom.js";
import styles from "./communities.css";
import { communityDetail } from "./community-detail.js";
import { columnsFor } from "./community-figures.js";
import { anchors, focusOn, followFocus, titleOf } from "./community-focus.js";
import { backButton } from "./community-part.js";
import { setText, swatch } from "./node-list.js";

/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

/**
 * @typedef {object} Community
 * @property {number} number
 * @property {number} size
 * @property {number} inner Edges inside.
 * @property {number} outer Edges with one end outside.
 * @property {number} density
 * @property {number} conductance
 * @property {number} modularity Its term of Q.
 * @property {number[]} hubs Its best-connected members.
 * @property {number} [incoming] Those of the outer edges that lead in. This and the rest are missing where they are 0.
 * @property {number} [secondMode] Members of mode 1.
 * @property {number} [positive] The positive weight inside, in a signed network.
 * @property {number} [negative]
 */

export const css = styles;

const PAGE_SIZE = 10;
/** @type {{ rows: Community[], total: number, membership: Int32Array, cover?: Int32Array[] }} */
const nothing = { rows: [], total: 0, membership: new Int32Array() };

/** @param {Widget} widget */
export function mount(widget) {
  followFocus(widget);
  return new CommunityTable(widget).element;
}

class CommunityTable {
  #widget;
  #view = { sort: "size", ascending: false, page: 0 };
  /** @type {unknown} The page turns to keep the focus in sight, unless the user has browsed away from this one. */
  #abandoned;
  /** What the worker last answered. */
  #shown = nothing;
  #requests = new Latest();

  #heading = h("h2", { class: "grow", tabindex: -1 }, "Communities");
  #showAll = button("Show all", () => this.#leaveFocus(), { class: "quiet more" });
  #columns = columnsFor(null);
  #sorters = this.#columns.map((_, i) => button("", () => this.#sortBy(this.#columns[i].sort), { class: "bare" }));
  #headers = this.#sorters.map((sorter) => h("th", { scope: "col", class: "number" }, sorter));
  #help = h("small");
  #rows = Array.from({ length: PAGE_SIZE }, (_, index) => this.#makeRow(index));
  #detail;
  #range = h("small", { class: "grow" });
  #turners = [-1, 1].map((by) => button(by < 0 ? "Previous" : "Next", () => this.#turnPage(by)));
  #pager = h("div", { class: "row" }, this.#range, this.#turners);

  /** @param {Widget} widget */
  constructor(widget) {
    this.#widget = widget;
    this.#detail = communityDetail(widget, this.#heading);
    const head = h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Community"), this.#headers));
    const body = h("tbody", {}, ...this.#rows.map(({ element }) => element));
    this.element = h(
      "div",
      { class: "stack explore" },
      backButton(widget, this.#heading),
      h("div", { class: "row title" }, this.#heading, this.#showAll),
      h("table", { "aria-label": "Communities" }, head, body),
      this.#pager,
      this.#help,
    );
    widget.watch(["source"], ({ network }) => {
      [this.#view.page, this.#shown] = [0, nothing];
      this.#fitColumns(network);
    });
    widget.watchVisible("communities", ["frame", "emphasis"], () => this.#fetch());
    widget.watchVisible("communities", ["communityNames", "colours", "network"], (state) => this.#draw(state));
  }

  /** @param {number} index */
  #makeRow(index) {
    const [dot, name, hubs] = [swatch(), h("span"), h("small")];
    const opener = button([dot, name], () => this.#toggleFocus(this.#shown.rows[index]), { class: "bare" });
    const figures = this.#columns.map(() => h("td", { class: "number" }));
    const element = h("tr", { class: "community", hidden: true }, h("th", { scope: "row" }, opener, hubs), figures);
    return { element, opener, dot, name, hubs, figures };
  }

  /** @param {State["network"]} network */
  #fitColumns(network) {
    this.#columns = columnsFor(network);
    for (const [i, { label }] of this.#columns.entries()) setText(this.#sorters[i], label);
    const help = this.#columns.flatMap((column) => column.help ?? []);
    setText(this.#help, ["Under each community are its best-connected members.", ...help].join(" "));
    if (!this.#columns.some(({ sort }) => sort === this.#view.sort)) {
      this.#view = { sort: "size", ascending: false, page: 0 };
    }
  }

  /** @param {Community} community */
  #toggleFocus({ number, hubs }) {
    if (number === this.#widget.state.emphasis.focus) focusOn(this.#widget, -1);
    else focusOn(this.#widget, hubs[0], this.#shown.cover && number);
  }

  #leaveFocus() {
    this.#heading.focus();
    focusOn(this.#widget, -1);
  }

  /** @param {string} sort */
  #sortBy(sort) {
    const ascending = sort === this.#view.sort ? !this.#view.ascending : sort === "conductance";
    this.#browse({ sort, ascending, page: 0 });
  }

  /** @param {number} by */
  #turnPage(by) {
    this.#browse({ ...this.#view, page: this.#view.page + by });
  }

  /** @param {{ sort: string, ascending: boolean, page: number }} view */
  #browse(view) {
    [this.#view, this.#abandoned] = [view, anchors.get(this.#widget)];
    this.#fetch().catch(this.#widget.fail);
  }

  async #fetch() {
    const { frame, settings, emphasis } = this.#widget.state;
    const signal = this.#requests.next();
    if (frame) {
      const { membership, cover } = frame;
      const around = anchors.get(this.#widget) === this.#abandoned ? undefined : emphasis.focus;
      const request = { ...this.#view, pageSize: PAGE_SIZE, around, membership, resolution: settings.resolution ?? 1 };
      const { page, rows, total } = await this.#widget.ask("communities", { ...request, cover: plainCover(cover) });
      signal.throwIfAborted();
      [this.#view.page, this.#shown] = [page, { rows, total, membership, cover }];
    }
    this.#draw(this.#widget.state);
  }

  /** @param {State} state */
  #draw(state) {
    if (!state.frame) this.#shown = nothing;
    const { rows, membership } = this.#shown;
    const { focus } = state.emphasis;
    const coloured = !state.overlay && !state.emphasis.membership;
    for (const [index, row] of this.#rows.entries()) {
      row.element.hidden = index >= rows.length;
      if (row.element.hidden) continue;
      const { number, hubs } = rows[index];
      for (const [i, { text }] of this.#columns.entries()) setText(row.figures[i], text(rows[index]));
      setText(row.name, titleOf(state, membership, number));
      setText(row.hubs, hubs.map((node) => state.network?.names[node]).join(" · "));
      row.dot.style.color = (coloured && state.colours[number]) || "";
      row.opener.ariaExpanded = String(number === focus);
    }
    this.#showAll.hidden = focus === undefined;
    this.#placeDetail(rows.findIndex(({ number }) => number === focus));
    this.#drawPaging();
  }

  /** @param {number} index of the row in focus, or -1 */
  #placeDetail(index) {
    const { element, show } = this.#detail;
    if (index < 0) return element.remove();
    show(this.#shown.rows[index], this.#shown);
    const row = this.#rows[index].element;
    if (row.nextSibling === element) return;
    // Someone may be typing a name while the community changes its rank.
    const active = /** @type {HTMLElement | null} */ (element.querySelector(":focus"));
    row.after(element);
    active?.focus({ preventScroll: true });
  }

  #drawPaging() {
    const { rows, total } = this.#shown;
    const { sort, ascending, page } = this.#view;
    for (const [i, header] of this.#headers.entries()) {
      header.ariaSort = this.#columns[i].sort !== sort ? null : ascending ? "ascending" : "descending";
    }
    const last = page * PAGE_SIZE + rows.length;
    const [from, to, all] = [page * PAGE_SIZE + 1, last, total].map((n) => n.toLocaleString("en"));
    setText(this.#range, `${from}–${to} of ${all}`);
    this.#pager.hidden = total <= PAGE_SIZE;
    // A button that was disabled outright would drop the keyboard's focus.
    this.#turners[0].ariaDisabled = String(page === 0);
    this.#turners[1].ariaDisabled = String(last === total);
  }
}
