// What dist/ weighs. Run with --record, as `./build.sh sizes` does, it makes these the sizes that growth is held against.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "./server.js";

const record = new URL("../fixtures/sizes.json", import.meta.url);

export const builtFiles = readdirSync(dist, { recursive: true }).filter((name) => statSync(join(dist, name)).isFile());
export const readBuilt = (name) => readFileSync(join(dist, name));
export const recordedSizes = () => JSON.parse(readFileSync(record, "utf8"));

/** Gzipped bytes of each program, and of the pages, scripts and styles together. */
export function measureSizes() {
  const sizes = { pages: 0 };
  for (const name of builtFiles.toSorted()) {
    const [, program] = name.match(/^(\w+)-\w+\.wasm\.gz$/) ?? [];
    if (program) sizes[program] = readBuilt(name).length;
    else if (!/\.wasm|\.br$|^samples/.test(name)) sizes.pages += gzipSync(readBuilt(name)).length;
  }
  return sizes;
}

if (process.argv.includes("--record")) {
  const sizes = measureSizes();
  writeFileSync(record, `${JSON.stringify(sizes, null, 2)}\n`);
  console.table(sizes);
}
