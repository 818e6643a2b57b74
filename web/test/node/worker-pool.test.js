import assert from "node:assert/strict";
import { test } from "node:test";
import { detect, load } from "../../../dist/larkspur.js";

/**
 * Returns a random graph, on which no two children are alike.
 * @param {number} nodes
 */
function randomEdges(nodes) {
  let state = 1;
  const node = () => {
    state = (state * 48271) % 2147483647;
    return state % nodes;
  };
  return { edges: Array.from({ length: 4 * nodes }, () => [node(), node()]) };
}

/**
 * Calls back for each thread that starts during a test.
 * @param {import("node:test").TestContext} t
 * @param {(thread: import("node:worker_threads").Worker) => void} listener
 */
function onThread(t, listener) {
  process.on("worker", listener);
  t.after(() => process.off("worker", listener));
}

test("three workers give the result of one, and end with the run", async (t) => {
  const graph = await load(randomEdges(1000));
  t.after(graph.close);
  const alone = await detect(graph, { generations: 150, threads: 1 });
  /** @type {Promise<unknown>[]} */
  const exits = [];
  onThread(t, (thread) => exits.push(new Promise((resolve) => thread.once("exit", resolve))));
  assert.deepEqual(await detect(graph, { generations: 150, threads: 3 }), alone);
  assert.equal(exits.length, 2);
  await Promise.all(exits);
});

test("a run outlives the loss of its helper", async (t) => {
  const graph = await load(randomEdges(1000));
  t.after(graph.close);
  const alone = await detect(graph, { generations: 150, threads: 1 });
  let lost = 0;
  // The first message of a helper says that it is ready. Then it fails, with jobs on their way to it.
  onThread(t, (thread) =>
    thread.once("message", () => setImmediate(() => thread.emit("error", new Error(`${++lost}`)))),
  );
  assert.deepEqual(await detect(graph, { generations: 150, threads: 2 }), alone);
  assert.equal(lost, 1);
});

test("a small graph and a first answer start no helper", async (t) => {
  const [small, large] = await Promise.all([load(randomEdges(50)), load(randomEdges(1000))]);
  t.after(small.close);
  t.after(large.close);
  onThread(t, () => assert.fail("a thread started"));
  await detect(small, { generations: 20, threads: 4 });
  await detect(large, { generations: 0, threads: 4 });
});
