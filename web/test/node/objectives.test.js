import assert from "node:assert/strict";
import { test } from "node:test";
import { detect, load } from "../../../dist/larkspur.js";
import { presetFor, presetOf, withWanted } from "../../src/state/preset.js";
import { circulant, terminal } from "../support/widget.js";

const flagsOf = (options) => Object.entries(options).map(([name, value]) => `--${name}=${value}`);
const inTerminal = (text, options) => JSON.parse(terminal(["detect", "-", ...flagsOf(options)], text));

const plain = circulant(40);
const kinds = {
  plain: [plain, {}],
  directed: [`${plain}n1 n0\nn3 n3\n`, { direction: "keep" }],
  "two-mode": [plain.replaceAll(" n", " m"), { modes: "two" }],
  signed: [plain.replace(/\n/g, (_, at) => (at % 5 ? " 2\n" : " -1\n")), {}],
};

for (const [kind, [text, choices]] of Object.entries(kinds)) {
  test(`on a ${kind} network each objective gives the terminal's result, watched or not`, async () => {
    const graph = await load(text, choices);
    for (const objective of ["modularity", "auto", "flow", "cpm"]) {
      const settings = { objective, generations: 3, chance: objective === "cpm" };
      if (kind === "signed" && objective === "flow") {
        await assert.rejects(detect(graph, settings), /cannot use negative weights/);
        continue;
      }
      const expected = inTerminal(text, { ...choices, ...settings });
      assert.equal("chance" in expected, objective === "auto" || settings.chance);
      assert.deepEqual(await detect(graph, settings), expected);
      assert.deepEqual(await detect(graph, { ...settings, onProgress() {} }), expected);
    }
    graph.close();
  });
}

test("a method that drops direction says so", async () => {
  const graph = await load(...kinds.directed);
  const warnings = [];
  await detect(graph, { method: "louvain", onWarning: (warning) => warnings.push(warning) });
  assert.match(warnings.join(), /louvain reads this network as undirected/);
  graph.close();
});

test("auto is the default only for the user's own network, in the page, where nothing else was chosen", () => {
  const [file, sample] = [{ kind: "file", bytes: new Uint8Array(1) }, { kind: "sample" }];
  const state = { page: "hosted", wanted: { seed: 3, method: undefined }, preset: { method: "gacd" }, source: sample };
  assert.deepEqual(presetFor(state, file), { objective: "auto" });
  assert.deepEqual(presetFor(state, { kind: "made" }), { objective: "auto" });
  for (const kind of ["sample", "src", "inline"]) assert.deepEqual(presetFor(state, { kind }), {});
  for (const page of ["embed", null]) assert.deepEqual(presetFor({ ...state, page }, file), {});
  for (const wanted of [{ method: "memetic" }, { objective: "modularity" }, { resolution: 1 }]) {
    assert.deepEqual(presetFor({ ...state, wanted }, file), {});
  }
  assert.equal(presetFor({ ...state, source: file }, { ...file, choices: { header: "no" } }), state.preset);
});

test("a preset number of generations does not cut another search short", () => {
  const state = { wanted: {}, preset: { method: "gals", seed: 23, generations: 40 } };
  assert.deepEqual(withWanted(state, { method: "greedy" }).preset, { seed: 23 });
  assert.deepEqual(withWanted(state, { objective: "auto" }).preset, { method: "gals", seed: 23 });
  assert.deepEqual(withWanted(state, { method: "gals", options: {} }).preset, { seed: 23, generations: 40 });
});

test("a saved run's settings hide all that were asked for", () => {
  const result = { method: "memetic", seed: 2, options: {}, objective: "flow", resolution: 1 };
  const settings = JSON.parse(JSON.stringify({ resolution: 2, time: 5, ...presetOf(undefined, result) }));
  assert.deepEqual(settings, { method: "memetic", seed: 2, options: {}, objective: "flow" });
});
