import { orAbort } from "../runtime/abort.js";
import { EngineWorker } from "../runtime/engine-worker.js";
import { Latest } from "../runtime/latest.js";
import { Run } from "../runtime/run.js";

/** @import { Network } from "../types.js" */
/** @import { State } from "./state.js" */
/** @import { Store } from "./store.js" */

/**
 * While nodes are pinned, does the same search without the pins in a worker of its own. The difference of the two
 * scores is what the pins cost.
 * @param {Store<State>} store
 */
export function searchWithoutPins(store) {
  const searches = new Latest();
  /** @type {{ network?: Network | null, key?: string }} The search whose score is in the state, or on its way. */
  let present = {};
  store.watch(["outline", "network", "awake"], async ({ network, settings, outline, awake, controls }) => {
    const { pin, chance: _, ...free } = settings;
    const shown = controls.has("node") || controls.has("settings");
    const key = pin && awake && shown ? JSON.stringify(free) : undefined;
    if (network === present.network && key === present.key) return;
    const signal = searches.next();
    store.set({ unpinned: null });
    present = outline ? { network, key } : {};
    if (!network || !key || !outline) return;
    const worker = new EngineWorker();
    const run = new Run(worker, network, { ...free, threads: 1 });
    // A failure here only leaves the cost untold; the run on screen reports its own.
    const result = await orAbort(worker, signal, () => run.finish()).catch(() => null);
    worker.terminate();
    if (result && !signal.aborted) store.set({ unpinned: result.score });
  });
}
