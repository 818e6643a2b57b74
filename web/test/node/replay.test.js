import assert from "node:assert/strict";
import { test } from "node:test";
import { EngineWorker } from "../../src/runtime/engine-worker.js";
import { Run } from "../../src/runtime/run.js";
import { loadSample } from "../../src/runtime/samples.js";
import { Feed } from "../../src/state/feed.js";

const figures = ({ generation, best, qualities }) => ({ generation, best, qualities });

for (const settings of [{ method: "gals" }, { method: "memetic", threads: 2 }, { objective: "auto" }]) {
  test(`a run of ${JSON.stringify(settings)} goes on from its checkpoint in another worker`, async (t) => {
    const { network } = await loadSample("football");
    const workers = [new EngineWorker(), new EngineWorker(), new EngineWorker()];
    t.after(() => workers.map((worker) => worker.terminate()));
    const feed = new Feed(network, { ...settings, generations: 1e9 });
    while (!feed.checkpoints.at(Infinity)) await feed.fetch(workers[0], 50);
    const { generation } = feed.checkpoints.at(Infinity);

    const calls = t.mock.method(workers[1], "call");
    await feed.fetch(workers[1], 1);
    feed.close();
    const started = await calls.mock.calls.find((call) => call.arguments[0] === "start").result;
    assert.equal(started.frames[0].generation, generation);
    const fromSeed = new Run(workers[2], network, { ...feed.settings, threads: 1 });
    assert.deepEqual(figures(feed.queue.at(-1)), figures(await fromSeed.seek(generation + 1)));
  });
}
