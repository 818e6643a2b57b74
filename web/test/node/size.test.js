import assert from "node:assert/strict";
import { test } from "node:test";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { builtFiles, measureSizes, readBuilt, recordedSizes } from "../support/sizes.js";

for (const [part, size] of Object.entries(measureSizes())) {
  test(`${part} has not grown by over a tenth`, (t) => {
    const recorded = recordedSizes()[part];
    t.diagnostic(`${size} bytes gzipped; ${recorded} are recorded`);
    assert.ok(size <= 1.1 * recorded, `${size} bytes, from ${recorded}. If that is meant, run ./build.sh sizes`);
  });
}

test("each compressed file holds its plain one", () => {
  const plain = builtFiles.filter((name) => /\.(wasm|js|json|css|html)$/.test(name));
  assert.ok(plain.length > 0);
  for (const name of plain) {
    if (name.endsWith(".wasm")) assert.ok(gunzipSync(readBuilt(`${name}.gz`)).equals(readBuilt(name)), name);
    assert.ok(brotliDecompressSync(readBuilt(`${name}.br`)).equals(readBuilt(name)), name);
  }
});

test("uPlot ships once, in the library", () => {
  const scripts = builtFiles.filter((name) => name.endsWith(".js") && readBuilt(name).includes("dppxchange"));
  assert.deepEqual(scripts, ["larkspur.js"]);
});
