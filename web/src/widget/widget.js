import { Cancelled } from "../runtime/engine-worker.js";
import { resultAt } from "../runtime/run.js";
import { button, h, icon, uniqueId } from "../ui/dom.js";
import { Canvas } from "./canvas.js";
import { Configurer } from "./configurer.js";
import { Inspector } from "./inspector.js";
import { Loader } from "./loader.js";
import { Player } from "./player.js";
import { initialState } from "./state.js";
import { Store } from "./store.js";
import { WorkerSlot } from "./worker-slot.js";

/** @import { Result } from "../types.js" */
/** @import { Notice, State } from "./state.js" */

/** What the panels of one element share: its state, and the parts that change it. */
export class Widget {
  store = new Store(initialState());
  /** The element that holds every panel. */
  root = h("div", { class: "larkspur" });
  /** The worker for all but the run: reading, statistics, exports. */
  desk = new WorkerSlot((fraction) => {
    if (!this.state.catalog) this.store.set({ busy: { label: "Loading the search engine", fraction } });
  });
  configurer = new Configurer(this);
  loader = new Loader(this);
  player = new Player(this);
  inspector = new Inspector(this);
  canvas = new Canvas(this);
  /** @type {(() => void)[]} Panels add what frees their workers when the element leaves the page. */
  onFree = [];

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
  }

  get state() {
    return this.store.state;
  }

  /** @returns {Result | null} the best partition so far */
  get result() {
    const { outline, network, latest, scores } = this.state;
    if (!outline || !network || !latest) return null;
    const result = resultAt(outline, network, latest);
    if (scores?.of === latest.best) result.scores = { ...scores.values };
    return result;
  }

  /**
   * Does an operation on the graph on screen, in the desk worker.
   * @param {string} operation
   * @param {Record<string, unknown>} [args]
   * @returns {Promise<any>} fails with Cancelled if another graph has come
   */
  async ask(operation, args) {
    const { network } = this.state;
    const { worker } = this.desk;
    const [, reply] = await Promise.all([network && worker.open(network), worker.call(operation, args)]);
    if (network !== this.state.network) throw new Cancelled("another graph has come");
    return reply;
  }

  /**
   * Calls react when a key has changed while a control can be seen, and when it comes into sight.
   * If react is asynchronous, calls wait for each other, and only the newest state gets one.
   * @param {string | null} control null for always
   * @param {(keyof State)[]} keys
   * @param {(state: State) => unknown} react
   */
  watch(control, keys, react) {
    let [running, stale] = [false, false];
    this.store.watch(control ? [...keys, "visible"] : keys, async () => {
      stale = true;
      if (running) return;
      while (stale && (!control || this.state.visible.has(control))) {
        stale = false;
        const outcome = react(this.state);
        if (!(outcome instanceof Promise)) return;
        running = true;
        await outcome.catch(this.fail);
        running = false;
      }
    });
  }

  /**
   * Shows an error, unless it only says that the work was no longer wanted.
   * @param {unknown} error
   * @param {Notice["actions"]} [actions]
   */
  fail = (error, actions) => {
    if (error instanceof Cancelled) return;
    this.store.set({ error: { text: error instanceof Error ? error.message : String(error), actions } });
  };

  /**
   * Opens a modal dialog, which is removed when it closes.
   * @param {string} title
   * @param {...Node} content
   */
  dialog(title, ...content) {
    const id = uniqueId();
    const close = button(icon("M5 5l10 10M15 5L5 15"), () => dialog.close(), { class: "quiet", "aria-label": "Close" });
    const body = h("div", { class: "stack" }, h("div", { class: "row" }, h("h2", { id }, title), close), content);
    /** @type {HTMLDialogElement} */
    const dialog = h("dialog", { "aria-labelledby": id, onclose: () => dialog.remove() }, body);
    this.root.append(dialog);
    dialog.showModal();
    return dialog;
  }

  /** Frees every worker and the view. The state stays, and the run can go on from it. */
  free() {
    this.loader.cancel();
    this.player.setResting(true);
    this.player.feed?.close();
    for (const part of [this.player.slot, this.desk, this.inspector, this.canvas]) part.free();
    for (const free of this.onFree) free();
  }
}
