// Links, the Share dialog, and what the hosted page keeps over a reload.

import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { html, startCourse } from "./support/hosting.js";
import { circulant, parts, triangles } from "./support/widget.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const quickPage = "index.html#sample=karate&method=gals&generations=3&speed=max";
const forget = (page) => page.getByRole("button", { name: "Forget my data" });
const expectResult = (scope, result) => expect.poll(parts(scope).result).toMatchObject(result);

/** Opens the hosted page and a file in it, and returns the finished result. */
async function searchFile(page, text) {
  await page.goto(quickPage);
  const ui = parts(page);
  await expect(ui.generation).toHaveText("0");
  return ui.finish(() => ui.upload("class.txt", text));
}

/** Reads the stored record, after writing one if it is given. A record's run is text here. */
function storage(page, record) {
  return page.evaluate(async (record) => {
    const done = (request) =>
      new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
    const opening = indexedDB.open("larkspur");
    opening.onupgradeneeded = () => opening.result.createObjectStore("kept");
    const store = (await done(opening)).transaction("kept", "readwrite").objectStore("kept");
    if (record) store.put({ ...record, run: new TextEncoder().encode(record.run) }, "/course/larkspur/");
    const [found] = await done(store.getAll());
    return found && { ...found, run: new TextDecoder().decode(found.run) };
  }, record);
}

test("Share gives a link, an element and an iframe that repeat a run on the user's graph", async ({
  page,
  context,
  serve,
  site,
}) => {
  const result = await searchFile(page, `${triangles}__proto__ <b>&é\n`);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await parts(page).press("Share");
  const [link, element, iframe] = await Promise.all(
    ["Link", "Element", "Iframe"].map((name) => page.getByRole("textbox", { name, exact: true }).inputValue()),
  );
  await parts(page).press("Copy link");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await expectAccessible(page);
  expect(link).toMatch(/index\.html#v=1&.*graph=[\w-]+$/);

  const course = await startCourse({ serve, site }, "");
  course.files.set("element.html", html(element));
  course.files.set("iframe.html", html(iframe));
  await page.goto(`${course.url}element.html`);
  await expectResult(page, result);
  await page.goto(`${course.url}iframe.html`);
  await expectResult(page.frameLocator("body > iframe"), result);
  await page.goto(link);
  await expectResult(page, result);
  expect(page.url()).toBe(link);
});

test("for a large graph Share offers the saved run", async ({ page }) => {
  await page.goto("index.html#sample=karate&method=louvain");
  const ui = parts(page);
  await expect(ui.generation).toHaveText("0");
  const result = await ui.finish(() => ui.upload("large.txt", circulant(3000)));
  await ui.press("Share");
  const download = page.waitForEvent("download");
  await ui.press("Download the saved run");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveCount(0);
  expect(JSON.parse(readFileSync(await (await download).path(), "utf8")).result).toEqual(result);
});

test("a bad value in a link gets a message and the default", async ({ page }) => {
  await page.goto(quickPage);
  const cutShort = fixture("link-v1.txt").match(/graph=[\w-]{60}/)[0];
  for (const [fragment, message] of [
    ["seed=many", /seed/],
    ["sample=nowhere", /nowhere/],
    ["speed=warp", /warp/],
    ["onclick=alert(1)", /"onclick" is no setting/],
    ["v=2", /version "2"/],
    ["graph=%%%", /damaged/],
    [cutShort, /Shared network/],
  ]) {
    await page.goto(`index.html#${fragment}`);
    await expect(parts(page).alert).toContainText(message);
    await expectResult(page, { nodes: 34, seed: 1, method: "gals" });
    await expect(parts(page).alert).toContainText(message);
    await expect(parts(page).element).not.toHaveAttribute("onclick");
  }
});

test("the address follows the user's choices, and the page follows the address", async ({ page }) => {
  await page.goto(quickPage);
  await expectResult(page, { nodes: 34 });
  expect(page.url()).toMatch(/speed=max$/);
  await page.getByLabel("Network", { exact: true }).selectOption("dolphins");
  await page.getByLabel("Method", { exact: true }).selectOption("leiden");
  await expect(page).toHaveURL(/#v=1&sample=dolphins&.*method=leiden/);
  await page.reload();
  await expectResult(page, { nodes: 62, method: "leiden" });
  await page.goto("index.html#sample=karate&seed=7");
  await expectResult(page, { nodes: 34, method: "gals", seed: 7, generations: 0 });
});

test("a reload keeps the user's graph and result, and one button forgets them", async ({ page }) => {
  const result = await searchFile(page, triangles);
  await expect.poll(async () => (await storage(page))?.run).toContain('"generations":3,"nodes"');
  expect(new URL(page.url()).hash).toBe("");
  await page.reload();
  await expectResult(page, result);

  // Somebody's link shows its own graph, and costs the user nothing.
  await page.goto("index.html#sample=dolphins");
  await expectResult(page, { nodes: 62 });
  await page.goto("./");
  await expectResult(page, result);

  await forget(page).click();
  await expectResult(page, { nodes: 34 });
  expect(await storage(page)).toBeUndefined();
  await page.reload();
  await expectResult(page, { nodes: 34 });
  await expect(forget(page)).toBeHidden();
});

for (const [trouble, cause] of Object.entries({
  forbidden() {
    IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  },
  full() {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
})) {
  test(`storage that is ${trouble} gets a quiet note`, async ({ page }) => {
    await page.addInitScript(`({${cause}}).${trouble}()`);
    expect((await searchFile(page, triangles)).nodes).toBe(6);
    await expect(page.locator(".notice.note")).toContainText("a reload will not keep your network");
    await expect(parts(page).alert).toBeEmpty();
  });
}

// The fixtures were written by version 1. They are never regenerated: people have such links and records.
test("a link of version 1 opens", async ({ page }) => {
  await page.goto(`index.html${fixture("link-v1.txt").trim()}`);
  const names = ["apple", "chard", "kale", "leek", "pear", "plum"];
  await expectResult(page, {
    names,
    method: "gacd",
    seed: 5,
    resolution: 1.5,
    generations: 4,
    options: { population: 10 },
  });
});

test("a record of version 1 opens; a damaged or newer one gets a message and stays", async ({ page, site }) => {
  const record = JSON.parse(fixture("kept-v1.json"));
  site.files.set("blank.html", html(""));
  const visitWith = async (kept) => {
    await page.goto("blank.html");
    await storage(page, kept);
    await page.goto("./");
  };
  await visitWith(record);
  await expectResult(page, JSON.parse(record.run).result);
  for (const [bad, message] of [
    [{ ...record, run: record.run.slice(0, 80) }, /class\.txt/],
    [{ ...record, version: 2 }, /another version/],
  ]) {
    await visitWith(bad);
    await expectResult(page, { nodes: 34 });
    await expect(parts(page).alert).toContainText(message);
    await expect(forget(page)).toBeVisible();
    expect(await storage(page)).toEqual(bad);
  }
});
