import { savedRun } from "../keep/saved-run.js";
import { deleteKept, readKept, VERSION, writeKept } from "../keep/storage.js";
import { Cancelled } from "../runtime/engine-worker.js";
import { isOwn } from "../state/state.js";
import { button } from "../ui/dom.js";

/** @import { Widget } from "../panels/widget.js" */
/** @import { Source } from "../state/state.js" */

/** Keeps the user's own graph and its result over a reload, until they say to forget them. */
export class Memory {
  #widget;
  #button;
  /** While true, what is on screen is on its way out of storage and must not overwrite it. */
  #recalling = false;
  /** @type {Source | null} A graph that is not to be stored: it was forgotten, or storage refused it. */
  #barred = null;
  /** A running search is not stored again before this time, so that a large one spends little on storing. */
  #due = 0;

  /**
   * @param {Widget} widget
   * @param {() => void} startAfresh takes the user's graph off the screen
   */
  constructor(widget, startAfresh) {
    this.#widget = widget;
    const title = "Remove your network and its result from this browser";
    this.#button = button("Forget my data", () => this.#forget(startAfresh), { class: "quiet", hidden: true, title });
    widget.root.querySelector(".toolbar")?.append(this.#button);
    widget.watch(["source"], () => {
      this.#due = 0;
    });
    widget.watch(["source", "latest", "playing", "communityNames", "groups", "attributes"], () => this.#store());
  }

  /** Returns the record, if there is one, and offers to forget it. Storage that is forbidden holds none. */
  async find() {
    const record = await readKept().catch(() => undefined);
    this.#button.hidden = !record;
    return record;
  }

  /**
   * Shows a record's graph and result.
   * @param {import("../keep/storage.js").Kept} record
   * @returns {Promise<boolean>} whether it could
   */
  async recall({ version, name, run }) {
    if (version !== VERSION) {
      this.#widget.fail("Your network was stored by another version of Larkspur. Open its file again");
      return false;
    }
    this.#recalling = true;
    const opened = await this.#widget.send.open({ kind: "file", name, bytes: run, choices: { format: "run" } });
    this.#recalling = false;
    return opened;
  }

  async #store() {
    const { state, send } = this.#widget;
    const { source, playing } = state;
    const start = performance.now();
    // A search inside one community must not cost the user the whole network.
    if (!source || !isOwn(source) || source.whole) return;
    if (source === this.#barred || this.#recalling || (playing && start < this.#due)) return;
    try {
      const run = await savedRun(this.#widget, true);
      if (source === this.#barred) return;
      await writeKept({ version: VERSION, name: source.name, run });
      this.#button.hidden = source === this.#barred;
      // Generation 0 is soon there, and is worth storing at once.
      if (state.latest) this.#due = performance.now() + Math.max(1000, 20 * (performance.now() - start));
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.#barred = source;
      // A reload must not bring back an older graph as if it were this one.
      this.#button.hidden = true;
      await deleteKept().catch(() => {});
      const text = "This browser's storage is full or turned off, so a reload will not keep your network";
      const { note } = this.#widget.state;
      send.view({ note: { ...note, text: [note?.text, text].filter(Boolean).join(" ") } });
    }
  }

  /** @param {() => void} startAfresh */
  async #forget(startAfresh) {
    const { state, fail } = this.#widget;
    this.#barred = state.source;
    try {
      await deleteKept();
    } catch {
      return fail("The browser did not let Larkspur remove your network. Clear this site's data in its settings");
    }
    this.#button.parentElement?.querySelector("select")?.focus();
    this.#button.hidden = true;
    if (!state.source || isOwn(state.source)) startAfresh();
  }
}
