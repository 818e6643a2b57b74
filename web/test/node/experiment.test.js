import assert from "node:assert/strict";
import { test } from "node:test";
import { experiment, load } from "../../../dist/larkspur.js";
import { circulant, terminal, triangles } from "../support/widget.js";

test("an experiment on a file gives the terminal's report, on any number of workers", async () => {
  const flags = ["--method", "louvain", "--runs", "6", "--format", "json"];
  const expected = JSON.parse(terminal(["experiment", "stability", "-", ...flags], circulant(40)));
  for (const threads of [1, 3]) {
    const spec = { kind: "stability", methods: ["louvain"], options: { runs: 6 } };
    const { left, csv, nodesCsv, ...report } = await experiment(spec, {
      own: { "-": { graph: circulant(40) } },
      threads,
    });
    assert.deepEqual(report, expected);
  }
});

test("a loaded graph is scored against its known groups", async () => {
  const graph = await load(triangles);
  const truth = { apple: "fruit", pear: "fruit", plum: "fruit", kale: "leaf", leek: "leaf", chard: "fruit" };
  const { rows } = await experiment(
    { kind: "compare", methods: ["leiden"] },
    { own: { food: { graph, truth } }, threads: 1 },
  );
  graph.close();
  assert.deepEqual([rows.length, rows[0].network, rows[0].fvic], [1, "food", 5 / 6]);
});

test("aborting keeps the runs that are done, unless partial is false", async () => {
  const control = new AbortController();
  const spec = { kind: "compare", methods: ["leiden"], networks: ["karate"], options: { runs: 100_000 } };
  const onProgress = ({ done }) => done > 0 && control.abort();
  const { done, jobs, rows } = await experiment(spec, { signal: control.signal, onProgress, threads: 2 });
  assert.ok(done > 0 && done < jobs);
  assert.equal(rows[0].runs, done);
  await assert.rejects(experiment(spec, { signal: control.signal }), { name: "AbortError" });

  const strict = new AbortController();
  const whole = { signal: strict.signal, partial: false, onProgress: ({ done }) => done > 0 && strict.abort() };
  await assert.rejects(experiment(spec, { ...whole, threads: 1 }), { name: "AbortError" });
});

test("a wrong call is refused with its cause", async () => {
  await assert.rejects(experiment({ kind: "compare", runs: 3 }), /options such as runs and seed/);
  await assert.rejects(experiment({ kind: "compare" }, { threads: -1 }), /threads must be a whole number/);
  await assert.rejects(experiment({ kind: "accuracy", values: [17] }), /zout is 17/);
});
