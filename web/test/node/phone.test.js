// The budgets of memory on a phone, in the script and in each program.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const navigator = { userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 16_4 like Mac OS X)" };
Object.defineProperty(globalThis, "navigator", { value: navigator });
const { detect, load } = await import("../../../dist/larkspur.js");

test("a file is refused from 32 MB on, packed or not", async () => {
  const file = Buffer.alloc(33 << 20, "1 2\n");
  await assert.rejects(load(file), /more than 32 MB/);
  await assert.rejects(load(gzipSync(file, { level: 1 })), /more than 32 MB/);
});

test("a run that a desktop has room for is refused, with settings that fit", async () => {
  const edges = Array.from({ length: 1000 }, (_, node) => [node, node + 1]);
  const settings = { method: "gals", options: { population: 50_000 }, generations: 0 };
  await assert.rejects(detect({ edges }, settings), /may use 187 MB; .*population/);
});
