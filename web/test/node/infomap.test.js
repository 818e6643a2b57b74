// Holds the objective flow to Infomap, which scores our partitions as they are.

import assert from "node:assert/strict";
import { test } from "node:test";
import { detect, load } from "../../../dist/larkspur.js";

// The package's own entry takes one file, and a partition is a second.
const { default: createInfomap } = await import(
  new URL("infomap.node.mjs", import.meta.resolve("@mapequation/infomap/node")).href
);

async function codeLength(links, flags, clusters = "") {
  const { FS, callMain } = await createInfomap({ noInitialRun: true });
  FS.writeFile("/network.txt", links);
  FS.writeFile("/ours.clu", clusters);
  callMain(["/network.txt", "/", "-2", "--silent", "-o", "json", ...flags]);
  return JSON.parse(FS.readFile("/network.json", { encoding: "utf8" })).codelength;
}

/** Six groups of 20 nodes. Every tenth node has no edge that leaves it. */
function links({ inside = 0.8, weighted = false, loops = false, twoModes = false }) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const rows = new Map();
  while (rows.size < 500) {
    const from = Math.floor(120 * random());
    const to = random() < inside ? from - (from % 20) + Math.floor(20 * random()) : Math.floor(120 * random());
    if (from % 10 === 9 || (from === to && !loops) || (twoModes && (from % 2 || to % 2 === 0))) continue;
    if (weighted || !rows.has(`${to} ${from}`)) rows.set(`${from} ${to}`, weighted ? 1 + Math.floor(9 * random()) : 1);
  }
  return [...rows].map(([pair, weight]) => `${pair} ${weight}\n`).join("");
}

for (const [name, shape, choices = {}] of [
  ["undirected", {}],
  ["weights and self-loops", { weighted: true, loops: true }],
  ["directed", {}, { direction: "keep" }],
  ["directed, with weights and self-loops", { weighted: true, loops: true }, { direction: "keep" }],
  ["two-mode", { twoModes: true }, { modes: "two" }],
  ["no groups", { inside: 0 }],
]) {
  test(`flow agrees with Infomap and is no longer: ${name}`, async (t) => {
    const [text, flags] = [links(shape), choices.direction ? ["--directed"] : []];
    const graph = await load(text, { name: "network.txt", ...choices });
    t.after(graph.close);
    for (const method of ["leiden", "memetic"]) {
      const { names, membership, score } = await detect(graph, { method, objective: "flow", generations: 20 });
      const clusters = names.map((node, i) => `${node} ${membership[i] + 1}\n`).join("");
      const theirs = await codeLength(text, [...flags, "--no-infomap", "--cluster-data", "/ours.clu"], clusters);
      assert.ok(Math.abs(score - theirs) < 1e-10, `${method} says ${score}, and Infomap ${theirs}`);
      if (method === "memetic") assert.ok(score < (await codeLength(text, [...flags, "-N", "10"])) + 1e-10);
    }
  });
}
