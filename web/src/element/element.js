import { detect } from "../api/detect.js";
import { newerBuildListeners, newerLibrary } from "../runtime/newer-build.js";
import { parameterNames } from "../state/names.js";
import { Controller } from "./controller.js";

// The library's exports are public, so each build shows its controller to older ones under a symbol.
const controllerKey = Symbol.for("larkspur controller");
Object.defineProperty(detect, controllerKey, { value: Controller });

// Node has no HTMLElement, and imports this module all the same.
const Base = /** @type {typeof HTMLElement} */ (globalThis.HTMLElement ?? Object);

/** The <larkspur-graph> element. */
export class LarkspurGraph extends Base {
  static observedAttributes = parameterNames;

  #controller = new Controller(this);

  /** The best partition so far, or null. */
  get result() {
    return this.#controller.result;
  }

  /** Runs the search. After its end, runs it again. */
  play() {
    this.#controller.play();
  }

  pause() {
    this.#controller.pause();
  }

  /** Does one generation. */
  step() {
    this.#controller.step();
  }

  /** Goes back to generation 0, and waits there. */
  reset() {
    this.#controller.reset();
  }

  connectedCallback() {
    this.#controller.connect();
    newerBuildListeners.add(this.#handOver);
    this.#handOver();
  }

  disconnectedCallback() {
    newerBuildListeners.delete(this.#handOver);
    this.#controller.disconnect();
  }

  /** @param {string} name @param {string | null} _before @param {string | null} value */
  attributeChangedCallback(name, _before, value) {
    this.#controller.setAttribute(name, value);
  }

  /** An element cannot be defined twice, so a newer build takes over from within. */
  #handOver = () => {
    /** @type {typeof Controller | undefined} */
    const Newer = Reflect.get(newerLibrary()?.detect ?? {}, controllerKey);
    const older = this.#controller;
    if (!Newer || older.constructor === Newer || !older.replaceable) return;
    if (this.hasAttribute("page")) return reloadOnce();
    const { toldToPlay } = older;
    older.disconnect();
    this.#controller = new Newer(this);
    for (const name of parameterNames) this.#controller.setAttribute(name, this.getAttribute(name));
    this.#controller.connect();
    if (toldToPlay) this.#controller.play();
  };
}

/** A page of our own starts again whole. Should a cache go on giving the older build, the error stays. */
function reloadOnce() {
  if (history.state?.reloaded) return;
  history.replaceState({ reloaded: true }, "");
  location.reload();
}
