import { Latest } from "../runtime/latest.js";
import { fail } from "./fail.js";
import { neutralPart, withWanted } from "./preset.js";
import { PartitionReader } from "./steering.js";

/** @import { WorkerSlot } from "../runtime/worker-slot.js" */
/** @import { Result, Settings } from "../types.js" */
/** @import { Player } from "./player.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/** The settings that the papers' methods take. Any other one, given without a method, selects memetic. */
const papersSettings = ["seed", "resolution", "generations", "time", "threads", "options", "chance"];

/** Has the engine check the settings that are wanted, and begins their run. */
export class SettingsChecker {
  #store;
  #slot;
  #player;
  #partitions;
  #checks = new Latest();

  /**
   * @param {Store<State>} store
   * @param {WorkerSlot} slot
   * @param {Player} player
   * @param {(relative: string) => URL} address
   */
  constructor(store, slot, player, address) {
    this.#partitions = new PartitionReader(address);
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
    const { wanted, preset } = store.state;
    store.set(withWanted(store.state, changes));
    await this.#check((settings, problems) => {
      // A copy of the settings makes the controls show them again.
      if (problems) store.set({ wanted, preset, settings: { ...store.state.settings }, error: { text: problems } });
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
        const error = { text: `${problems}. The default is used instead.` };
        store.set({ wanted: { ...settings, method }, preset: {}, error });
      }
      if (result) this.#player.restore(result);
      else this.#player.begin();
    });
  }

  /** Drops the check that is on its way. */
  cancel() {
    this.#checks.next();
  }

  /**
   * Settings that do not go together are let through: the run's refusal then says so, with the ways out.
   * @param {(settings: Settings, problems: string) => void} take is not called if a later check has begun
   */
  async #check(take) {
    const store = this.#store;
    const signal = this.#checks.next();
    try {
      let { preset } = store.state;
      let mended = await this.#mend(preset);
      if (mended.clash) {
        // What nobody chose gives way to what somebody did.
        const without = await this.#mend(neutralPart(preset));
        if (!without.clash) [mended, preset] = [without, neutralPart(preset)];
      }
      signal.throwIfAborted();
      store.set({ preset });
      take(mended.settings, mended.problems.join("; "));
    } catch (error) {
      fail(store, error);
    }
  }

  /**
   * @param {State["preset"]} preset
   * @returns {Promise<{ settings: Settings, problems: string[], clash: boolean }>}
   */
  async #mend(preset) {
    const { source, network, wanted } = this.#store.state;
    const settings = await this.#partitions.resolve({ ...wanted, ...preset }, network, this.#slot.worker);
    const teachable = Object.keys(settings).every(
      (name) => settings[name] === undefined || papersSettings.includes(name),
    );
    // The small samples are there to teach; anything else wants the best partition, of its own kind.
    const plain = network && !network.modes && !network.outgoing && !network.info.negative;
    const usual = source?.sample && !source.sample.large && plain && teachable ? "gals" : "memetic";
    return this.#slot.worker.call("mend", { settings, usual });
  }
}
