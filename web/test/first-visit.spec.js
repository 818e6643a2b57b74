// What a new visitor sees, and in what order it is fetched. web/bench/first-visit.js has the times.

import { expect, test } from "./support/fixtures.js";
import { expectKarate, expectRenderer } from "./support/hosting.js";
import { parts, triangles } from "./support/widget.js";

/** Holds back the programs until the function that it returns is called, and lists those asked for. */
function holdPrograms(site, asked) {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  site.intercept = (request) => {
    const [, program] = request.url.match(/(\w+)-\w+\.wasm/) ?? [];
    return program && asked.push(program) && promise;
  };
  return () => resolve(false);
}

test.describe("with the canvas", () => {
  test.use({ webgl: true });

  test("the network is drawn before any WebAssembly, and the engine comes first", async ({ page, site }) => {
    const asked = [];
    const release = holdPrograms(site, asked);
    await page.goto("./");
    await expect(page.locator(".stage-surface svg circle").nth(114)).toBeAttached();
    await expect(page.getByLabel("Network", { exact: true })).toHaveValue("football");
    await expect(page.getByRole("progressbar", { name: "Loading the search engine" })).toBeVisible();
    await expect.poll(() => asked).toEqual(["worker"]);
    release();
    await expect(parts(page).generation).toHaveText(/^[1-9]/);
    await expectRenderer(page, "canvas");
    expect(asked).toEqual(["worker", "view"]);
  });
});

test("the opening run shows its settings, ends in an invitation and leaves nothing behind", async ({ page }) => {
  await page.goto("./");
  const ui = parts(page);
  const speed = (name) => page.getByRole("radio", { name });
  await expect(ui.generation).toHaveText(/^[1-9]/);
  await expect(speed("Slow")).toBeChecked();
  await page.getByText("Seed, limits and options").click();
  const { seed, options } = await ui.result();
  await expect(page.locator("input[name=seed]")).toHaveValue(`${seed}`);
  await expect(page.locator("input[name=population]")).toHaveValue(`${options.population}`);

  await ui.element.evaluate((node) => Array.from({ length: 100 }, () => node.step()));
  await expect(page.locator(".notice.note")).toContainText("drop a file");
  await expect(ui.modularity).toHaveText("0.6046");
  expect(await ui.finish(() => ui.upload("garden.txt", triangles))).toMatchObject({ method: "memetic", seed: 1 });
  await expect(speed("Normal")).toBeChecked();
});

for (const [trouble, cause, drawn] of [
  ["a language that is no valid tag", () => Object.defineProperty(navigator, "language", { value: "C" }), true],
  ["a chart library that cannot load", () => Object.assign(Intl, { NumberFormat: null }), false],
]) {
  test(`the search runs with ${trouble}`, async ({ page }) => {
    await page.addInitScript(cause);
    await page.goto("index.html#sample=karate&generations=3&speed=max&autoplay");
    await expectKarate(page);
    const chart = page.locator(".chart:visible").first();
    await expect(drawn ? chart.locator("canvas") : chart.getByText("This chart cannot be drawn")).toBeVisible();
  });
}
