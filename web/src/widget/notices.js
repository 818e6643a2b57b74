import { button, fill, h, icon } from "../ui/dom.js";
import { sentence } from "../ui/text.js";

/** @import { Widget } from "./widget.js" */

/**
 * The error, the note and the progress bar.
 * @param {Widget} widget
 */
export function mountNotices(widget) {
  const { store } = widget;
  const boxes = /** @type {const} */ (["error", "note"]).map((kind) => {
    const box = h("div", { class: `notice ${kind}`, role: kind === "error" ? "alert" : "status" });
    const dismiss = () => store.set({ [kind]: null });
    store.watch([kind], ({ [kind]: notice }) => {
      if (!notice) return fill(box);
      const actions = (notice.actions ?? []).map(({ label, run }) =>
        button(label, () => {
          dismiss();
          run();
        }),
      );
      const close = button(icon("M5 5l10 10M15 5L5 15"), dismiss, { class: "quiet", "aria-label": "Dismiss" });
      fill(box, h("p", {}, sentence(notice.text)), actions, close);
    });
    return box;
  });
  return h("div", { class: "notices" }, boxes);
}

/** @param {Widget} widget */
export function mountProgress({ store }) {
  const [text, bar] = [h("span"), h("progress")];
  const box = h("label", { class: "busy", hidden: true }, text, bar);
  store.watch(["busy"], ({ busy }) => {
    box.hidden = !busy;
    text.textContent = busy?.label ?? "";
    if (busy?.fraction === undefined) bar.removeAttribute("value");
    else bar.value = busy.fraction;
  });
  return box;
}
