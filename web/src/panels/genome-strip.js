import { fill, h } from "../ui/dom.js";

/** @import { Pane } from "../stage/stage.js" */
/** @import { Network } from "../types.js" */

/**
 * @typedef {object} Genes What the strip knows of a pane, beyond what the canvas does.
 * @property {string} [label]
 * @property {number[]} [numbers] The genes, from 0, where they are community numbers.
 * @property {Picture[]} [parents] Of the child of a crossover.
 * @property {number[]} [from] The parent that gave each gene.
 */

/** @typedef {Pane & Genes} Picture */
/** @typedef {{ picture: Picture, colours: string[], unused?: (node: number) => boolean }} Row */

/**
 * @typedef {object} Listeners
 * @property {(node: number) => void} onHover Gets -1 for no node.
 * @property {() => void} onOpen A gene's list of neighbours is opening.
 * @property {(node: number, target: number) => void} onEdit
 */

/** In pixels: the rows' labels, and a column by the length of the longest name. */
const LABELS = 68;
const columnWidth = (/** @type {number} */ letters) => Math.min(84, Math.max(27, 12 + 7 * letters));

/** A table of genes. It holds only the columns that fit, so its cost does not grow with the graph. */
export class Strip {
  #table = h("table", { "aria-label": "Genome" });
  element = h("div", { class: "strip" }, this.#table);
  /** Moves along a genome that does not fit. */
  slider = h("input", { type: "range", min: 0, "aria-label": "First gene shown" });
  #listeners;
  /** @type {Network | null} */
  #network = null;
  /** @type {Row[]} */
  #rows = [];
  #editable = false;
  #width = 0;
  #columnWidth = 0;
  #first = 0;
  #columns = 0;
  #highlighted = -1;
  /** What the table's cells were made for. */
  #shape = "";

  /** @param {Listeners} listeners */
  constructor(listeners) {
    this.#listeners = listeners;
    this.slider.oninput = () => this.#draw(this.slider.valueAsNumber);
    this.#table.onpointerleave = () => listeners.onHover(-1);
    this.#table.addEventListener("focusout", () => listeners.onHover(-1));
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === this.#width) return;
      this.#width = contentRect.width;
      // Drawing changes the height, which must not happen while observers are being told.
      requestAnimationFrame(() => this.#draw());
    }).observe(this.element);
  }

  /**
   * @param {Network} network
   * @param {Row[]} rows
   * @param {boolean} editable
   */
  show(network, rows, editable) {
    if (network !== this.#network) {
      const longest = network.names.reduce((most, name) => Math.max(most, name.length), 0);
      this.#columnWidth = columnWidth(Math.max(longest, String(network.names.length).length));
      [this.#network, this.#first, this.#shape] = [network, 0, ""];
    }
    [this.#rows, this.#editable] = [rows, editable];
    this.#reveal(rows[rows.length - 1].picture.marked?.[0] ?? -1);
  }

  /** @param {number} node -1 for none */
  highlight(node) {
    this.#highlighted = node;
    this.#reveal(node);
  }

  /** @param {number} node */
  #reveal(node) {
    const inSight = node < 0 || (node >= this.#first && node < this.#first + this.#columns);
    this.#draw(inSight ? this.#first : node - (this.#columns >> 1));
  }

  #draw(first = this.#first) {
    if (!this.#network || !this.#width) return;
    const { names } = this.#network;
    this.#columns = Math.min(names.length, Math.max(1, Math.floor((this.#width - LABELS) / this.#columnWidth)));
    this.#first = Math.max(0, Math.min(first, names.length - this.#columns));
    this.slider.hidden = this.#columns === names.length;
    this.slider.max = String(names.length - this.#columns);
    this.slider.value = String(this.#first);
    const nodes = Array.from({ length: this.#columns }, (_, i) => this.#first + i);
    const shape = [this.#first, this.#columns, this.#rows.length, this.#editable].join();
    if (shape !== this.#shape) this.#build(this.#network, nodes);
    this.#shape = shape;
    const [head, ...lines] = this.#table.rows;
    for (const [i, node] of nodes.entries()) head.cells[i + 1].className = node === this.#highlighted ? "lit" : "";
    for (const [i, line] of lines.entries()) this.#paint(line, i, nodes, names);
  }

  /**
   * @param {Network} network
   * @param {number[]} nodes
   */
  #build(network, nodes) {
    const { names } = network;
    const hover = (/** @type {number} */ node) => ({ onpointerenter: () => this.#listeners.onHover(node) });
    const head = nodes.map((node) => h("th", { scope: "col", title: names[node], ...hover(node) }, names[node]));
    const lines = this.#rows.map(() => {
      const cells = nodes.map((node) => h("td", hover(node), this.#editable && this.#chooser(network, node)));
      return h("tr", {}, h("th", { scope: "row" }), cells);
    });
    fill(this.#table, h("tr", {}, h("th", { scope: "row" }, "Node"), head), lines);
    this.#table.style.maxWidth = `${LABELS + nodes.length * (this.#columnWidth + 16)}px`;
  }

  /**
   * Makes a gene's list of neighbours. Tab stops at one gene, and the arrow keys go along the strip.
   * @param {Network} network
   * @param {number} node
   */
  #chooser({ names, offsets, targets }, node) {
    const options = [...targets.subarray(offsets[node], offsets[node + 1])].map((value) =>
      h("option", { value }, names[value]),
    );
    // A node that stands alone points to itself, but that is no choice of the papers' methods.
    const alone = h("option", { value: node, hidden: true, disabled: true }, names[node]);
    const attributes = { "aria-label": `Gene of ${names[node]}`, tabindex: node === this.#first ? 0 : -1 };
    const select = h("select", attributes, options, alone);
    select.onpointerdown = this.#listeners.onOpen;
    select.onfocus = () => this.#listeners.onHover(node);
    select.onchange = () => this.#listeners.onEdit(node, Number(select.value));
    select.onkeydown = (event) => {
      const to = node + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0);
      if (to === node) return;
      event.preventDefault();
      this.#reveal(to);
      this.#table.querySelectorAll("select")[to - this.#first]?.focus();
    };
    return select;
  }

  /**
   * @param {HTMLTableRowElement} line
   * @param {number} index
   * @param {number[]} nodes
   * @param {string[]} names
   */
  #paint(line, index, nodes, names) {
    const { picture, colours, unused } = this.#rows[index];
    const { genome, numbers, membership, label = "AB"[index] } = picture;
    const marked = new Set(Array.from(picture.marked ?? []));
    const pointedAt = new Uint8Array(names.length);
    for (const target of genome ?? []) pointedAt[target] = 1;
    line.cells[0].textContent = line.cells[0].title = label;
    for (const [i, node] of nodes.entries()) {
      const cell = line.cells[i + 1];
      const select = cell.querySelector("select");
      const gene = genome ? names[genome[node]] : String((numbers?.[node] ?? 0) + 1);
      if (select) select.value = String(genome?.[node]);
      else cell.textContent = gene;
      cell.title = gene;
      cell.style.setProperty("--gene", colours[membership[node]] ?? "var(--muted)");
      const classes = {
        marginal: genome && !pointedAt[node] && !unused,
        marked: marked.has(node),
        unused: unused?.(node),
        lit: node === this.#highlighted,
      };
      for (const [name, is] of Object.entries(classes)) cell.classList.toggle(name, Boolean(is));
    }
  }
}
