import { keepPage } from "../page/page.js";
import { acceptDrops } from "../panels/pickers.js";
import { Widget } from "../panels/widget.js";
import { isOwn } from "../state/state.js";
import { styleSheet } from "../ui/dom.js";
import { sendEvents } from "./events.js";
import { mountShell, styles } from "./shell.js";

/** @type {CSSStyleSheet | undefined} */
let sheet;

/**
 * All that an element does, from its shadow root to its life in a page. The element of an older build may take
 * this build's (runtime/newer-build.js), so the public members must keep their names and meaning.
 */
export class Controller {
  #element;
  #widget = new Widget();
  #near = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && this.#wake(), {
    rootMargin: "300px",
  });
  #inSight = new IntersectionObserver((entries) => this.#rest(!entries.at(-1)?.isIntersecting));
  /** Whether a script has asked for the run, which then goes on where nobody sees it. */
  #commanded = false;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    const widget = this.#widget;
    const shadow = element.shadowRoot ?? element.attachShadow({ mode: "open" });
    sheet ??= styleSheet(...styles);
    shadow.adoptedStyleSheets = [sheet];
    shadow.replaceChildren(widget.root);
    mountShell(widget);
    sendEvents(widget, element);
    acceptDrops(widget, element, () => widget.root.isConnected && widget.state.controls.has("open"));
    const watchText = new MutationObserver(() => this.#sendText());
    watchText.observe(element, { childList: true, characterData: true, subtree: true });
  }

  get result() {
    return this.#widget.result;
  }

  /** Whether another controller could start from the attributes with nothing lost. */
  get replaceable() {
    const { source, outline } = this.#widget.state;
    return !outline && !isOwn(source);
  }

  /** Whether a script has asked for a run that plays. */
  get toldToPlay() {
    return this.#commanded && this.#widget.state.eager;
  }

  play() {
    this.#command().play();
  }

  pause() {
    this.#widget.send.pause();
  }

  step() {
    this.#command().step();
  }

  reset() {
    this.#widget.send.reset();
  }

  connect() {
    const element = this.#element;
    this.#sendText();
    if (element.hasAttribute("page")) this.#ownPage();
    if (element.hasAttribute("page") || this.#commanded) this.#command();
    this.#near.observe(element);
    this.#inSight.observe(element);
  }

  disconnect() {
    this.#near.disconnect();
    this.#inSight.disconnect();
    this.#widget.free();
  }

  /**
   * @param {string} name
   * @param {string | null} value
   */
  setAttribute(name, value) {
    this.#widget.send.setParameters({ [name]: value ?? undefined });
  }

  #sendText() {
    this.#widget.send.setParameters({ text: this.#element.textContent.trim().replace(/\n +/g, "\n") || undefined });
  }

  /** On a page of its own the element also takes the address, the storage and every dropped file. */
  #ownPage() {
    if (this.#widget.state.page) return;
    this.#widget.send.ownPage(this.#element.getAttribute("page") === "hosted" ? "hosted" : "embed");
    acceptDrops(this.#widget, document.documentElement, () => this.#widget.state.controls.has("open"));
    keepPage(this.#widget, this.#element);
  }

  #command() {
    this.#commanded = true;
    if (this.#element.isConnected) {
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
