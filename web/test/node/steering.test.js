import assert from "node:assert/strict";
import { test } from "node:test";
import { detect, load } from "../../../dist/larkspur.js";
import { circulant, terminal, triangles } from "../support/widget.js";

const sizesOf = ({ membership }) => membership.reduce((sizes, c) => sizes.with(c, sizes[c] + 1), Array(5).fill(0));

test("constraints give the terminal's result, watched or not, on any number of workers", async () => {
  const text = circulant(3000);
  const flags = ["--communities=5", "--min-size=590", "--generations=12", "--objective=flow"];
  const expected = JSON.parse(terminal(["detect", "-", ...flags], text));
  assert.equal(expected.communities, 5);
  assert.ok(Math.min(...sizesOf(expected)) >= 590);
  const graph = await load(text);
  const settings = { communities: 5, minSize: 590, generations: 12, objective: "flow", onWarning() {} };
  assert.deepEqual(await detect(graph, { ...settings, threads: 1 }), expected);
  assert.deepEqual(await detect(graph, { ...settings, threads: 2, onProgress() {} }), expected);
  graph.close();
});

test("start and pin take every form that truth takes, and an earlier result", async () => {
  const graph = await load(triangles);
  const pins = { apple: "x", chard: "x", plum: "y" };
  const warnings = [];
  for (const pin of [pins, new Map(Object.entries(pins)), "node,label\napple,x\nchard,x\nplum,y\n"]) {
    const { names, membership, labels } = await detect(graph, { pin, onWarning: (note) => warnings.push(note) });
    const labelOf = (name) => labels[membership[names.indexOf(name)]];
    assert.deepEqual(["apple", "chard", "plum"].map(labelOf), ["x", "x", "y"]);
  }
  assert.match(warnings[0], /disconnected/);
  const earlier = await detect(graph, { communities: 3 });
  const begun = await detect(graph, { start: earlier, generations: 0 });
  assert.deepEqual(begun.membership, earlier.membership);
  await assert.rejects(detect(graph, { pin: pins, communities: 1 }), /pin has 2 labels/);
  await assert.rejects(detect(graph, { method: "gals", minSize: 2 }), /gals cannot honour min-size/);
  await assert.rejects(detect(graph, { start: "march" }), /no attribute "march"/);
  graph.close();
});
