// The declarations of the npm package. `npm run prepare` generates those that this file names from the JSDoc.

import type { LarkspurGraph } from "./types/src/element/element.js";

export * from "./types/larkspur.js";
export type { Progress } from "./types/src/api/detect.js";
export type { Graph, Input } from "./types/src/api/graph.js";
export type { Info, Result, Settings } from "./types/src/types.js";
export type { LarkspurGraph };

declare global {
  interface HTMLElementTagNameMap {
    "larkspur-graph": LarkspurGraph;
  }
}
