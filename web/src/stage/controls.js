// The switch and the buttons along the stage's lower edge.

import { button, h, icon } from "../ui/dom.js";
import { zoomStep } from "./input.js";

/** @import { Gestures } from "./input.js" */

/** @typedef {"hold" | "file" | "map" | "matrix" | "separate"} Switch */

export class Controls {
  /** Which switches are on. */
  on = { hold: false, file: false, map: false, matrix: false, separate: true };
  #buttons;
  #separate;
  #separateLabel;

  /**
   * @param {Gestures} gestures
   * @param {(name: Switch) => void} onSwitch
   */
  constructor({ zoom, fit }, onSwitch) {
    /** @type {(name: string, path: string, action: () => void) => HTMLButtonElement} */
    const make = (name, path, action) => button(icon(path), action, { "aria-label": name, title: name });
    const flip = (/** @type {Switch} */ name) => () => {
      this.on[name] = !this.on[name];
      onSwitch(name);
    };
    this.#buttons = {
      matrix: make("Matrix view", "M3 3h14v14H3zM3 10h14M10 3v14M6.5 6.5h.1M13.5 13.5h.1", flip("matrix")),
      map: make(
        "Map of communities",
        "M2 7a4.5 4.5 0 1 0 0-.1M12 14.5a3 3 0 1 0 0-.1M14.5 4.5a1.5 1.5 0 1 0 0-.1",
        flip("map"),
      ),
      file: make("Use the file's positions", "M10 18s6-5.5 6-10A6 6 0 0 0 4 8c0 4.5 6 10 6 10M10 7.5v1", flip("file")),
      hold: make("Hold the layout still", "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3", flip("hold")),
      out: make("Zoom out", "M4 10h12", () => zoom(1 / zoomStep)),
      in: make("Zoom in", "M4 10h12M10 4v12", () => zoom(zoomStep)),
      fit: make("Fit to view", "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4", fit),
    };
    this.#separate = h("input", { type: "checkbox", role: "switch", onchange: flip("separate") });
    const title = "This makes any partition look true. Without it, the edges alone place the nodes.";
    this.#separateLabel = h("label", { title }, this.#separate, "Pull communities apart");
    const group = { class: "stage-controls", role: "group", "aria-label": "View" };
    this.element = h("div", group, this.#separateLabel, h("div", {}, Object.values(this.#buttons)));
  }

  /** @param {Record<Switch | "camera", boolean>} offered */
  update(offered) {
    for (const [name, element] of Object.entries(this.#buttons)) {
      const key = /** @type {Switch} */ (name);
      element.hidden = !(offered[key] ?? offered.camera);
      if (name in this.on) element.setAttribute("aria-pressed", String(this.on[key]));
    }
    this.#separateLabel.hidden = !offered.separate;
    this.#separate.checked = this.on.separate;
  }
}
