import { button, h } from "../ui/dom.js";
import { count, fixed } from "../ui/text.js";
import css from "./genome.css";
import { Strip } from "./genome-strip.js";

/** @import { Picture, Row } from "./genome-strip.js" */
/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

export { css };

/** Genes can be changed on graphs of up to this many nodes. */
const SMALL = 500;

/**
 * The genes of what the canvas shows, which a student can change on a small graph.
 * @param {Widget} widget
 */
export function mount(widget) {
  /** @type {Int32Array | null} The newest edit, which may not be on screen yet. */
  let edited = null;
  const outcome = h("span", { role: "status" });
  const undo = button("Undo changes", () => {
    strip.element.querySelector("select")?.focus();
    widget.send.view({ overlay: null });
  });

  /** @type {(node: number, target: number) => Promise<void>} */
  const edit = async (node, target) => {
    const { network, settings } = widget.state;
    const before = edited ?? picturesOf(widget.state)[0]?.genome;
    if (!network || !before) return;
    widget.send.pause();
    const genome = before.with(node, target);
    edited = genome;
    const decode = (/** @type {Int32Array} */ genes) =>
      widget.ask("decode", { genome: genes, resolution: settings.resolution });
    const [was, is] = await Promise.all([decode(before), decode(genome)]);
    if (edited !== genome) return;
    const { names } = network;
    const kind = before.includes(node) ? "other nodes hang on it" : "a marginal gene, so no other node is touched";
    outcome.textContent =
      `Node ${names[node]} now points to ${names[target]} (${kind}). ` +
      `Communities: ${was.communities} → ${is.communities}. Q: ${fixed(was.modularity)} → ${fixed(is.modularity)}.`;
    const title = `Your genome: ${count(is.communities, "community", "communities")}, Q = ${fixed(is.modularity)}`;
    const pane = { membership: is.membership, genome, marked: [node], title, label: "Yours" };
    widget.send.view({ overlay: { owner: "genome", panes: [pane] } });
  };

  const strip = new Strip({
    onHover: (hovered) => widget.send.view({ hovered }),
    onOpen: () => widget.send.pause(),
    onEdit: (node, target) => edit(node, target).catch(widget.fail),
  });
  const hint = h("span");
  const foot = h("div", { class: "row muted" }, hint, outcome, undo, strip.slider);
  const element = h("div", { class: "genome", hidden: true }, strip.element, foot);

  widget.watch(["visible"], ({ overlay }) => overlay?.owner === "genome" && widget.send.view({ overlay: null }));
  widget.watch(["frame", "overlay"], ({ overlay }) => {
    undo.hidden = overlay?.owner !== "genome";
    if (!undo.hidden) return;
    edited = null;
    outcome.textContent = "";
  });
  widget.watchVisible("genome", ["frame", "overlay", "colours"], (state) => {
    const { network, overlay, emphasis } = state;
    const pictures = picturesOf(state);
    element.hidden = !pictures.length;
    if (!network || element.hidden) return;
    const explaining = overlay?.owner === "explain";
    const editable = network.names.length <= SMALL && !explaining && overlay?.owner !== "race";
    // While the canvas is coloured by known groups, its colours are not those of the genome.
    const coloured = overlay || !emphasis.membership;
    const rows = pictures.map((picture, i) => ({
      picture,
      colours: (coloured && widget.canvas.stage?.colours(i)) || [],
    }));
    element.classList.toggle("tall", explaining);
    strip.show(network, withParents(rows), editable);
    const meaning = pictures[0].genome ? "the neighbour that it points to" : "the number of its community";
    hint.textContent = `Under each node is its gene: ${meaning}.${editable ? " Click one to change it." : ""}`;
    hint.hidden = overlay?.owner === "genome";
  });
  widget.watchVisible("genome", ["hovered", "selected"], ({ hovered, selected }) => {
    strip.highlight(hovered >= 0 ? hovered : selected);
  });
  return element;
}

/**
 * Returns the pictures on the canvas, if they have genes to show.
 * @param {State} state
 * @returns {Picture[]}
 */
function picturesOf({ frame, overlay }) {
  /** @type {Picture[]} */
  const pictures = overlay?.panes ?? (frame ? [{ ...frame, label: "Best" }] : []);
  return pictures.every(({ genome, numbers }) => genome || numbers) ? pictures : [];
}

/**
 * Puts the child of a crossover under its parents, in whom only the genes that it took are coloured.
 * @param {Row[]} rows
 * @returns {Row[]}
 */
function withParents(rows) {
  const child = rows[rows.length - 1];
  const { parents, from, membership } = child.picture;
  if (!parents || !from) return rows;
  const givers = parents.map((parent, i) => ({
    picture: { ...parent, membership },
    colours: child.colours,
    unused: (/** @type {number} */ node) => from[node] !== i,
  }));
  return [...givers, child];
}
