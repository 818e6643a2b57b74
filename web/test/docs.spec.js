// Every snippet of docs/embedding.md runs as written, on a site with another origin than Larkspur's.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/fixtures.js";
import { html, snippets, startCourse } from "./support/hosting.js";
import { checkout } from "./support/server.js";
import { parts, triangles } from "./support/widget.js";

const karate = '<larkspur-graph sample="karate" generations="3" speed="max"></larkspur-graph>';

test("each HTML snippet shows a network without complaint", async ({ page, serve, site }) => {
  const course = await startCourse({ serve, site }, "");
  course.files.set("our-class.csv", `from,to\n${triangles.replaceAll(" ", ",")}`);
  const [first, ...others] = snippets("html", site.url);
  const [script] = first.split("\n");
  expect(others.length).toBeGreaterThan(2);
  for (const snippet of [first, ...others.map((other) => script + other)]) {
    course.files.set("index.html", html(snippet));
    await page.goto(course.url);
    const ui = parts(snippet.includes("<iframe") ? page.frameLocator("body > iframe") : page);
    await expect.poll(ui.result, { message: snippet }).toHaveProperty("modularity");
    await expect(ui.element.locator("[role=alert]")).toBeEmpty();
  }
});

test("the CSS snippet themes the element", async ({ page, serve, site }) => {
  await page.goto((await startCourse({ serve, site }, `<style>${snippets("css")}</style>${karate}`)).url);
  await expect(parts(page).modularity).toHaveCSS("color", "rgb(11, 110, 79)");
  await expect(page.locator("larkspur-graph .larkspur")).toHaveCSS("background-color", "rgb(255, 253, 247)");
  await expect(page.locator("larkspur-graph .larkspur")).toHaveCSS("font-family", "Georgia, serif");
});

test("each script prints what its last comment says", async ({ page, serve, site }) => {
  const scripts = snippets("js", site.url);
  expect(scripts.length).toBeGreaterThan(1);
  for (const script of scripts) {
    const course = await startCourse({ serve, site }, `${karate}<script type="module">${script}</script>`);
    const printed = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(course.url);
    expect((await printed).text()).toBe([...script.matchAll(/\/\/ (.*)$/gm)].at(-1)[1]);
  }
});

test("the reference has every promised attribute, word, property and export", () => {
  const read = (name) => readFileSync(join(checkout, name), "utf8");
  const promised = read("internal/promise/names/javascript.txt").trim().split(/\r?\n/);
  const reference = read("docs/embedding.md");
  const names = promised.filter((line) => /^(attribute|property|export|element) /.test(line));
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((line) => !new RegExp(`\`${line.split(" ").at(-1)}[\`(]`).test(reference))).toEqual([]);
});
