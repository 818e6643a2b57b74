import { Stage } from "../stage/stage.js";
import { paneKeys, panesOf } from "../state/pane.js";
import { h } from "../ui/dom.js";

/** @import { Network } from "../types.js" */
/** @import { Widget } from "./widget.js" */

/** How long a graph waits for its first partition before it is drawn without one. */
const PATIENCE = 200;

/** Keeps a stage showing what the state says. */
export class Canvas {
  element = h("div", { class: "canvas" });
  /** @type {Stage | null} null while the element is out of the page, or not yet near the screen */
  stage = null;
  #widget;
  /** @type {Network | null} */
  #network = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {Widget} widget */
  constructor(widget) {
    this.#widget = widget;
    widget.watch([...paneKeys, "separate"], () => this.#draw());
    widget.watch(["hovered", "selected"], ({ hovered, selected }) => {
      this.stage?.highlight(hovered >= 0 ? hovered : selected);
    });
    for (const type of ["pointermove", "focusin", "keydown"]) {
      widget.root.addEventListener(type, () => this.stage?.attend());
    }
  }

  /** Makes the stage, unless there is one. */
  open() {
    const widget = this.#widget;
    this.stage ??= new Stage(this.element, {
      wheelZooms: widget.state.page === "hosted",
      onHover: (hovered) => widget.send.view({ hovered }),
      onSelect: (selected) => widget.send.view({ selected }),
      onSeparate: (separate) => widget.send.view({ separate }),
      onMatrix: (matrix) => widget.send.view({ matrix }),
      onMove: () => widget.send.view({ layoutChanges: widget.state.layoutChanges + 1 }),
      onError: widget.fail,
      onTheme: () =>
        widget.send.view({ colours: this.stage?.colours() ?? [], themeChanges: widget.state.themeChanges + 1 }),
    });
    this.#draw();
  }

  free() {
    this.stage?.destroy();
    this.stage = this.#network = null;
    this.#widget.send.view({ matrix: false });
  }

  #draw() {
    const { stage } = this;
    const widget = this.#widget;
    const { network, frame, latest, overlay, emphasis, tween, separate } = widget.state;
    clearTimeout(this.#timer);
    if (!stage || !network) return;
    if (network !== this.#network) stage.setNetwork(network);
    this.#network = network;
    stage.setSeparation(separate);
    if (overlay) {
      stage.show(panesOf(widget.state), { duration: overlay.duration ?? 600, arrange: overlay.owner === "race" });
    } else if (frame) {
      stage.show(panesOf(widget.state), {
        duration: tween,
        arrange: frame.generation === latest?.generation && !emphasis.membership,
      });
    } else {
      const membership = new Int32Array(network.names.length);
      this.#timer = setTimeout(() => this.stage?.show([{ membership }], { duration: 0, arrange: false }), PATIENCE);
      return;
    }
    widget.send.view({ colours: stage.colours() });
  }
}
