// The result beside the known groups, and beside a partition from a file.

import { fileOf } from "../runtime/input.js";
import { Latest } from "../runtime/latest.js";
import { readGroups } from "../runtime/read.js";
import { namesOf } from "../state/state.js";
import { alluvial } from "../ui/alluvial.js";
import { button, closeButton, fill, h } from "../ui/dom.js";
import { pickFile, takeDrops } from "../ui/files.js";
import { count, fixed } from "../ui/text.js";
import { nodeList } from "./node-list.js";

/** @import { Pairs } from "../state/groups.js" */
/** @import { Widget } from "./widget.js" */

export const css =
  ".drop-here{padding:10px;border:1px dashed var(--edge);border-radius:8px}.comparison.over .drop-here{background:var(--tint)}";

const INVITATION = "Drop another partition here, such as last month’s: a node and its community on each line.";

/** @param {Widget} widget */
export function mount(widget) {
  /** @type {{ title: string, groups: Pairs } | null} */
  let dropped = null;
  const [diagram, summary] = [h("div"), h("p", { class: "grow", role: "status" })];
  const moved = nodeList(widget, "Nodes that moved");
  const choose = button("Compare with a file…", () => pickFile().then((file) => file && take(file)));
  const remove = closeButton("Stop comparing with the file", () => {
    dropped = null;
    choose.focus();
    draw().catch(widget.fail);
  });
  const outcome = h(
    "div",
    { class: "stack tight", hidden: true },
    h("div", { class: "row" }, summary, remove),
    moved.element,
  );
  const zone = h("div", { class: "stack tight drop-here" }, h("small", {}, INVITATION), h("div", {}, choose));
  const element = h("div", { class: "stack explore comparison" }, h("h2", {}, "Compare"), diagram, outcome, zone);
  const drawings = new Latest();

  /** @param {File} file */
  async function take(file) {
    try {
      const groups = await readGroups(widget.worker, (await fileOf(file)).bytes, file.name);
      // A partition of some other network is refused here, and the former one stays.
      await widget.ask("knownGroups", { groups });
      dropped = { title: file.name, groups };
      widget.send.view({ error: null });
      await draw();
    } catch (error) {
      const cause = /** @type {Error} */ (error);
      widget.fail(Object.assign(cause, { message: `${file.name}: ${cause.message}` }));
    }
  }

  async function draw() {
    const signal = drawings.next();
    const { frame, groups, playing, overlay, emphasis, colours, communityNames } = widget.state;
    const file = dropped;
    if (!frame || playing || !(groups || file)) {
      outcome.hidden = true;
      return fill(diagram, playing && (groups || file) && h("small", {}, "The diagram comes when the search rests."));
    }
    const { membership } = frame;
    const [known, other, scored] = await Promise.all([
      groups && widget.ask("knownGroups", { groups }),
      file && widget.ask("knownGroups", { groups: file.groups, membership }),
      file && widget.ask("score", { groups: file.groups, membership }),
    ]);
    signal.throwIfAborted();
    const drawn = frame.cover ? frame.membership.map((c) => (c === frame.cover?.length ? -1 : c)) : membership;
    const coloured = !overlay && !emphasis.membership;
    const rows = [
      known && rowOf("Known", known),
      { title: "Result", membership: drawn, names: namesOf(communityNames, drawn), colours: coloured ? colours : [] },
      file && rowOf(file.title, other),
    ];
    fill(diagram, alluvial(rows.filter(Boolean), { label: "The result beside other partitions" }));
    outcome.hidden = !file;
    if (!file) return;
    const { ami } = scored.scores;
    const agreement = ami === undefined ? "" : `AMI ${fixed(ami, 3)}, and `;
    const changes = `${count(other.misplaced.length, "node")} moved.`;
    summary.textContent = [`Against ${file.title}: ${agreement}${changes}`, ...other.notes].join(" ");
    moved.show(other.misplaced, file);
  }

  takeDrops(element, { take, hover: (over) => element.classList.toggle("over", over) });
  widget.watch(["network"], () => {
    dropped = null;
  });
  widget.watchVisible("compare", ["frame", "playing", "groups", "colours", "communityNames"], draw);
  return element;
}

/**
 * @param {string} title
 * @param {{ partition: Int32Array, names: string[] }} groups the nodes in none share the number after the last
 */
function rowOf(title, { partition, names }) {
  return { title, names, membership: partition.map((group) => (group < names.length ? group : -1)) };
}
