import { expect, test } from "./support/fixtures.js";

test("several workers give the result of one, and the helpers end with the run", async ({ page, site }) => {
  site.files.set("blank.html", '<!doctype html><title>Pool</title><link rel="icon" href="data:,">');
  await page.goto("blank.html");
  let started = 0;
  page.on("worker", () => started++);
  const [alone, together] = await page.evaluate(async () => {
    const { load, detect } = await import("./larkspur.js");
    let state = 1;
    const node = () => {
      state = (state * 48271) % 2147483647;
      return state % 1000;
    };
    const graph = await load({ edges: Array.from({ length: 4000 }, () => [node(), node()]) });
    return [
      await detect(graph, { generations: 300, threads: 1 }),
      await detect(graph, { generations: 300, threads: 3 }),
    ];
  });
  expect(together).toEqual(alone);
  await expect.poll(() => started, "the reader, the coordinator and two more").toBe(4);
  await expect.poll(() => page.workers().length).toBe(1);
});
