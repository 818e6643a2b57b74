// Links, the Share dialog, and what the hosted page keeps over a reload.

import { readFileSync } from "node:fs";
import { opening } from "../src/page/opening.js";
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

/** Returns the stored values by key, after writing some if they are given. Bytes are `{ text }` here. */
function storage(page, values = {}) {
  return page.evaluate(async (values) => {
    const done = (request) =>
      new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
    const toBytes = (_, value) => (value?.text === undefined ? value : new TextEncoder().encode(value.text));
    const toText = (_, value) => (value instanceof Uint8Array ? { text: new TextDecoder().decode(value) } : value);
    const opening = indexedDB.open("larkspur");
    opening.onupgradeneeded = () => opening.result.createObjectStore("kept");
    const store = (await done(opening)).transaction("kept", "readwrite").objectStore("kept");
    for (const [key, value] of Object.entries(JSON.parse(values, toBytes))) {
      store.put(value, key.includes(",") ? key.split(",") : key);
    }
    const [keys, found] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    return JSON.parse(JSON.stringify(Object.fromEntries(keys.map((key, i) => [key, found[i]])), toText));
  }, JSON.stringify(values));
}

/** Waits until so many records hold a run of that many generations. Those of quickPage end at three. */
function expectStored(page, records, generations = 3) {
  const finished = (value) => value.text?.split('"result"')[1]?.includes(`"generations":${generations},`);
  return expect.poll(async () => Object.values(await storage(page)).filter(finished).length).toBe(records);
}

/** Visits the hosted page with some values in storage. */
async function visitWith({ page, site }, values) {
  site.files.set("blank.html", html(""));
  await page.goto("blank.html");
  await storage(page, values);
  await page.goto("./");
}

const withHeader = `from,to\n${triangles.replaceAll(" ", ",")}`;

