// The canvas: what it draws, and what pointers and keys do to it.

import { writeFileSync } from "node:fs";
import { darkPalette, lightPalette } from "../src/stage/theme.js";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { atRest, framesDrawn, gap, look, placeOf, watchViews } from "./support/stage.js";
import { circulant, embed } from "./support/widget.js";

test.use({ webgl: true, viewport: { width: 720, height: 700 }, contextOptions: { reducedMotion: "reduce" } });

const karate = 'sample="karate" method="gals" generations="4" speed="max" controls="play step"';

/** Opens karate at its best partition, with room to scroll below it. */
async function openKarate({ page, site }) {
  const ui = await embed({ page, site }, karate);
  await page.addStyleTag({ content: "body { padding-bottom: 200vh }" });
  await ui.finish();
  await atRest(page);
  return { ...ui, stage: page.locator(".stage-surface") };
}

test("the canvas draws the search, comes to rest, and follows the theme", async ({ page, site }) => {
  await page.addInitScript(watchViews);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const ui = await embed({ page, site }, karate);
  const stage = page.locator(".stage-surface");
  await expect(ui.generation).toHaveText("0");
  await atRest(page);
  const first = await stage.screenshot();
  expect((await ui.finish()).communities).toBe(4);
  await atRest(page);
  expect(await stage.screenshot()).not.toEqual(first);
  expect((await look(stage, lightPalette)).colours).toHaveLength(4);
  await expect(stage.locator("svg")).toHaveCount(0);
  await expect(stage.locator(".stage-label")).toHaveCount(34);
  expect(await framesDrawn(page)).toBe(0);
  await expectAccessible(page);

  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await expect.poll(async () => (await look(stage, darkPalette)).colours).toHaveLength(4);
  await ui.element.evaluate((node) => node.style.setProperty("--larkspur-background", "oklch(100% 0 0)"));
  await expect.poll(async () => (await look(stage, lightPalette)).colours).toHaveLength(4);
});

test("mouse and keys move the picture, and leave the page its scrolling and Tab", async ({ page, site }) => {
  const { stage, press } = await openKarate({ page, site });
  const places = async () => {
    await atRest(page);
    return Promise.all(["1", "3"].map((name) => placeOf(page, name)));
  };
  const dragBy = async (from, dx) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + dx, from.y, { steps: 2 });
    await page.mouse.up();
  };
  const home = await places();

  await page.mouse.move(home[0].x, home[0].y);
  await expect(page.locator(".stage-tip")).toHaveText(/^1Community \d, points to \d+$/);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -20);
  await page.keyboard.up("Control");
  await expect.poll(async () => gap(...(await places())) / gap(...home)).toBeCloseTo(Math.exp(0.2), 2);
  expect(gap((await places())[0], home[0])).toBeLessThan(1);
  await press("Fit to view");
  expect(await places()).toEqual(home);

  const { x, y } = await stage.boundingBox();
  await dragBy({ x: x + 5, y: y + 5 }, 40);
  expect((await places())[1].x).toBeCloseTo(home[1].x + 40, 0);
  await expect(page.locator(".stage-tip")).toBeHidden();
  for (const key of ["0", "ArrowDown"]) await page.keyboard.press(key);
  expect((await places())[1].y).toBeCloseTo(home[1].y - 48, 0);
  for (const key of ["0", "-"]) await page.keyboard.press(key);
  expect(gap(...(await places())) / gap(...home)).toBeCloseTo(1 / 1.5, 2);
  await page.keyboard.press("0");
  for (let stops = 0; stops < 3; stops++) await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Hold the layout still" })).toBeFocused();

  await page.keyboard.press("Enter");
  await atRest(page);
  await dragBy(home[0], -30);
  const [dragged, held] = await places();
  expect(dragged.x).toBeCloseTo(home[0].x - 30, 0);
  expect(held).toEqual(home[1]);

  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 }, deviceScaleFactor: 2.5 });

  test("two fingers zoom, one scrolls the page, and every device pixel is drawn", async ({ page, site, context }) => {
    const { stage } = await openKarate({ page, site });
    const devtools = await context.newCDPSession(page);
    const touch = async (...moments) => {
      for (const [i, points] of moments.entries()) {
        const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
        await devtools.send("Input.dispatchTouchEvent", { type: i ? "touchMove" : "touchStart", touchPoints });
      }
      await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await atRest(page);
    };
    const { x, y, width, height } = await stage.boundingBox();
    expect(await stage.frameLocator("iframe").locator("canvas").getAttribute("width")).toBe(`${width * 2.5}`);

    const span = async () => gap(await placeOf(page, "3"), await placeOf(page, "34"));
    const before = await span();
    const fingers = (half) => [-half, half].map((dy) => [x + width / 2, y + height / 2 + dy]);
    await touch(fingers(80), fingers(90), fingers(100));
    expect((await span()) / before).toBeCloseTo(1.25, 1);
    expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);

    await touch(...[0, 30, 60, 90].map((dy) => [[x + 3, y + height - 3 - dy]]));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(30);

    const zoomedOut = { width: 640, height: 640, deviceScaleFactor: 1.25, mobile: false };
    await devtools.send("Emulation.setDeviceMetricsOverride", zoomedOut);
    const pixelRatio = () =>
      stage
        .locator("iframe")
        .evaluate((frame) => frame.contentDocument?.querySelector("canvas")?.width / frame.clientWidth);
    await expect.poll(pixelRatio).toBeCloseTo(1.25, 2);
  });
});

test("a dropped file is drawn, at its own positions or as a map", async ({ page, site, context }, testInfo) => {
  const ui = await embed({ page, site }, 'sample="karate" method="leiden" speed="max" controls="open"');
  await atRest(page);
  const devtools = await context.newCDPSession(page);
  const drop = async (name, text) => {
    const path = testInfo.outputPath(name);
    writeFileSync(path, text);
    const { x, y } = await page.locator(".stage-surface").boundingBox();
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devtools.send("Input.dispatchDragEvent", { type, x: x + 100, y: y + 100, data });
    }
  };
  const nodes = ["a", "b", "c", "d"].map((id, i) => ({ id, x: 1000 * [0, 3, 1, 2][i], y: 5 }));
  const links = ["ab", "bc", "cd"].map(([source, target]) => ({ source, target }));
  await ui.finish(() => drop("row.json", JSON.stringify({ nodes, links })));
  await ui.press("Use the file's positions");
  await atRest(page);
  const [a, b, c] = await Promise.all(["a", "b", "c"].map((name) => placeOf(page, name)));
  expect([(c.x - a.x) / (b.x - a.x), c.y - a.y]).toEqual([expect.closeTo(1 / 3, 2), expect.closeTo(0, 0)]);

  const { communities } = await ui.finish(() => drop("ring.txt", circulant(400)));
  await ui.press("Map of communities");
  await atRest(page);
  await expect(page.locator(".stage-label", { hasText: "Community" })).toHaveCount(communities);
  await expect(page.getByRole("button", { name: "Use the file's positions" })).toBeHidden();
  const disc = await placeOf(page, "Community 0");
  await page.mouse.click(disc.x, disc.y - 12);
  await expect(page.getByRole("button", { name: "Map of communities" })).toHaveAttribute("aria-pressed", "false");
});
