/**
 * The files of this build that scripts fetch, by plain name: "worker.wasm", "view.js", "samples/...".
 * cmd/site generates the module, and package.json names it "#manifest".
 */
export const manifest: Map<string, { url: string; size: number; unpacked?: number }>;
