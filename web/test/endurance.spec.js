import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/fixtures.js";
import { dist } from "./support/server.js";
import { circulant, embed } from "./support/widget.js";

/**
 * Presses things in a seeded random order, in the page. Whenever a frame is shown, it must be of the graph
 * and method on screen; after each round, the result must be what a fresh search gives.
 */
async function monkey(element, { seed, files, rounds }) {
  const { detect } = await import("./larkspur.js");
  const root = element.shadowRoot;
  let state = seed;
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
  const pick = (items) => items[below(items.length)];
  const change = (control, value) => {
    control.value = value;
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const [method, input] = [root.querySelector("[name=method]"), root.querySelector("[type=file]")];
  const wanted = { text: files[0], method: "gals", seed: 1 };
  const want = (name, value) => Object.assign(wanted, { [name]: value })[name];
  const upload = (text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "network.txt"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("change"));
  };
  const actions = [
    ...["play", "play", "pause", "step", "step", "reset"].map((name) => () => element[name]()),
    () => upload(want("text", pick(files))),
    () => change(method, want("method", pick([...method.options]).value)),
    () => element.setAttribute("seed", want("seed", 1 + below(5))),
    () => pick([...root.querySelectorAll(".transport [type=radio]")]).click(),
    () => change(root.querySelector(".timeline"), below(9)),
    () => pick([...root.querySelectorAll("[role=tab]")]).click(),
    () => {
      const buttons = root.querySelectorAll(":is([data-tab=explain], [data-tab=race], [data-tab=search]) button");
      pick([...buttons].filter((button) => button.checkVisibility()))?.click();
    },
  ];
  const problems = [];
  element.addEventListener("error", ({ detail }) => problems.push(detail.message));
  element.addEventListener("progress", () => {
    const { names, membership } = element.result;
    if (names.length !== membership.length) problems.push("a partition of another graph");
  });

  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < 25; i++) {
      pick(actions)();
      if (below(3)) await new Promise((resolve) => setTimeout(resolve, below(4) ** 3));
    }
    const { text, ...settings } = wanted;
    const expected = JSON.stringify(await detect(text, { ...settings, generations: 8 }));
    root.querySelector(".transport [value=max]").click();
    // Runs end until the last file and settings have arrived; a stale result would end every one.
    for (let tries = 0; JSON.stringify(element.result) !== expected; tries++) {
      if (tries === 200) return [`round ${round}: ${JSON.stringify(element.result)}, not ${expected}`, ...problems];
      element.play();
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
  return problems;
}

for (const seed of [1, 2]) {
  test(`anything may be pressed in any order (seed ${seed})`, async ({ page, site }) => {
    const files = [circulant(30, "a"), circulant(70, "b"), circulant(45, "c")];
    const ui = await embed({ page, site }, 'method="gals" generations="8"', files[0]);
    await expect(ui.generation).toHaveText("0");
    expect(await ui.element.evaluate(monkey, { seed, files, rounds: 6 })).toEqual([]);
    await ui.finish(() => ui.element.evaluate((node) => [node.reset(), node.play()]));
    await expect(ui.modularity).toHaveText((await ui.result()).modularity.toFixed(4));
  });
}

test("after 200 loads and runs, memory and workers are near where they began", async ({ page, site, context }) => {
  test.slow();
  // Makes each worker keep its WebAssembly's memory where the test can see it.
  const spy = `const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      globalThis.larkspurMemory = instance.exports.mem;
      return instance;
    };`;
  const script = readdirSync(dist, { recursive: true }).find(
    (name) => /worker[^/]*\.js$/.test(name) && !/service/.test(name),
  );
  site.files.set(script, `{${spy}}${readFileSync(join(dist, script), "utf8")}`);
  const wasmBytes = async () => {
    const sizes = page.workers().map((worker) => worker.evaluate(() => globalThis.larkspurMemory?.buffer.byteLength));
    return (await Promise.allSettled(sizes)).reduce((sum, { value = 0 }) => sum + value, 0);
  };
  const ui = await embed({ page, site }, 'method="gals" generations="3" speed="max" autoplay');
  const devtools = await context.newCDPSession(page);
  const measureAfter = async (loads) => {
    const texts = [circulant(150, "a"), circulant(160, "b")];
    await ui.element.evaluate(
      async (node, { texts, loads }) => {
        for (let i = 0; i < loads; i++) {
          // Some runs keep a front and scales, and have a worker for the test against chance.
          node.setAttribute("method", i % 10 ? "gals" : "memetic");
          node.setAttribute("objective", i % 10 ? "modularity" : "auto");
          node.textContent = texts[i % 2];
          await new Promise((resolve) => node.addEventListener("done", resolve, { once: true }));
        }
      },
      { texts, loads },
    );
    await expect(page.locator(".stage-root[data-settled]")).toBeAttached();
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
    const workers = page.workers().length;
    return { heap: usedSize + backingStorageSize, nodes, jsEventListeners, workers, wasm: await wasmBytes() };
  };
  const before = await measureAfter(10);
  const after = await measureAfter(200);
  expect(before.wasm).toBeGreaterThan(0);
  expect(after.workers).toBeLessThanOrEqual(before.workers + 1);
  expect(after.wasm).toBeLessThan(2 * before.wasm);
  expect(after.heap).toBeLessThan(before.heap + 2 ** 21);
  expect(after.nodes).toBeLessThan(1.2 * before.nodes);
  expect(after.jsEventListeners).toBeLessThan(1.2 * before.jsEventListeners);
});
