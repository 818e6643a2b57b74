import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { detect, load } from "../../../dist/larkspur.js";
import { circulant, terminal, triangles } from "../support/widget.js";

const methods = JSON.parse(terminal(["methods", "--format", "json"]));
const weighted = circulant(60)
  .trim()
  .split("\n")
  .map((line, i) => `${line} ${(1 + ((i * 37) % 23)) / 7}`);

test("every method gives the terminal's result to the last bit, whatever the order of the rows", async () => {
  const graph = await load(weighted.toReversed().join("\n"));
  for (const { name: method } of methods) {
    const flags = ["--method", method, "--seed", "7", "--generations", "12", "--resolution", "1.1"];
    const expected = JSON.parse(terminal(["detect", "-", ...flags], weighted.join("\n")));
    assert.deepEqual(await detect(graph, { method, seed: 7, generations: 12, resolution: 1.1 }), expected);
  }
  graph.close();
});

test("load takes every kind of input", async () => {
  const bytes = new TextEncoder().encode(triangles);
  const path = join(mkdtempSync(join(tmpdir(), "larkspur-")), "garden.txt");
  writeFileSync(path, triangles);
  const edges = triangles
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  const inputs = [triangles, bytes, bytes.buffer, gzipSync(bytes), new Blob([bytes]), pathToFileURL(path), { edges }];
  for (const input of inputs) {
    const { names, membership } = await detect(input);
    assert.deepEqual(names, ["apple", "chard", "kale", "leek", "pear", "plum"]);
    assert.deepEqual(membership, [0, 1, 1, 1, 0, 0]);
  }
});

test("info is the terminal's, and choices reach the reader", async () => {
  const text = "a;b;2\nb;c;3\na;b;1\n";
  const [graph, plain] = [await load(text), await load(text, { weight: "none" })];
  assert.deepEqual(graph.info, JSON.parse(terminal(["info", "-"], text)));
  assert.deepEqual([graph.info.weight, plain.info.weight], [6, 2]);
  graph.close();
  plain.close();
});

test("edges keep their names as text, and their weights", async () => {
  const edges = [
    ["__proto__", 7, 2.5],
    ["007", 7],
  ];
  const graph = await load({ edges });
  assert.equal(graph.info.weight, 3.5);
  assert.deepEqual((await detect(graph)).names, ["007", "7", "__proto__"]);
  graph.close();
  await assert.rejects(load({ edges: [...edges, ["a", "b", Number.NaN]] }), /line 3/);
  await assert.rejects(load({ edges: [["a"]] }), /edge 1 must be/);
  await assert.rejects(load({ edges: [] }), /no edges/);
  await assert.rejects(load(42), /expected a File/);
});

test("every option works at its lower bound, and past either bound names its range", async () => {
  const inFull = (bound) => bound.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 });
  const graph = await load(triangles);
  for (const { name: method, options } of methods) {
    for (const { name, type, min, max } of options) {
      const run = (value) => detect(graph, { method, generations: 1, options: { [name]: value } });
      const range = { bool: "true or false", choice: "one of" }[type] ?? `from ${inFull(min)} to ${inFull(max)}`;
      const numeric = type === "int" || type === "float";
      for (const bad of numeric ? [min - 1, max + 1, Number.NaN, "x"] : ["x"]) {
        await assert.rejects(run(bad), ({ message }) => message.includes(name) && message.includes(range));
      }
      if (numeric) assert.equal((await run(min)).options[name], min);
    }
  }
  for (const name of ["seed", "resolution", "generations", "time", "threads"]) {
    for (const bad of [-1, 2 ** 53, Number.POSITIVE_INFINITY]) {
      await assert.rejects(detect(graph, { [name]: bad }), new RegExp(`${name} must be .* from 0 to \\d+`));
    }
  }
  assert.equal((await detect(graph, { seed: 2 ** 53 - 1, resolution: 1000 })).seed, 2 ** 53 - 1);
  await assert.rejects(detect(graph, { method: "best" }), /one of memetic/);
  graph.close();
});

test("known groups come as a file, pairs, an object or an attribute", async () => {
  const groups = { apple: "fruit", pear: "fruit", plum: "fruit", kale: "leaf", leek: "leaf", chard: "leaf" };
  const pairs = Object.entries(groups);
  const links = triangles.match(/\w+ \w+/g).map((line) => ({ source: line.split(" ")[0], target: line.split(" ")[1] }));
  const graph = await load(JSON.stringify({ nodes: pairs.map(([id, kind]) => ({ id, kind })), links }));
  for (const truth of [pairs.join("\n"), pairs, new Map(pairs), groups, "kind"]) {
    assert.deepEqual((await detect(graph, { truth })).scores, { nmi: 1, ami: 1, ari: 1, vi: 0, fvic: 1, purity: 1 });
  }
  await assert.rejects(detect(graph, { truth: "colour" }), /no attribute "colour"; they have kind/);
  graph.close();
});

test("a signal ends a search, whose best so far the caller has, and the graph still works", async () => {
  const graph = await load(circulant(500));
  const controller = new AbortController();
  let best;
  const onProgress = ({ generation, result }) => {
    best = result;
    if (generation > 0) controller.abort();
  };
  const endless = { method: "gals", generations: 1e9 };
  await assert.rejects(detect(graph, { ...endless, onProgress, signal: controller.signal }), { name: "AbortError" });
  assert.deepEqual(await detect(graph, { method: "gals", generations: best.generations }), best);

  const running = detect(graph, endless);
  graph.close();
  await assert.rejects(running, { name: "Cancelled" });
  await assert.rejects(detect(graph), /closed/);
});

test("with partial, a signal gives the best so far with its scores, unless nothing was found yet", async () => {
  const graph = await load(circulant(500));
  const controller = new AbortController();
  const onProgress = ({ generation }) => generation > 0 && controller.abort();
  const run = { method: "gals", truth: { n0: "a", n1: "a", n250: "b" } };
  const aborting = { ...run, generations: 1e9, signal: controller.signal, partial: true };
  const best = await detect(graph, { ...aborting, onProgress });
  assert.deepEqual(best, await detect(graph, { ...run, generations: best.generations }));
  await assert.rejects(detect(graph, aborting), { name: "AbortError" });
  graph.close();
});

test("searches of one graph at once do not disturb each other", async () => {
  const graph = await load(circulant(80));
  const run = (seed) => detect(graph, { method: "gals", seed, generations: 20 });
  assert.deepEqual(await Promise.all([run(1), run(2)]), [await run(1), await run(2)]);
  graph.close();
});
