/** @import { Widget } from "./widget.js" */

/** Turns the settings that attributes and forms ask for into checked ones, and begins their run. */
export class Configurer {
  /** @type {Record<string, unknown>} What was asked for. With no method in it, the graph decides. */
  wanted = {};
  #widget;
  #turn = 0;

  /** @param {Widget} widget */
  constructor(widget) {
    this.#widget = widget;
  }

  /**
   * Takes changes from a form. One that is out of range gets a message, and the run goes on.
   * @param {Record<string, unknown>} changes
   */
  async propose(changes) {
    const { store } = this.#widget;
    const before = this.wanted;
    this.wanted = { ...before, ...changes };
    const { settings, problems } = await this.#check();
    if (!settings) return;
    if (problems.length) {
      this.wanted = before;
      store.set({ settings: { ...store.state.settings } });
      return this.#widget.fail(new Error(problems.join("; ")));
    }
    store.set({ settings, error: null });
    this.#widget.player.begin();
  }

  /**
   * Begins the run of what is wanted. A setting that is out of range gets a message and its default.
   * @param {import("../types.js").Result} [result] a finished run to show instead
   */
  async apply(result) {
    const { store, player } = this.#widget;
    const { settings, problems } = await this.#check();
    if (!settings) return;
    store.set({ settings });
    if (problems.length) {
      this.wanted = { ...settings, method: this.wanted.method === settings.method ? settings.method : undefined };
      this.#widget.fail(new Error(`${problems.join("; ")}. The default is used instead.`));
    }
    if (result) player.restore(result);
    else player.begin();
  }

  /** @returns {Promise<{ settings?: import("../types.js").Settings, problems: string[] }>} no settings if overtaken */
  async #check() {
    const turn = ++this.#turn;
    const { source } = this.#widget.store.state;
    // The small samples are there to teach; anything else wants the best partition.
    const usual = source?.sample && !source.sample.large ? "gals" : "memetic";
    const checked = await this.#widget.desk.worker.call("mend", { settings: this.wanted, usual });
    return turn === this.#turn ? checked : { problems: [] };
  }
}
