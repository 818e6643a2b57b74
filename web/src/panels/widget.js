import { Model } from "../state/model.js";
import { closeButton, h, uniqueId } from "../ui/dom.js";
import { Canvas } from "./canvas.js";

/** What the panels of one element share: its model, its picture and its dialogs. */
export class Widget extends Model {
  /** The element that holds every panel. */
  root = h("div", { class: "larkspur" });
  canvas = new Canvas(this);
  /** @type {(() => void)[]} Panels add what frees their workers when the element leaves the page. */
  onFree = [];

  constructor() {
    super((relative) => new URL(relative, document.baseURI));
  }

  /**
   * Opens a modal dialog, which is removed when it closes.
   * @param {string} title
   * @param {...Node} content
   */
  dialog(title, ...content) {
    const id = uniqueId();
    const close = closeButton("Close", () => dialog.close());
    const body = h("div", { class: "stack" }, h("div", { class: "row" }, h("h2", { id }, title), close), content);
    /** @type {HTMLDialogElement} */
    const dialog = h("dialog", { "aria-labelledby": id, onclose: () => dialog.remove() }, body);
    this.root.append(dialog);
    dialog.showModal();
    return dialog;
  }

  /** Frees every worker and the view. The state stays, and the run can go on from it. */
  free() {
    this.send.sleep();
    this.canvas.free();
    for (const free of this.onFree) free();
  }
}
