import { button, closeButton, fill, h } from "../ui/dom.js";
import { sentence } from "../ui/text.js";

/** @import { Widget } from "./widget.js" */

/**
 * The error, the note and the progress bar.
 * @param {Widget} widget
 */
export function mountNotices(widget) {
  const boxes = /** @type {const} */ (["error", "note"]).map((kind) => {
    const box = h("div", { class: `notice ${kind}`, role: kind === "error" ? "alert" : "status" });
    const dismiss = () => widget.send.view({ [kind]: null });
    widget.watch([kind], ({ [kind]: notice }) => {
      if (!notice) return fill(box);
      const actions = (notice.actions ?? []).map(({ label, run }) =>
        button(label, () => {
          dismiss();
          run();
        }),
      );
      const close = closeButton("Dismiss", dismiss);
      fill(box, h("p", {}, sentence(notice.text)), actions, close);
    });
    return box;
  });
  // The run's own notes hold for as long as it is on screen.
  const remarks = h("div", { class: "notice remark", role: "status" });
  widget.watch(["outline", "frame", "playing"], ({ outline, frame, playing }) => {
    // Those of a frame would come and go while the run plays.
    const text = (outline?.notes ?? (playing ? [] : frame?.notes))?.join(" ") ?? "";
    if (text !== remarks.textContent) fill(remarks, text && h("p", {}, text));
  });
  return h("div", { class: "notices" }, boxes, remarks);
}

/** @param {Widget} widget */
export function mountProgress(widget) {
  const [text, bar] = [h("span"), h("progress")];
  const cancel = button("Cancel", () => widget.state.busy?.cancel?.());
  const box = h("div", { class: "busy", hidden: true }, h("label", {}, text, bar), cancel);
  widget.watch(["busy", "network"], ({ busy, network }) => {
    box.hidden = !busy;
    cancel.hidden = !busy?.cancel;
    box.classList.toggle("beside", network !== null);
    text.textContent = busy?.label ?? "";
    if (busy?.fraction === undefined) bar.removeAttribute("value");
    else bar.value = busy.fraction;
  });
  return box;
}