/** Reads the file again with its header taken for an edge, which adds two nodes. */
async function expectChoicesToWork(page) {
  await parts(page).tab("Data");
  await page.locator("select[name=header]").selectOption("no");
  await expectResult(page, { nodes: 8 });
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
  const usual = { nodes: 34, seed: 1, method: "gals" };
  // A link that says nothing of a run is a visit.
  const visit = { nodes: 115, seed: opening.settings.seed, method: "gals" };
  for (const [fragment, message, result = usual] of [
    ["seed=many", /seed/],
    ["sample=nowhere", /nowhere/],
    ["speed=warp", /warp/, visit],
    ["onclick=alert(1)", /"onclick" is no setting/, visit],
    ["v=2", /version "2"/, visit],
    ["graph=%%%", /damaged/],
    [cutShort, /Shared network/],
  ]) {
    await page.goto(`index.html#${fragment}`);
    await expect(parts(page).alert).toContainText(message);
    await expectResult(page, result);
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

test("the opening run's settings stay out of the address, so a file gets auto after a reload too", async ({ page }) => {
  const ui = parts(page);
  await page.goto("./");
  await ui.finish(() => page.getByRole("radio", { name: "As fast as possible" }).check());
  expect(new URL(page.url()).hash).toBe("");
  await page.getByLabel("Network", { exact: true }).selectOption("dolphins");
  await expect(page).toHaveURL(/sample=dolphins/);
  await page.reload();
  await expectResult(page, { nodes: 62, method: "gals" });
  await ui.upload("class.txt", triangles);
  await expectResult(page, { nodes: 6, method: "memetic", objective: "auto", seed: 1 });
});

test("a reload keeps the user's graph and result, and one button forgets them", async ({ page }) => {
  const result = await searchFile(page, triangles);
  await expectStored(page, 1);
  expect(new URL(page.url()).hash).toBe("");
  await page.reload();
  await expectResult(page, result);

  // Somebody's link shows its own graph, and costs the user nothing.
  await page.goto("index.html#sample=dolphins");
  await expectResult(page, { nodes: 62 });
  await page.goto("./");
  await expectResult(page, result);

  await forget(page).click();
  await expectResult(page, { nodes: 115 });
  await expect.poll(() => storage(page)).toEqual({});
  await page.reload();
  await expectResult(page, { nodes: 115 });
  await expect(forget(page)).toBeHidden();
});

test("after a reload the choices of reading still work, and the last one is kept", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." }));
  const result = await searchFile(page, withHeader);
  await expectStored(page, 1);
  await expect(page.locator(".notice.note")).toContainText("Safari deletes what a site has stored after seven days");
  await page.reload();
  await expectResult(page, result);
  await expectChoicesToWork(page);
  await expect.poll(async () => JSON.stringify(await storage(page))).toContain('"choices":{"source":""');
  await page.reload();
  await parts(page).tab("Data");
  await expect(page.locator("select[name=header]")).toHaveValue("no");
});

test("two tabs keep a network each, even where one began as a copy of the other", async ({ page, context }) => {
  const first = await searchFile(page, triangles);
  await expectStored(page, 1);
  // A page that is opened like this starts with its opener's session storage, as a duplicated tab does.
  const [other] = await Promise.all([context.waitForEvent("page"), page.evaluate(() => void open("./#speed=max"))]);
  await expectResult(other, first);
  const second = await parts(other).finish(() => parts(other).upload("ring.txt", circulant(20)));
  await expect.poll(async () => JSON.stringify(await storage(page))).toContain("ring.txt");
  await expectStored(page, 1, second.generations);
  await Promise.all([page.reload(), other.reload()]);
  await expectResult(page, first);
  await expectResult(other, second);
});

test("a run that the tab was killed in waits to be asked; one that was left does not", async ({ page }) => {
  const ui = parts(page);
  await page.goto("index.html#sample=karate&generations=100000&autoplay");
  await expect(ui.generation).toHaveText(/^[1-9]/);
  await page.reload();
  await expect(ui.generation).toHaveText(/^[1-9]/);
  // A page that is killed runs no more of its script.
  await page.evaluate(() => Object.assign(Storage.prototype, { setItem() {}, removeItem() {} }));
  await page.reload();
  await expect(page.locator(".notice.note")).toContainText("The browser closed this page during this search");
  expect(await ui.result()).toBeNull();
  await ui.press("Start anyway");
  await expect(ui.generation).toHaveText(/^[1-9]/);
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

// Each fixture was written by its own version. They are never regenerated: people have such links and records.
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

const folder = "/course/larkspur/";
const firstRecord = JSON.parse(fixture("kept-v1.json"));
const asStored = (record) => ({ [folder]: { ...record, run: { text: record.run } } });

test("a record of version 1 opens, and moves whole to version 2", async ({ page, site }) => {
  await visitWith({ page, site }, asStored(firstRecord));
  const { result } = JSON.parse(firstRecord.run);
  await expectResult(page, result);
  await expect.poll(async () => folder in (await storage(page))).toBe(false);
  await page.reload();
  await expectResult(page, result);
  await parts(page).tab("Explore");
  await expect(page.getByRole("button", { name: "Fruit" })).toBeVisible();
});

test("a damaged or unknown record gets a message and stays", async ({ page, site }) => {
  for (const [bad, message] of [
    [{ ...firstRecord, run: firstRecord.run.slice(0, 80) }, /class\.txt/],
    [{ ...firstRecord, version: 2 }, /another version/],
  ]) {
    await visitWith({ page, site }, asStored(bad));
    await expectResult(page, { nodes: 115 });
    await expect(parts(page).alert).toContainText(message);
    await expect(forget(page)).toBeVisible();
    expect(await storage(page)).toEqual(asStored(bad));
  }
});

test("a record of version 2 opens with its file", async ({ page, site }) => {
  await visitWith({ page, site }, JSON.parse(fixture("kept-v2.json")));
  await expectResult(page, { nodes: 6, method: "gals", generations: 3 });
  await expectChoicesToWork(page);
});

test("a shared link says when its method has changed, and a hand-written one does not", async ({ page }) => {
  const note = page.locator(".notice.note");
  const shared = "index.html#v=1&sample=karate&seed=1&method=leiden&autoplay";
  await page.goto("index.html#sample=karate&method=leiden&autoplay");
  await expectResult(page, { method: "leiden" });
  await expect(note).toBeEmpty();
  await parts(page).press("Share");
  const { engine } = await parts(page).result();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(new RegExp(`&engine=${engine}&`));
  await page.goto(`${shared}&engine=${engine + 1}`);
  await expect(note).toContainText("a newer revision of the method");
  // The first release's links name no revision.
  await page.goto(shared.replace("karate", "dolphins"));
  await expectResult(page, { nodes: 62 });
  await expect(note).toContainText(engine > 1 ? `an older revision of the method “Leiden” (1;` : /^$/);
});
