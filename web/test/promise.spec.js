// The JavaScript half of internal/promise: no public name may go.

import { readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { expect, test } from "./support/fixtures.js";

const list = new URL("../../internal/promise/names/javascript.txt", import.meta.url);

/** Runs in the page, and returns the names that a script or a style sheet can see. */
async function publicNames() {
  const library = await import("./larkspur.js");
  const names = [];
  const add = (kind, found) => names.push(...Array.from(found, (name) => `${kind} ${name}`));
  add("export", Object.keys(library));

  const graph = await library.load("a b\nb c\nc a\nc d\n");
  add("graph", Object.keys(graph));
  add("info", Object.keys(graph.info));
  const onProgress = (progress) => add("progress", Object.getOwnPropertyNames(progress));
  const result = await library.detect(graph, { generations: 1, truth: { a: 1, d: 2 }, onProgress });
  add("result", Object.keys(result));
  add("score", Object.keys(result.scores));
  graph.close();

  const element = document.createElement("larkspur-graph");
  const members = Object.getOwnPropertyNames(element.constructor.prototype);
  add(
    "element",
    members.filter((name) => !/^constructor$|Callback$/.test(name)),
  );
  add("attribute", element.constructor.observedAttributes);
  const rules = element.shadowRoot.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
  add(
    "property",
    rules.flatMap(({ cssText }) => cssText.match(/--larkspur-[\w-]+/g) ?? []),
  );

  const next = (type) => new Promise((resolve) => element.addEventListener(type, resolve, { once: true }));
  const events = Promise.all([next("progress"), next("done")]);
  element.setAttribute("sample", "karate");
  element.setAttribute("generations", "0");
  document.body.append(element);
  element.play();
  for (const { type, detail } of await events) add(`event ${type}`, Object.keys(detail));
  add(
    "output",
    Array.from(element.shadowRoot.querySelectorAll("output[name]"), ({ name }) => name),
  );

  // An attribute's refusal lists the words that it takes.
  for (const attribute of ["controls", "panel", "speed", "theme"]) {
    const refusal = next("error");
    element.setAttribute(attribute, "?");
    const { detail } = await refusal;
    add("event error", Object.keys(detail));
    add(`attribute ${attribute}`, /of (.*), not/.exec(detail.message)[1].split(", "));
  }
  return names;
}

test("every promised name of the module and the element is there", async ({ page, site }) => {
  site.files.set("blank.html", '<!doctype html><link rel="icon" href="data:,">');
  await page.goto("blank.html");
  const names = await page.evaluate(publicNames);
  const promised = (await readFile(list, "utf8")).split(/\r?\n/).filter(Boolean);
  if (process.env.LARKSPUR_PROMISE === "add") {
    await writeFile(list, `${[...new Set([...promised, ...names])].sort().join("\n")}\n`);
  }
  const gone = promised.filter((name) => !names.includes(name));
  expect(gone, "names that users rely on and that have gone").toEqual([]);
});

test("a saved run of version 1 opens with its result, names and groups", async ({ page }) => {
  await page.goto("index.html#sample=karate&panel=explore");
  await expect(page.locator("tr.community").first()).toBeVisible();
  const fixture = new URL("../../internal/promise/testdata/run-v1.larkspur.json", import.meta.url);
  await page.locator("input[type=file]").setInputFiles(fileURLToPath(fixture));
  await expect(page.locator("tr.community:visible button")).toHaveText(["Left <b>", "Community 1", "Alone"]);
  const { result } = JSON.parse(await readFile(fixture, "utf8"));
  await expect.poll(() => page.locator("larkspur-graph").evaluate((graph) => graph.result)).toMatchObject(result);
});
