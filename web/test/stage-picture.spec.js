// The picture as a file, and two panes side by side.

import { readFileSync } from "node:fs";
import { lightPalette } from "../src/stage/theme.js";
import { expect, test } from "./support/fixtures.js";
import { atRest, coloursIn, placeOf } from "./support/stage.js";
import { embed, triangles } from "./support/widget.js";

test("PNG and SVG show the communities, the names and a legend", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'method="gals" generations="3" speed="max" panel="export"');
  await ui.finish(() => ui.upload("greens.txt", triangles.replaceAll("kale", "<b>&\u0007ale")));
  await atRest(page, "still");
  const save = async (format) => {
    const [download] = await Promise.all([page.waitForEvent("download"), ui.press(format)]);
    return readFileSync(await download.path());
  };
  const svg = await save("SVG");
  const parsed = await page.evaluate((text) => {
    const all = (selector) => [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll(selector)];
    const texts = (selector) => all(selector).map((element) => element.textContent);
    const swatches = all("circle:empty").map((circle) => Number.parseInt(circle.getAttribute("fill").slice(1), 16));
    return { errors: texts("parsererror"), nodes: texts("circle title"), texts: texts("text"), swatches };
  }, svg.toString());
  expect(parsed.errors).toEqual([]);
  expect(parsed.nodes.sort()).toEqual(["<b>&\ufffdale", "apple", "chard", "leek", "pear", "plum"]);
  expect(parsed.texts).toEqual(expect.arrayContaining([...parsed.nodes, "Community 0 (3)", "Community 1 (3)"]));
  const painted = (await coloursIn(page, await save("PNG"))).filter((colour) => lightPalette.includes(colour));
  expect(painted).toHaveLength(2);
  expect(painted.sort()).toEqual(parsed.swatches.sort());
});

test.describe("with WebGL", () => {
  test.use({ webgl: true, viewport: { width: 1280, height: 640 }, contextOptions: { reducedMotion: "reduce" } });

  test("a race is drawn in two panes on one layout", async ({ page, site }) => {
    const ui = await embed({ page, site }, 'method="gals" generations="2" speed="max" panel="race"', triangles);
    await ui.finish();
    await ui.press("Start race");
    await expect(page.locator(".stage-pane")).toHaveCount(2);
    await atRest(page);
    const { width } = await page.locator(".stage-pane").first().boundingBox();
    const [left, right] = [await placeOf(page, "kale", 0), await placeOf(page, "kale", 1)];
    expect(right).toEqual({ x: expect.closeTo(left.x + width, 0), y: expect.closeTo(left.y, 0) });
  });
});
