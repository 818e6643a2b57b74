import { keepPage } from "../keep/keep.js";
import { styleSheet } from "../ui/dom.js";
import { attributes } from "./attributes.js";
import { Director } from "./director.js";
import { reportProgress } from "./events.js";
import { acceptDrops } from "./pickers.js";
import { mountShell, styles } from "./shell.js";
import { Widget } from "./widget.js";

/** @type {CSSStyleSheet | undefined} */
let sheet;

// Node has no HTMLElement, and imports this module all the same.
const Base = /** @type {typeof HTMLElement} */ (globalThis.HTMLElement ?? Object);

/** The <larkspur-graph> element: its public face, and its life in a page. */
export class LarkspurGraph extends Base {
  static observedAttributes = attributes;

  #widget = new Widget(this);
  #director;
  #kept = false;
  #near = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && this.#wake(), {
    rootMargin: "300px",
  });
  #inSight = new IntersectionObserver((entries) => this.#rest(!entries.at(-1)?.isIntersecting));
  /** Whether a script has asked for the run, which then goes on where nobody sees it. */
  #commanded = false;

  constructor() {
    super();
    const widget = this.#widget;
    const shadow = this.attachShadow({ mode: "open" });
    sheet ??= styleSheet(...styles);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(widget.root);
    this.#director = new Director(widget, mountShell(widget));
    reportProgress(widget);
    acceptDrops(widget, this, () => widget.state.controls.has("open"));
    const watchText = new MutationObserver(() => this.#director.notice("text"));
    watchText.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** The best partition so far, or null. */
  get result() {
    return this.#widget.result;
  }

  /** Runs the search. After its end, runs it again. */
  play() {
    this.#command().play();
  }

  pause() {
    this.#widget.player.pause();
  }

  /** Does one generation. */
  step() {
    this.#command().step();
  }

  /** Goes back to generation 0, and waits there. */
  reset() {
    this.#widget.player.reset();
  }

  connectedCallback() {
    this.#director.setAwake(false);
    if (this.hasAttribute("page")) this.#ownPage();
    if (this.hasAttribute("page") || this.#commanded) this.#command();
    this.#near.observe(this);
    this.#inSight.observe(this);
  }

  disconnectedCallback() {
    this.#near.disconnect();
    this.#inSight.disconnect();
    this.#director.setAwake(false);
    this.#widget.free();
  }

  /** @param {string} name @param {string | null} before @param {string | null} after */
  attributeChangedCallback(name, before, after) {
    if (before !== after) this.#director.notice(name);
  }

  /** On a page of its own the element also takes the address, the storage and every dropped file. */
  #ownPage() {
    if (this.#kept) return;
    this.#kept = true;
    acceptDrops(this.#widget, document.documentElement, () => this.#widget.state.controls.has("open"));
    keepPage(this.#widget);
  }

  #command() {
    this.#commanded = true;
    if (this.isConnected) {
      this.#wake();
      this.#widget.player.setResting(false);
    }
    return this.#widget.player;
  }

  #wake() {
    if (this.#widget.canvas.stage) return;
    this.#widget.canvas.open();
    // The rest of this task's attributes come first.
    queueMicrotask(() => this.#director.setAwake(this.isConnected));
  }

  /** @param {boolean} unseen */
  #rest(unseen) {
    if (!unseen) this.#commanded = false;
    this.#widget.player.setResting(unseen && !this.#commanded);
    this.#widget.canvas.stage?.setResting(unseen);
  }
}
