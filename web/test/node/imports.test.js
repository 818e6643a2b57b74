// The JavaScript half of the test of imports in internal/promise.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const source = new URL("../../src/", import.meta.url);

/** The folders of web/src from the top down. Each may import only those of later rows. */
const layers = [
  ["element", "offline"],
  ["page"],
  ["panels", "lab"],
  ["stage"],
  ["keep"],
  ["state"],
  ["api"],
  ["runtime", "ui"],
];

const files = readdirSync(source, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".js") && path.includes("/"));
const folderOf = (path) => path.split("/")[0];
const layerOf = (path) => layers.findIndex((folders) => folders.includes(folderOf(path)));
const codeOf = (path) => readFileSync(new URL(path, source), "utf8").replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, "");

/** Returns the files that a script loads. Types, which are named in comments, load nothing. */
function importsOf(path) {
  const names = codeOf(path).matchAll(/\b(?:from|import)\s*\(?"(\.[^"]+\.js)"/g);
  return Array.from(names, ([, name]) => posix.join(posix.dirname(path), name));
}

test("every folder imports only folders below it", () => {
  assert.deepEqual(
    files.filter((path) => layerOf(path) < 0),
    [],
    "a new folder needs a place among the layers",
  );
  const crossing = files.flatMap((from) =>
    importsOf(from).flatMap((to) => (folderOf(to) === folderOf(from) ? [] : [[from, to]])),
  );
  assert.ok(crossing.length > 50, "the imports were not found");
  assert.deepEqual(
    crossing.filter(([from, to]) => layerOf(to) <= layerOf(from)),
    [],
  );
});

test("no scripts import each other in a circle", () => {
  const cleared = new Set();
  const visit = (path, trail) => {
    assert.ok(!trail.includes(path), [...trail, path].join(" → "));
    if (cleared.has(path)) return;
    for (const next of importsOf(path)) visit(next, [...trail, path]);
    cleared.add(path);
  };
  for (const path of files) visit(path, []);
});

test("the state knows no DOM", () => {
  const own = files.filter((path) => folderOf(path) === "state");
  const usesDom = (path) =>
    /\b(document|window|location)\./.test(codeOf(path)) || importsOf(path).includes("ui/dom.js");
  assert.deepEqual(own.filter(usesDom), []);
});
