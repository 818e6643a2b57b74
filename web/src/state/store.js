/**
 * State that panels watch. Values are replaced, never changed in place, and
 * watchers run once after all the changes of a task's step.
 * @template {object} State
 */
export class Store {
  /** @type {{ keys: (keyof State)[], react: (state: State) => void, seen: unknown[] | null }[]} */
  #watchers = [];
  #scheduled = false;

  /** @param {State} initial */
  constructor(initial) {
    /** @type {Readonly<State>} */
    this.state = initial;
  }

  /** @param {Partial<State>} changes */
  set(changes) {
    this.state = { ...this.state, ...changes };
    this.#schedule();
  }

  /**
   * Calls react soon, and again whenever one of the keys has changed.
   * @param {(keyof State)[]} keys
   * @param {(state: State) => void} react
   */
  watch(keys, react) {
    this.#watchers.push({ keys, react, seen: null });
    this.#schedule();
  }

  #schedule() {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      for (const watcher of this.#watchers) {
        const values = watcher.keys.map((key) => this.state[key]);
        if (watcher.seen?.every((value, i) => value === values[i])) continue;
        watcher.seen = values;
        try {
          watcher.react(this.state);
        } catch (error) {
          // Reported like any uncaught error, while the other watchers still run.
          Promise.reject(error);
        }
      }
    });
  }
}
