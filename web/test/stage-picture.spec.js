// The picture as a file, as a matrix, without separation, and as two panes side by side.

import { readFileSync } from "node:fs";
import { lightPalette } from "../src/stage/theme.js";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { atRest, coloursIn, placeOf } from "./support/stage.js";
import { embed, triangles } from "./support/widget.js";

const hostile = triangles.replaceAll("kale", "<b>&\u0007ale");

async function saved(page, ui, label) {
  const [download] = await Promise.all([page.waitForEvent("download"), ui.press(label)]);
  return readFileSync(await download.path());
}

function parse(page, svg) {
  return page.evaluate((text) => {
    const all = (selector) => [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll(selector)];
    const texts = (selector) => all(selector).map((element) => element.textContent);
    const swatches = all("circle:empty").map((circle) => Number.parseInt(circle.getAttribute("fill").slice(1), 16));
    return { errors: texts("parsererror, b"), nodes: texts("circle title"), texts: texts("text"), swatches };
  }, svg.toString());
}

test("PNG and SVG show the communities, the names and a legend", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'method="gals" generations="3" speed="max" panel="export"');
  await ui.finish(() => ui.upload("greens.txt", hostile));
  await atRest(page, "still");
  const parsed = await parse(page, await saved(page, ui, "SVG"));
  expect(parsed.errors).toEqual([]);
  expect(parsed.nodes.sort()).toEqual(["<b>&\ufffdale", "apple", "chard", "leek", "pear", "plum"]);
  expect(parsed.texts).toEqual(expect.arrayContaining([...parsed.nodes, "Community 0 (3)", "Community 1 (3)"]));
  const painted = (await coloursIn(page, await saved(page, ui, "PNG"))).filter((colour) =>
    lightPalette.includes(colour),
  );
  expect(painted).toHaveLength(2);
  expect(painted.sort()).toEqual(parsed.swatches.sort());
});

test("the matrix is reached by keyboard, names its cells, and is exported with names as text", async ({
  page,
  site,
}) => {
  const ui = await embed({ page, site }, 'method="leiden" speed="max" panel="export"');
  await ui.finish(() => ui.upload("greens.txt", `${hostile.replaceAll("\n", " 2\n")}apple leek -3\n`));
  await expect(page.locator(".legend")).toContainText("Dashed red edges are negative.");
  await page.getByRole("button", { name: "Matrix view" }).press("Space");
  await atRest(page, "still");
  await expect(page.locator(".legend")).toContainText("Rows and columns are nodes");
  const names = page.locator(".stage-still text");
  const row = await names.getByText("apple").first().boundingBox();
  const column = await names.getByText("leek").last().boundingBox();
  await page.mouse.move(column.x + column.width / 2, row.y + row.height / 2);
  await expect(page.locator(".stage-tip")).toHaveText("apple – leekWeight -3");
  await expectAccessible(page);

  const parsed = await parse(page, await saved(page, ui, "SVG"));
  expect([parsed.errors, parsed.nodes]).toEqual([[], []]);
  expect(parsed.texts.filter((text) => text === "<b>&\ufffdale")).toHaveLength(2);
  expect(await coloursIn(page, await saved(page, ui, "PNG"))).toContain(0xd81b3c);
});

test("with the switch off, the picture is the same whatever the partition", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" method="leiden" speed="max" controls="none"');
  const separate = page.getByRole("switch", { name: "Pull communities apart" });
  const placesAt = async (resolution) => {
    await ui.element.evaluate((node, value) => node.setAttribute("resolution", value), resolution);
    await ui.finish();
    await atRest(page, "still");
    return page.locator(".stage-still circle").evaluateAll((all) => all.map((node) => node.getAttribute("cx")));
  };
  const apart = await placesAt("1");
  await separate.press("Space");
  await expect(separate).not.toBeChecked();
  const plain = await placesAt("3");
  expect(plain).not.toEqual(apart);
  await expect(page.locator(".stage-still ellipse")).toHaveCount(0);
  await separate.press("Space");
  expect(await placesAt("0.5")).not.toEqual(plain);
  await separate.press("Space");
  expect(await placesAt("1")).toEqual(plain);
});

test("the population's small pictures grow alike", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" method="gals" generations="30" speed="max"');
  const pictures = page.getByRole("slider", { name: "Individual" }).locator("svg");
  const distinct = () => pictures.evaluateAll((all) => new Set(all.map((svg) => svg.innerHTML)).size);
  await expect.poll(distinct).toBe(5);
  await ui.finish();
  await expect.poll(distinct).toBe(1);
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
