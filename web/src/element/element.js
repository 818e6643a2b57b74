import { keepPage } from "../page/page.js";
import { acceptDrops } from "../panels/pickers.js";
import { Widget } from "../panels/widget.js";
import { parameterNames } from "../state/names.js";
import { styleSheet } from "../ui/dom.js";
import { sendEvents } from "./events.js";
import { mountShell, styles } from "./shell.js";

/** @type {CSSStyleSheet | undefined} */
let sheet;

// Node has no HTMLElement, and imports this module all the same.
const Base = /** @type {typeof HTMLElement} */ (globalThis.HTMLElement ?? Object);

/** The <larkspur-graph> element: its public face, and its life in a page. */
export class LarkspurGraph extends Base {
  static observedAttributes = parameterNames;

  #widget = new Widget();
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
    mountShell(widget);
    sendEvents(widget, this);
    acceptDrops(widget, this, () => widget.state.controls.has("open"));
    const watchText = new MutationObserver(() => this.#sendText());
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
    this.#widget.send.pause();
  }

  /** Does one generation. */
  step() {
    this.#command().step();
  }

  /** Goes back to generation 0, and waits there. */
  reset() {
    this.#widget.send.reset();
  }

  connectedCallback() {
    this.#sendText();
    if (this.hasAttribute("page")) this.#ownPage();
    if (this.hasAttribute("page") || this.#commanded) this.#command();
    this.#near.observe(this);
    this.#inSight.observe(this);
  }

  disconnectedCallback() {
    this.#near.disconnect();
    this.#inSight.disconnect();
    this.#widget.free();
  }

  /** @param {string} name @param {string | null} _before @param {string | null} value */
  attributeChangedCallback(name, _before, value) {
    this.#widget.send.setParameters({ [name]: value ?? undefined });
  }

  #sendText() {
    this.#widget.send.setParameters({ text: this.textContent.trim().replace(/\n +/g, "\n") || undefined });
  }

  /** On a page of its own the element also takes the address, the storage and every dropped file. */
  #ownPage() {
    if (this.#widget.state.page) return;
    this.#widget.send.ownPage(this.getAttribute("page") === "hosted" ? "hosted" : "embed");
    acceptDrops(this.#widget, document.documentElement, () => this.#widget.state.controls.has("open"));
    keepPage(this.#widget, this);
  }

  #command() {
    this.#commanded = true;
    if (this.isConnected) {
      this.#wake();
      this.#widget.send.rest(false);
    }
    return this.#widget.send;
  }

  #wake() {
    if (this.#widget.canvas.stage) return;
    this.#widget.canvas.open();
    this.#widget.send.wake();
  }

  /** @param {boolean} unseen */
  #rest(unseen) {
    if (!unseen) this.#commanded = false;
    this.#widget.send.rest(unseen && !this.#commanded);
    this.#widget.canvas.stage?.setResting(unseen);
  }
}
