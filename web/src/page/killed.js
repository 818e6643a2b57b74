// A phone kills a tab that takes too much memory, and then loads it again, which would start the same run for ever.

import { readNote, writeNote } from "../keep/tab.js";
import { workOf } from "../state/work.js";

/**
 * Notes what the tab is working on, and takes the note away when the page is left in good order.
 * @param {import("../state/model.js").Model} model
 */
export function watchForKilling(model) {
  model.send.recallKilled(readNote("working"));
  const update = () => {
    const { network, latest, playing, test, killed } = model.state;
    const working = network && (playing || !latest || test?.running);
    writeNote("working", working ? workOf(model.state) : killed);
  };
  model.watch(["network", "settings", "playing", "outline", "test", "killed"], update);
  addEventListener("pagehide", () => writeNote("working", model.state.killed));
  addEventListener("pageshow", update);
}
