import { Latest } from "../runtime/latest.js";
import { fail } from "./fail.js";

/** @import { WorkerSlot } from "../runtime/worker-slot.js" */
/** @import { Result, Settings } from "../types.js" */
/** @import { Player } from "./player.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/** Has the engine check the settings that are wanted, and begins their run. */
export class SettingsChecker {
  #store;
  #slot;
  #player;
  #checks = new Latest();

  /**
   * @param {Store<State>} store
   * @param {WorkerSlot} slot
   * @param {Player} player
   */
  constructor(store, slot, player) {
    this.#store = store;
    this.#slot = slot;
    this.#player = player;
  }

  /**
   * Takes changes from a control. One that is out of range gets a message, and the run goes on.
   * @param {Record<string, unknown>} changes
   */
  async change(changes) {
    const store = this.#store;
    const before = store.state.wanted;
    store.set({ wanted: { ...before, ...changes } });
    await this.#check((settings, problems) => {
      // A copy of the settings makes the controls show them again.
      if (problems) store.set({ wanted: before, settings: { ...store.state.settings }, error: { text: problems } });
      else {
        store.set({ settings, error: null });
        this.#player.begin();
      }
    });
  }

  /**
   * Begins the run of what is wanted. A setting that is out of range gets a message and its default.
   * @param {Result} [result] a finished run to show instead
   */
  apply(result) {
    const store = this.#store;
    return this.#check((settings, problems) => {
      store.set({ settings });
      if (problems) {
        const method = store.state.wanted.method === settings.method ? settings.method : undefined;
        store.set({ wanted: { ...settings, method }, error: { text: `${problems}. The default is used instead.` } });
      }
      if (result) this.#player.restore(result);
      else this.#player.begin();
    });
  }

  /** Drops the check that is on its way. */
  cancel() {
    this.#checks.next();
  }

  /** @param {(settings: Settings, problems: string) => void} take is not called if a later check has begun */
  async #check(take) {
    const signal = this.#checks.next();
    const { source, network, wanted } = this.#store.state;
    // The small samples are there to teach; anything else wants the best partition, of its own kind.
    const plain = network && !network.modes && !network.outgoing && !network.info.negative;
    const usual = source?.sample && !source.sample.large && plain ? "gals" : "memetic";
    try {
      const { settings, problems } = await this.#slot.worker.call("mend", { settings: wanted, usual });
      signal.throwIfAborted();
      take(settings, problems.join("; "));
    } catch (error) {
      fail(this.#store, error);
    }
  }
}
