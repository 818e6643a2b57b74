// The names that the element's attributes and a link's parameters share.

/** The settings of a run. Each but method, options, start and pin is a row of the engine's table of shared options. */
export const settingNames = [
  ...["method", "seed", "resolution", "generations", "time", "threads", "options"],
  ...["objective", "density", "chance", "communities", "min-size", "start", "pin"],
];

/** What gives the graph, the first present one deciding. */
export const graphNames = ["graph", "src", "sample"];

export const parameterNames = [
  ...graphNames,
  ...settingNames,
  ...["engine", "read", "truth", "speed", "autoplay", "controls", "panel", "theme"],
];

/** The words of controls. */
export const controlNames = [
  ...["open", "method", "download", "share", "play", "pause", "step", "reset", "stats", "legend", "genome"],
  ...["timeline", "speed", "chart", "settings", "population", "explain", "race", "node", "communities", "groups"],
  ...["import", "export", "scales", "compare", "confidence"],
];

/** The words of panel. */
export const tabNames = ["search", "explain", "race", "explore", "data", "export"];

/** The sample that a page shows where a link names no graph, or one that cannot be had. */
export const usualSample = "karate";
