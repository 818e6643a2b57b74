// When a figure gives its idle workers back, so that a page can hold many figures.

/** @import { State } from "./state.js" */

/** A run of up to so many seconds is quickly made again from its seed, with its figure in sight and out of it. */
const [IN_SIGHT, OUT_OF_SIGHT] = [3, 30];

/**
 * The full page has one figure, which keeps its workers.
 * @param {State} state
 */
export const sparesWorkers = ({ page, busy }) => page !== "hosted" && !busy;

/**
 * Whether the workers that hold a run at rest can go too.
 * @param {State} state
 * @param {boolean} unseen whether the figure is out of sight
 */
export function sparesRun(state, unseen) {
  const { latest, visible } = state;
  const quick = (latest?.elapsed ?? 0) < (unseen ? OUT_OF_SIGHT : IN_SIGHT);
  const needless = Boolean(latest?.done) && (unseen || !visible.has("explain"));
  return sparesWorkers(state) && (quick || needless);
}
