/** @import { Model } from "./model.js" */
/** @import { Notice } from "./state.js" */

/**
 * Returns the ways out of the engine's refusal of a run, each one click long.
 * @param {Model} model
 * @param {Error & { negative?: boolean }} refusal
 * @returns {Notice["actions"]}
 */
export function offersFor({ state: { catalog, settings, network }, send }, refusal) {
  const { objective = "modularity" } = settings;
  const methods = catalog?.methods ?? [];
  const steered = Boolean(settings.communities || (settings["min-size"] ?? 0) > 1 || settings.start || settings.pin);
  /** @param {import("../types.js").Method} method */
  const fits = ({ objectives, anyKind, steerable }) =>
    objectives.includes(objective) && (anyKind || !network?.info.negative) && (steerable || !steered);
  const unfit = methods.some((method) => method.name === settings.method && !fits(method));
  const able = unfit && methods.find(fits);
  const offers = [
    refusal.negative && {
      label: "Drop the negative weights",
      run: () => send.readAgain({ negative: "drop" }, "without negative weights"),
    },
    able && { label: `Use ${able.name}`, run: () => send.changeSettings({ method: able.name, options: {} }) },
    objective !== "modularity" &&
      (unfit || refusal.negative || (steered && objective === "auto")) && {
        label: "Search for modularity",
        run: () => send.changeSettings({ objective: "modularity", density: undefined }),
      },
    steered && {
      label: "Search freely",
      run: () =>
        send.changeSettings({ communities: undefined, "min-size": undefined, start: undefined, pin: undefined }),
    },
  ];
  return offers.flatMap((offer) => offer || []);
}
