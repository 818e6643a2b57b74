import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { detect } from "../../../dist/larkspur.js";
import { terminal } from "../support/widget.js";

const edges = "a b\na c\na d\nb c\nb d\nc d\nd e\nd f\ne f\nf g\n";
const circles = "a\tx\nb\tx\nc\tx\nd\tx\nd\ty\ne\ty\nf\ty\n";

test("a cover, its scores and its confidence are the terminal's, with frames or without", async () => {
  const truth = join(mkdtempSync(join(tmpdir(), "larkspur-")), "circles.tsv");
  writeFileSync(truth, circles);
  const flags = ["--method", "clique-percolation", "--set", "k=3", "--truth", truth, "--confidence=4"];
  const expected = JSON.parse(terminal(["detect", "-", ...flags], edges));
  assert.equal(expected.scores.onmi, 1);
  for (const onProgress of [undefined, () => {}]) {
    const options = { method: "clique-percolation", options: { k: 3 }, truth: circles, confidence: 4, onProgress };
    assert.deepEqual(await detect(edges, options), expected);
  }
  await assert.rejects(detect(edges, { confidence: "many" }), /confidence must be a whole number from 1 to 1000/);
});
