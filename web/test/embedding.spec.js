// The element and the iframe as guests on a teacher's site, which has another origin than Larkspur's.

import { expect, expectAccessible, test } from "./support/fixtures.js";
import {
  expectKarate,
  expectRenderer,
  html,
  originsOf,
  quickRun,
  recordOrigins,
  snippets,
  startCourse,
} from "./support/hosting.js";
import { parts } from "./support/widget.js";

const tall = '<div style="height:3000px"></div>';
const binaries = (site) => site.requests.filter(({ path }) => path.includes(".wasm"));

/** Scrolls with the wheel over the middle of something, and expects the page to move. */
async function expectWheelScrollsPage(page, target) {
  await target.hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
}

test("several elements are independent, share one download and leave the host alone", async ({ page, serve, site }) => {
  const second = '<larkspur-graph id="b" sample="dolphins" controls="step stats"></larkspur-graph>';
  const course = await startCourse(
    { serve, site },
    `<larkspur-graph ${quickRun} controls="stats"></larkspur-graph>${second}`,
  );
  await page.addInitScript(() => Object.defineProperty(window, "before", { value: Object.keys(window) }));
  await page.goto(course.url);
  await expectKarate(page);
  await page.locator("#b").getByRole("button", { name: "Step" }).click();
  await expect(page.locator("output[name=generation]")).toHaveText(["3", "1"]);
  expect(binaries(site)).toHaveLength(1);
  const traces = await page.evaluate(async () => ({
    globals: Object.keys(window).filter((name) => !before.includes(name) && !name.startsWith("__")),
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    stored: [...(await indexedDB.databases()), ...(await caches.keys()), ...Object.keys(localStorage)],
    styles: document.styleSheets.length + document.adoptedStyleSheets.length,
    hash: location.hash,
  }));
  expect(traces).toEqual({ globals: [], workers: 0, stored: [], styles: 0, hash: "" });
  expect(site.requests.map(({ path }) => path).join()).not.toContain("service-worker");
});

test("an element loads when scrolled near, rests out of sight and frees its workers", async ({ page, serve, site }) => {
  const figure = '<larkspur-graph sample="karate" generations="100000" autoplay controls="stats"></larkspur-graph>';
  await page.goto((await startCourse({ serve, site }, tall + figure)).url);
  const { element, generation, result } = parts(page);
  const frames = (count) =>
    page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
    }, count);
  await generation.waitFor();
  await frames(10);
  expect([binaries(site), page.workers()]).toEqual([[], []]);

  await element.scrollIntoViewIfNeeded();
  await expect(generation).toHaveText(/^\d\d+$/);
  await page.evaluate(() => scrollTo(0, 0));
  await frames(10);
  const resting = (await result()).generations;
  await frames(30);
  // One generation may have been on its way. Thirty frames of play would have shown twenty.
  expect((await result()).generations).toBeLessThanOrEqual(resting + 1);
  await element.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await result()).generations).toBeGreaterThan(resting + 5);

  await element.evaluate((node) => node.remove());
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the host's styles do not leak in", async ({ page, serve, site }) => {
  await page.goto((await startCourse({ serve, site }, `<larkspur-graph ${quickRun}></larkspur-graph>`)).url);
  await expectKarate(page);
  const looks = () =>
    page.locator("larkspur-graph :is(.legend, .transport button, .stats small)").evaluateAll((nodes) => {
      const names = ["color", "font", "letterSpacing", "textTransform", "textAlign", "textShadow", "direction"];
      return nodes.map((node) => names.map((name) => getComputedStyle(node)[name]));
    });
  const before = await looks();
  const loud = "color:red;font:italic 40px/3 cursive;letter-spacing:5px;text-transform:uppercase;text-align:right";
  await page.addStyleTag({ content: `*{${loud};text-shadow:0 0 3px blue;direction:rtl;--ink:red;--accent:red}` });
  expect(before.length).toBeGreaterThan(5);
  expect(await looks()).toEqual(before);
});

test("the iframe form needs no CORS, follows its fragment and stores nothing", async ({ page, serve, site }) => {
  const course = await serve({ root: null });
  const address = `${site.url}embed.html#sample=karate&generations=3&speed=max&autoplay&controls=play+stats`;
  course.files.set("index.html", html(`<iframe title="Figure" width="600" height="400" src="${address}"></iframe>`));
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await expectKarate(frame);
  await expect(frame.locator(".bar").getByRole("button")).toHaveText(["Play", "Pause"]);
  await page
    .locator("iframe")
    .evaluate((node, src) => Object.assign(node, { src }), `${site.url}embed.html#sample=lesmis`);
  await expect.poll(async () => (await parts(frame).result())?.nodes).toBe(77);
  expect(await parts(frame).element.evaluate(() => indexedDB.databases())).toEqual([]);
  expect(site.requests.map(({ path }) => path).join()).not.toMatch(/register|service-worker/);
});

