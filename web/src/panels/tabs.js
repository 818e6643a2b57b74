import { button, h, uniqueId } from "../ui/dom.js";

/** @import { Widget } from "./widget.js" */

/**
 * The side panel. A tab is there when one of its controls is.
 * @param {Widget} widget
 * @param {{ name: string, label: string, parts: Record<string, HTMLElement> }[]} tabs parts by control
 */
export function mountTabs(widget, tabs) {
  const views = tabs.map(({ name, label, parts }) => {
    const [id, panelId] = [uniqueId(), uniqueId()];
    const tab = button(label, () => widget.send.view({ tab: name }), { id, role: "tab", "aria-controls": panelId });
    const attributes = { id: panelId, role: "tabpanel", "aria-labelledby": id, tabindex: 0, "data-tab": name };
    return { name, tab, panel: h("div", attributes, Object.values(parts)), controls: Object.keys(parts) };
  });
  const list = h("div", { role: "tablist", "aria-label": "Panels" }, ...views.map(({ tab }) => tab));
  const side = h("div", { class: "side" }, list, ...views.map(({ panel }) => panel));

  list.onkeydown = (event) => {
    const shown = views.filter(({ tab }) => !tab.hidden);
    const at = shown.findIndex(({ tab }) => tab === event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % shown.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    shown.at(to)?.tab.focus();
    shown.at(to)?.tab.click();
  };

  widget.watch(["controls", "tab"], ({ controls, tab: wanted }) => {
    const shown = views.filter((view) => view.controls.some((control) => controls.has(control)));
    const active = shown.find(({ name }) => name === wanted) ?? shown[0];
    const visible = new Set(controls);
    for (const view of views) {
      view.tab.hidden = !shown.includes(view);
      view.panel.hidden = view !== active;
      view.tab.ariaSelected = String(view === active);
      view.tab.tabIndex = view === active ? 0 : -1;
      if (view !== active) for (const control of view.controls) visible.delete(control);
    }
    side.hidden = !active;
    list.hidden = shown.length < 2;
    widget.send.view({ visible });
  });
  return side;
}
