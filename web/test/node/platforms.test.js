// The oldest browsers and the Node versions that docs/hosting.md names. None of those is at hand to run.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { builtFiles, readBuilt } from "../support/sizes.js";

// The bundler sees to syntax, and the type checker to ECMAScript's library.
const tooNew = new RegExp(
  [
    /light-dark\(|@starting-style|@scope|position-anchor|:state\(|(rgb|hsl|oklch)\(from /,
    /AbortSignal\.any|URL\.(canParse|parse)|\.checkVisibility|Popover\(|requestIdleCallback|\.bytes\(\)/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

test("no script or style sheet needs what Safari 16.4 lacks", () => {
  const files = builtFiles.filter((name) => /\.(js|css|html)$/.test(name));
  assert.ok(files.includes("larkspur.js"));
  for (const name of files) assert.equal(String(readBuilt(name)).match(tooNew)?.[0], undefined, name);
});

test("the package admits no Node without process.getBuiltinModule, which came in 20.16 and 22.3", () => {
  const { engines } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  assert.equal(engines.node, "^20.16 || >=22.3");
});
