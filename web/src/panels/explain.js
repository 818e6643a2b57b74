import { objectiveOf } from "../state/objectives.js";
import { button, fill, h, icon } from "../ui/dom.js";
import css from "./explain.css";
import { closeUp, describePhase, overlayOf } from "./explain-phase.js";

/** @import { Phase } from "./explain-phase.js" */
/** @import { State } from "../state/state.js" */
/** @import { Widget } from "./widget.js" */

export { css };

/**
 * Follows one real child of the generation after the one on screen, a phase at a time.
 * @param {Widget} widget
 */
export function mount(widget) {
  /** @type {Phase[]} */
  let phases = [];
  let at = 0;
  let zoomed = false;
  /** @type {Promise<Phase[]> | null} The trace that is being fetched. */
  let awaited = null;
  let { tab } = widget.state;

  const heading = h("h2");
  const hint = h("p", { class: "muted", role: "status" });
  const begin = button("Explain this generation", () => widget.send.pause(), { class: "primary" });
  const back = button([icon("M12 5l-5 5 5 5"), "Back"], () => go(at - 1));
  const next = button("Next", () => (at + 1 < phases.length ? go(at + 1) : goOnward()), { class: "primary" });
  const place = h("span", { class: "muted" });
  const card = h("div", { class: "phase stack", "aria-live": "polite" });
  const outline = h("div", { class: "outline" });
  const controls = h("div", { class: "row", hidden: true }, back, next, place);
  /** @type {ReturnType<typeof chaptersOf>} */
  let chapters = [];

  /** @param {number} index */
  const go = (index) => {
    const { network } = widget.state;
    if (!network || !phases[index]) return;
    at = index;
    const last = at === phases.length - 1;
    back.ariaDisabled = String(at === 0);
    fill(next, last ? "Next generation" : "Next", icon("M8 5l5 5-5 5"));
    place.textContent = `${at + 1} of ${phases.length}`;
    for (const chapter of chapters) chapter.show(at);
    // The card keeps its place in the document, so that screen readers announce it.
    card.style.setProperty("--chapter", String(chapters.findLastIndex(({ first }) => first <= at)));
    const spotlit = closeUp(phases[at], network);
    widget.send.view({ overlay: overlayOf(phases, at, spotlit, objectiveOf(widget.state)) });
    aim(spotlit);
  };
  /** @param {number[]} nodes none for the whole graph */
  const aim = (nodes) => {
    if (nodes.length) widget.canvas.stage?.centre(nodes);
    else if (zoomed) widget.canvas.stage?.fit();
    zoomed = nodes.length > 0;
  };
  const goOnward = () => {
    const { frame, history } = widget.state;
    if (awaited) return;
    if (frame?.done) widget.send.scrub(history.after(0)?.generation ?? 0);
    else widget.send.step();
  };

  const close = () => {
    // A long replay that nobody waits for would hold up the next one.
    if (awaited) widget.replay.free();
    [phases, awaited] = [[], null];
    fill(outline);
    place.textContent = "";
    aim([]);
    if (widget.state.overlay?.owner === "explain") widget.send.view({ overlay: null });
  };
  /** @param {number} generation */
  const open = async (generation) => {
    const mine = widget.replay.explain(generation);
    awaited = mine;
    hint.textContent = `Running the search again, up to generation ${generation}…`;
    const trace = await mine.catch((error) => (mine === awaited && widget.fail(error)) || []);
    if (mine !== awaited) return;
    [phases, awaited] = [trace, null];
    chapters = chaptersOf(phases, go);
    fill(outline, ...chapters.map(({ element }) => element), phases.length > 0 && card);
    hint.textContent = phases.length ? introduction(widget.state) : "This generation made no child.";
    go(0);
  };

  widget.watch(["visible", "playing", "frame"], (state) => {
    const { visible, playing, frame } = state;
    const opened = tab !== state.tab && frame;
    tab = state.tab;
    close();
    const obstacle = obstacleOf(state);
    controls.hidden = !visible.has("explain") || playing || obstacle !== "";
    if (!visible.has("explain")) return;
    if (opened && playing && !obstacle) return widget.send.pause();
    const generation = frame?.done ? 1 : (frame?.generation ?? 0) + 1;
    heading.textContent = obstacle ? "Inside one generation" : `Inside generation ${generation}`;
    hint.textContent = obstacle || "Hold the search to follow one child from its parents to selection.";
    if (begin.matches(":focus")) next.focus();
    begin.hidden = !playing || obstacle !== "";
    if (!controls.hidden) open(generation);
  });
  widget.watch(["colours"], ({ network, overlay, colours }) => {
    if (network && phases[at] && overlay?.owner === "explain") describePhase(card, phases[at], network.names, colours);
  });

  const element = h("div", { class: "stack explain" }, h("div", {}, heading, hint), begin, controls, outline);
  element.onkeydown = (event) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (way && !event.altKey && !event.metaKey) go(at + way);
  };
  return element;
}

/**
 * Returns why there is nothing to explain, or "".
 * @param {State} state
 */
function obstacleOf({ catalog, settings, frame }) {
  if (!frame || !catalog) return "Once a search has begun, you can follow one of its children here.";
  const method = catalog.methods.find(({ name }) => name === settings.method);
  if (method?.traced) return frame.done && !frame.generation ? "This run ended before its first generation." : "";
  const traced = catalog.methods.filter((each) => each.traced).map(({ title }) => title);
  return `${method?.title} breeds no children. Choose a method that does: ${traced.join("; ")}.`;
}

/** @param {State} state */
function introduction({ frame }) {
  return frame?.done
    ? "The run has ended, so this is a child of its first generation. The timeline picks another."
    : "One real child of this run, from its parents to selection.";
}

/**
 * Makes the outline: a line for each phase, but one for all the moves of a local search.
 * @param {Phase[]} phases
 * @param {(index: number) => void} go
 */
function chaptersOf(phases, go) {
  const isMove = (/** @type {number} */ i) => phases[i]?.kind === "move";
  const firsts = [...phases.keys()].filter((i) => !(isMove(i) && isMove(i - 1)));
  return firsts.map((first, number) => {
    const members = phases.slice(first, firsts[number + 1]);
    const label = isMove(first) ? "Local search, gene by gene" : phases[first].title;
    const line = button([h("b", { "aria-hidden": "true" }, number + 1), label], () => go(first), { class: "quiet" });
    const dots = members.map(({ title, candidates }, i) => {
      const moves = candidates?.some(({ chosen, current }) => chosen && !current);
      return button("", () => go(first + i), { class: moves ? "moves" : "", title, "aria-label": title });
    });
    const row = h("div", { class: "dots" }, dots);
    const element = h("div", { class: "chapter" }, line, isMove(first) && row);
    element.style.order = String(number);
    const show = (/** @type {number} */ at) => {
      row.hidden = !members[at - first];
      line.ariaCurrent = row.hidden ? null : "step";
      for (const [i, dot] of dots.entries()) dot.ariaCurrent = first + i === at ? "step" : null;
    };
    return { first, element, show };
  });
}
