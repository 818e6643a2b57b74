// The WebAssembly build gives the results that engine/golden_test.go pins natively.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { after, test } from "node:test";
import { detect, load } from "../../../dist/larkspur.js";
import { checkout } from "../support/server.js";

const folder = join(checkout, "engine/testdata/golden");
const graphs = new Map();
after(() => {
  for (const graph of graphs.values()) graph.close();
});

for (const file of readdirSync(folder).filter((name) => name.endsWith(".jsonl"))) {
  const method = basename(file, ".jsonl");
  test(`${method} gives its golden results`, async () => {
    for (const line of readFileSync(join(folder, file), "utf8").trim().split("\n")) {
      const { network, settings, result } = JSON.parse(line);
      if (!graphs.has(network)) graphs.set(network, await load(readFileSync(join(checkout, network))));
      const found = await detect(graphs.get(network), { method, ...settings });
      const { engine = 1, generations, modularity } = found;
      const membership = createHash("sha256").update(JSON.stringify(found.membership)).digest("hex").slice(0, 16);
      assert.deepEqual({ engine, generations, modularity, membership }, result, line);
    }
  });
}
