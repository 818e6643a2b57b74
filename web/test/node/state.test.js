import assert from "node:assert/strict";
import { test } from "node:test";
import { Checkpoints } from "../../src/state/checkpoints.js";
import { History } from "../../src/state/history.js";
import { parsePairs } from "../../src/state/pairs.js";

function historyOf(generations, partitionAt) {
  const history = new History();
  for (let generation = 0; generation <= generations; generation++) {
    const best = partitionAt(generation);
    history.add({ generation, best, membership: best, score: 0.6, qualities: [0.6, 0.3, 0] });
  }
  return history;
}

test("a short history keeps every generation", () => {
  const history = historyOf(500, () => new Int32Array(34));
  assert.equal(history.frames.length, 501);
  assert.deepEqual([history.at(77).generation, history.after(77).generation], [77, 78]);
  assert.deepEqual([history.points[9].best, history.points[9].mean, history.points[9].worst], [0.6, 0.3, 0]);
});

test("a long history is thinned evenly, and keeps its ends", () => {
  const same = new Int32Array(34);
  const { frames, points } = historyOf(100_001, () => same);
  assert.ok(frames.length <= 1000 && frames.length > 400 && points.length <= 10_000);
  for (const series of [frames, points]) {
    const stride = series[1].generation;
    assert.ok(series.slice(0, -1).every(({ generation }, i) => generation === i * stride));
    assert.equal(series.at(-1).generation, 100_001);
  }
});

test("the history of a million nodes stays near 48 MB", () => {
  const { frames } = historyOf(300, () => ({ byteLength: 4e6 }));
  assert.ok(frames.length <= 13 && frames.length >= 5, `${frames.length} frames`);
});

test("large checkpoints stay within 64 MB, and the recent ones lie closest together", () => {
  const checkpoints = new Checkpoints();
  for (let generation = 1; generation <= 1000; generation++) {
    checkpoints.add({ generation, elapsed: generation / 4, state: { byteLength: 4 << 20 } });
  }
  const kept = new Set(Array.from({ length: 1000 }, (_, i) => checkpoints.at(i + 1)).filter(Boolean));
  assert.equal(kept.size, 16);
  for (let generation = 1; generation <= 1000; generation++) {
    const replayed = generation - (checkpoints.at(generation)?.generation ?? 0);
    assert.ok(replayed <= 2 * (1000 - generation), `${replayed} generations to reach ${generation}`);
  }
});

test("pairs may be parted in any usual way, or be JSON", () => {
  for (const text of ["a=1 b=x", "a=1, b=x", "a=1;b=x", " a=1&b=x ", "a=1\n  b=x", '{"a": "1", "b": "x"}']) {
    assert.deepEqual(parsePairs("options", text), { a: "1", b: "x" });
  }
  assert.deepEqual(parsePairs("read", "separator=; weight=Edge weight"), { separator: ";", weight: "Edge weight" });
  assert.deepEqual(parsePairs("options", null), {});
  assert.throws(() => parsePairs("options", "population"), /options must be pairs/);
  assert.throws(() => parsePairs("options", "{"), /options must be pairs/);
});
