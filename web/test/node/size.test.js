import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { dist } from "../support/server.js";

const files = readdirSync(dist, { recursive: true }).filter((name) => statSync(join(dist, name)).isFile());
const read = (name) => readFileSync(join(dist, name));
const binary = (program) => files.find((name) => name.startsWith(`${program}-`) && name.endsWith(".wasm"));

for (const [program, budget] of [
  ["worker", 1_600_000],
  ["view", 3_300_000],
]) {
  test(`the ${program} is at most ${budget} bytes as fetched`, (t) => {
    const { length } = read(`${binary(program)}.gz`);
    t.diagnostic(`${length} bytes`);
    assert.ok(length <= budget, `${length} bytes`);
  });
}

test("everything but the WebAssembly and the samples is at most 120,000 bytes gzipped", (t) => {
  const sizes = files
    .filter((name) => !/\.wasm|^samples/.test(name))
    .map((name) => [name, gzipSync(read(name), { level: 9 }).length]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  t.diagnostic(`${total} bytes`);
  assert.ok(total <= 120_000, `${total} bytes:\n${sizes.join("\n")}`);
});

test("each gzipped binary is its plain twin", () => {
  for (const name of ["worker", "view", "workbook"].map(binary)) {
    assert.ok(gunzipSync(read(`${name}.gz`)).equals(read(name)), name);
  }
});

test("uPlot ships once, in the library", () => {
  const scripts = files.filter((name) => name.endsWith(".js") && read(name).includes("dppxchange"));
  assert.deepEqual(scripts, ["larkspur.js"]);
});
