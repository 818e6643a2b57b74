import { groupsIn, origins } from "../state/groups.js";
import { button, fill, h } from "../ui/dom.js";
import { pickFile } from "../ui/files.js";

/** @import { Widget } from "./widget.js" */

/**
 * The controls that choose the known groups.
 * @param {Widget} widget
 */
export function groupPicker(widget) {
  const select = h("select", { "aria-label": "Known groups from" });
  function draw() {
    const { network, groups } = widget.state;
    const origin = groups && origins.get(groups);
    const attributes = (network?.attributes ?? []).map(({ name }) =>
      h("option", { value: `:${name}`, selected: name === origin?.attribute }, `Attribute “${name}”`),
    );
    const other = groups && origin?.attribute === undefined;
    const given = other && h("option", { selected: true }, origin?.file ?? "Those that came with it");
    fill(select, h("option", { value: "" }, "None"), attributes, given);
  }
  select.onchange = () => {
    const { network } = widget.state;
    const groups = network && select.value ? groupsIn(network, select.value.slice(1)) : null;
    widget.send.setGroups(groups).catch(widget.fail).then(draw);
  };
  const open = async () => {
    const file = await pickFile();
    if (file) widget.send.openGroups(file);
  };
  widget.watchVisible("groups", ["attributes", "groups"], draw);
  return h("div", { class: "row" }, select, button("From a file…", open));
}
