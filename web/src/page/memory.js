import { savedRun } from "../keep/saved-run.js";
import {
  deleteAllRecords,
  deleteRecord,
  FIRST,
  listRecords,
  readRecord,
  VERSION,
  writeRecord,
} from "../keep/storage.js";
import { claimRecord, readNote, unclaimed, writeNote } from "../keep/tab.js";
import { Cancelled } from "../runtime/engine-worker.js";
import { isOwn } from "../state/state.js";
import { button, h } from "../ui/dom.js";

/** @import { About } from "../keep/storage.js" */
/** @import { Widget } from "../panels/widget.js" */
/** @import { Source, State } from "../state/state.js" */

/** So many records of closed tabs stay, for a tab that is opened again. */
const SPARE_RECORDS = 4;

const SAFARI = "Safari deletes what a site has stored after seven days without a visit, so save a run that matters.";

/** Keeps the user's own graph, its file and its result over a reload, until they say to forget them. */
export class Memory {
  #widget;
  #button;
  /** @type {Promise<string> | null} The id of the record that this tab writes, and no other does. */
  #id = null;
  /** While true, what is on screen is on its way out of storage and must not overwrite it. */
  #recalling = false;
  /** @type {Source | null} A graph that is not to be stored: it was forgotten, or storage refused it. */
  #barred = null;
  /** @type {{ source: Source, withFile: boolean } | null} What this tab last stored. */
  #last = null;
  /** A running search is not stored again before this time, so that a large one spends little on storing. */
  #due = 0;

  /**
   * @param {Widget} widget
   * @param {() => void} startAfresh takes the user's graph off the screen
   */
  constructor(widget, startAfresh) {
    this.#widget = widget;
    const title = `Remove your networks and their results from this browser. ${SAFARI}`;
    const label = h("span", {}, "Forget", h("span", { class: "wide" }, " my data"));
    const attributes = { class: "quiet", hidden: true, title, "aria-label": "Forget my data" };
    this.#button = button(label, () => this.#forget(startAfresh), attributes);
    widget.root.querySelector(".toolbar")?.append(this.#button);
    widget.watch(["source"], () => {
      this.#due = 0;
    });
    widget.watch(["source", "latest", "playing", "test", "confidence", "communityNames", "groups", "attributes"], () =>
      this.#store(),
    );
  }

  /** Returns this tab's record or else the newest, and offers to forget it. Storage that is forbidden holds none. */
  async find() {
    const records = await listRecords().catch(() => []);
    this.#button.hidden = !records.length;
    return records.find(({ id }) => id === readNote("record")) ?? records.at(0);
  }

  /**
   * Shows a record's graph and result, which this tab then stores as its own.
   * @param {About} record
   * @returns {Promise<boolean>} whether it could
   */
  async recall({ version, id, name, read }) {
    if (version !== VERSION) {
      this.#widget.fail("Your network was stored by another version of Larkspur. Open its file again");
      return false;
    }
    const contents = readRecord(id);
    /** @type {Source} */
    const source = { kind: "file", name, choices: read?.choices };
    this.#recalling = true;
    const opened = await this.#widget.send.reopen(source, contents, read);
    this.#recalling = false;
    if (opened && id !== FIRST) this.#id ??= takeId(id);
    // The record of version 1 goes only once its successor is safely stored.
    const stored = await this.#store();
    if (opened && stored && id === FIRST) await deleteRecord(FIRST).catch(() => {});
    return opened;
  }

  /** @returns {Promise<boolean>} whether the record was written */
  async #store() {
    const { state } = this.#widget;
    const { source, playing } = state;
    const start = performance.now();
    // A search inside one community must not cost the user the whole network.
    if (!source || !isOwn(source) || source.whole) return false;
    if (source === this.#barred || this.#recalling || (playing && start < this.#due)) return false;
    this.#id ??= takeId(readNote("record"));
    try {
      const [run, id] = await Promise.all([savedRun(this.#widget, true), this.#id]);
      if (source === this.#barred) return false;
      await this.#write(state, source, id, run);
      this.#button.hidden = source === this.#barred;
      // Generation 0 is soon there, and is worth storing at once.
      if (state.latest) this.#due = performance.now() + Math.max(1000, 20 * (performance.now() - start));
      return true;
    } catch (error) {
      if (error instanceof Cancelled) return false;
      this.#barred = source;
      // A reload must not bring back an older graph as if it were this one.
      await this.#id.then(deleteRecord).catch(() => {});
      await this.find();
      this.#say("This browser's storage is full or turned off, so a reload will not keep your network.");
      return false;
    }
  }

  /**
   * Writes the record, with the user's file where there is room for it.
   * @param {State} state
   * @param {Source} source
   * @param {string} id
   * @param {Uint8Array} run
   */
  async #write({ network, reading }, source, id, run) {
    const last = this.#last;
    const about = { version: VERSION, id, name: source.name, stored: Date.now() };
    const rereadable = source.bytes && reading && network && network.info.format !== "run";
    const read = rereadable ? { choices: source.choices, reading, info: network.info } : undefined;
    if (source === last?.source) return writeRecord({ ...about, read: last.withFile ? read : undefined }, { run });
    let withFile = true;
    await writeRecord({ ...about, read }, { run, file: source.bytes }).catch(() => {
      withFile = false;
      return writeRecord(about, { run });
    });
    this.#last = { source, withFile };
    if (!last && navigator.vendor.startsWith("Apple")) this.#say(SAFARI);
    await removeSpareRecords(id).catch(() => {});
  }

  /**
   * Adds a sentence to the note.
   * @param {string} sentence
   */
  #say(sentence) {
    const { note } = this.#widget.state;
    this.#widget.send.view({ note: { ...note, text: note ? `${note.text} ${sentence}` : sentence } });
  }

  /** @param {() => void} startAfresh */
  async #forget(startAfresh) {
    const { state, fail } = this.#widget;
    this.#barred = state.source;
    try {
      await deleteAllRecords();
    } catch {
      return fail("The browser did not let Larkspur remove your network. Clear this site's data in its settings");
    }
    this.#button.parentElement?.querySelector("select")?.focus();
    this.#button.hidden = true;
    if (!state.source || isOwn(state.source)) startAfresh();
  }
}

/**
 * Returns the id of a record for this tab to write: the given one, unless an open tab has it.
 * @param {string | null} wanted
 */
async function takeId(wanted) {
  const free = wanted && (await claimRecord(wanted));
  const id = free ? wanted : crypto.getRandomValues(new Uint32Array(2)).join("-");
  if (!free) await claimRecord(id);
  writeNote("record", id);
  return id;
}

/** @param {string} own */
async function removeSpareRecords(own) {
  const others = (await listRecords()).map(({ id }) => id).filter((id) => id !== own && id !== FIRST);
  for (const id of (await unclaimed(others)).slice(SPARE_RECORDS)) await deleteRecord(id);
}
