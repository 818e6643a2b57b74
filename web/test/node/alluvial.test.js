import assert from "node:assert/strict";
import { test } from "node:test";
import { layOutAlluvial } from "../../src/ui/alluvial-layout.js";

const partition = (n, communityOf) => Int32Array.from({ length: n }, (_, node) => communityOf(node));
const crossings = (ribbons) => ribbons.filter((a) => ribbons.some((b) => a.top < b.top && a.bottom > b.bottom)).length;

test("nested partitions have no crossing ribbons, whichever way they are numbered or ordered", () => {
  const nested = [2, 6, 30].map((k) => partition(60, (node) => node % k));
  for (const memberships of [nested, nested.slice(0, 2).reverse()]) {
    const { ribbons } = layOutAlluvial(memberships);
    assert.deepEqual(ribbons.map(crossings), Array(memberships.length - 1).fill(0));
  }
});

test("every node is in one block of a row and in one ribbon, and blocks keep apart", () => {
  const { rows, ribbons } = layOutAlluvial([[0, 0, 0, 1, 1, -1], [0, 0, 1, 1, 2, 2], Array(6).fill(0)]);
  for (const parts of [...rows, ...ribbons])
    assert.equal(
      parts.reduce((sum, { nodes }) => sum + nodes, 0),
      6,
    );
  for (const row of rows) {
    for (const [i, { start, width }] of row.entries()) assert.ok(start + width < (row[i + 1]?.start ?? 1.001));
  }
  for (const { upper, lower, top, bottom, width } of ribbons.flat()) {
    assert.ok(top >= upper.start && top + width <= upper.start + upper.width + 1e-9);
    assert.ok(bottom >= lower.start && bottom + width <= lower.start + lower.width + 1e-9);
  }
});

test("small communities share a block with those from the same one above", () => {
  const { rows, ribbons } = layOutAlluvial([
    partition(9000, (node) => node % 3),
    partition(9000, (node) => node % 3000),
  ]);
  assert.deepEqual(
    rows[1].map(({ communities }) => communities.length),
    [1000, 1000, 1000],
  );
  assert.equal(ribbons[0].length, 3);
});
