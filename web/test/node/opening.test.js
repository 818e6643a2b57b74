import assert from "node:assert/strict";
import { test } from "node:test";
import { opening } from "../../src/page/opening.js";
import { EngineWorker } from "../../src/runtime/engine-worker.js";
import { Run } from "../../src/runtime/run.js";
import { loadSample } from "../../src/runtime/samples.js";
import { Pace } from "../../src/state/pace.js";

test("the opening run improves for over 15 s of playing, never rests long, and converges", async () => {
  const run = new Run(new EngineWorker(), (await loadSample(opening.sample)).network, opening.settings);
  const frames = [await run.start()];
  while (!frames.at(-1).done) frames.push(...(await run.advance({})).frames);
  const [pace, gains] = [new Pace(), [0]];
  let milliseconds = 0;
  for (const [i, frame] of frames.entries()) {
    if (frame.modularity > frames[i - 1]?.modularity) gains.push(milliseconds);
    milliseconds += pace.linger([frame], opening.speed);
  }
  assert.ok(gains.at(-1) > 15_000, `the last gain shows after ${gains.at(-1)} ms`);
  assert.ok(Math.max(...gains.slice(1).map((time, i) => time - gains[i])) < 5000);
  assert.ok(frames.at(-1).diversity < frames[0].diversity / 10);
});
