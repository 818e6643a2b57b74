import { opacityOf, shownConfidence } from "./confidence.js";
import { slotsAfterStart } from "./labels.js";
import { namesOf } from "./state.js";

/** @import { Pane } from "../stage/stage.js" */
/** @import { State } from "./state.js" */

/** @type {(keyof State)[]} The keys that panesOf reads. */
export const paneKeys = ["network", "frame", "overlay", "emphasis", "communityNames", "confidence"];

/**
 * Returns what the picture should show: an overlay, the frame, or nothing before the first frame.
 * @param {State} state
 * @returns {Pane[]}
 */
export function panesOf(state) {
  const { network, frame, overlay, emphasis, communityNames, confidence } = state;
  if (overlay) return overlay.panes;
  if (!frame) return [];
  const { membership } = frame;
  // In the finished picture of a directed network, any arrow would be taken for an edge's direction.
  const genome = network?.outgoing && frame.done ? undefined : frame.genome;
  // Known groups take the place of the cover and of its doubts.
  const opacity = opacityOf(shownConfidence({ confidence, frame })?.values);
  const found = !emphasis.membership && { cover: frame.cover, opacity, slots: slotsAfterStart(state, frame) };
  return [{ membership, genome, names: namesOf(communityNames, membership), ...found, ...emphasis }];
}
