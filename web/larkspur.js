// Larkspur's public module, for browsers and Node. Importing it fetches no WebAssembly.

import { LarkspurGraph } from "./src/element/element.js";

export { detect } from "./src/api/detect.js";
export { experiment } from "./src/api/experiment.js";
export { load } from "./src/api/graph.js";
export { write } from "./src/api/write.js";

if (globalThis.customElements && !customElements.get("larkspur-graph")) {
  customElements.define("larkspur-graph", LarkspurGraph);
}