test("an iframe in a sandbox, with no origin of its own, works where the site allows CORS", async ({
  page,
  serve,
  site,
}) => {
  const frame = `<iframe title="Figure" sandbox="allow-scripts" src="${site.url}embed.html#generations=3&autoplay"></iframe>`;
  await page.goto((await startCourse({ serve, site }, frame)).url);
  await expectKarate(page.frameLocator("iframe"));
});

test("the lesson's figures show what its text says", async ({ page }) => {
  await page.goto("examples/lesson.html");
  const [score, genome, mutation, noise, pairs, cliques] = [0, 1, 2, 3, 4, 5].map((i) =>
    parts(page.locator("figure").nth(i)),
  );
  const step = async (figure, times) => {
    await figure.element.scrollIntoViewIfNeeded();
    await expect(figure.generation).toHaveText("0");
    for (let i = 0; i < times; i++) await figure.press("Step");
    await expect(figure.generation).toHaveText(String(times));
  };
  await step(score, 4);
  await expect(score.modularity).toHaveText("0.3571");
  await step(genome, 0);
  await expect(genome.modularity).toHaveText("0.1224");
  expect((await genome.finish()).modularity).toBeCloseTo(5 / 14, 12);
  await step(mutation, 2);
  await expect(mutation.modularity).toHaveText("0.4198");
  await mutation.element.getByLabel("Method", { exact: true }).selectOption("gacd");
  await step(mutation, 10);
  await expect(mutation.modularity).toHaveText("0.4020");
  const { modularity, chance } = await noise.finish();
  expect([modularity > 0.4198, chance.significant]).toEqual([true, false]);
  expect(await pairs.finish()).toMatchObject({ communities: 15, modularity: expect.closeTo(0.8879, 4) });
  expect(await cliques.finish()).toMatchObject({ communities: 30, modularity: expect.closeTo(0.8758, 4) });
  await expectAccessible(page);
});

test.describe("with the canvas", () => {
  test.use({ webgl: true });

  test("it works from another origin under the documented policy, and asks nobody else", async ({
    page,
    context,
    serve,
    site,
  }) => {
    const policy = snippets("http", site.url)[0].replace("Content-Security-Policy:", "").replace(/\s+/g, " ").trim();
    const figure = `<larkspur-graph ${quickRun}></larkspur-graph>`;
    const course = await startCourse({ serve, site }, figure, { "Content-Security-Policy": policy });
    const origins = recordOrigins(context);
    await page.goto(course.url);
    await expectKarate(page);
    await expectRenderer(page, "canvas");
    for (const tab of await page.getByRole("tab").all()) await tab.click();
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: /PNG/ }).click();
    await download;
    expect(origins).toEqual(originsOf(course, site));
  });

  test("the wheel scrolls the page, and Tab passes through", async ({ page, serve, site }) => {
    const figure = '<larkspur-graph sample="karate" controls="play"></larkspur-graph>';
    const body = `<a href="#a">before</a>${figure}<a href="#b">after</a>${tall}`;
    await page.goto((await startCourse({ serve, site }, body)).url);
    await expectRenderer(page, "canvas");
    await page.getByRole("link", { name: "before" }).focus();
    const inside = () => page.evaluate(() => document.activeElement.localName === "larkspur-graph");
    let stops = 0;
    do await page.keyboard.press("Tab");
    while ((await inside()) && ++stops < 20);
    expect(stops).toBeGreaterThan(0);
    await expect(page.getByRole("link", { name: "after" })).toBeFocused();
    await expectWheelScrollsPage(page, page.locator("[data-renderer]"));
  });

  test("the wheel over the iframe form scrolls the page", async ({ page, serve, site }) => {
    const frame = `<iframe title="Figure" width="500" height="400" src="${site.url}embed.html#sample=karate&controls=none"></iframe>`;
    await page.goto((await startCourse({ serve, site }, frame + tall)).url);
    await expectRenderer(page.frameLocator("body > iframe"), "canvas");
    await expectWheelScrollsPage(page, page.locator("body > iframe"));
  });
});
