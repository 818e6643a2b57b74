import assert from "node:assert/strict";
import { test } from "node:test";
import { detect, load, write } from "../../../dist/larkspur.js";
import { terminal } from "../support/widget.js";

const citations = `digraph {
  Zoë -> b [year=2001]; b -> c [year=2002]; c -> Zoë; d -> e; e -> f; f -> d; c -> d [year=1999, weight=-1]
}`;

test("write gives the terminal's files, with direction, signs and the attributes of edges", async () => {
  const graph = await load(citations, { direction: "keep" });
  const result = await detect(graph);
  for (const format of ["csv", "communities", "graphml"]) {
    const expected = terminal(["detect", "-", "--direction", "keep", "--format", format], citations);
    assert.equal(await write(graph, format, result), expected);
  }
  const again = await load(await write(graph, "run", result));
  assert.match(await write(again, "edges"), /^\ufeffsource,target,weight,type,year\n.*^c,d,-1,Directed,1999$/ms);
  await assert.rejects(write(graph, "csv"), /needs communities/);
  await assert.rejects(write(graph, "csv", { ...result, names: [] }), /another graph/);
  await assert.rejects(write(citations, "gml"), TypeError);
  graph.close();
  again.close();
});
