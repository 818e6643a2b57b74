// The main job: give the page a file, watch the search, take the table.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "./support/browsers.js";
import { expect, test } from "./support/fixtures.js";
import { circulant, parts, terminal } from "./support/widget.js";

const network = circulant(60);
const expectedTable = (...flags) => terminal(["detect", "-", "--format", "csv", ...flags], network);

test.describe(() => {
  test.use({ webgl: true });

  test("in Chromium a file is searched, animated and downloaded", async ({ page }) => {
    await page.goto("index.html#sample=karate&method=gals&speed=max");
    const ui = parts(page);
    await expect(ui.generation).toHaveText("0");
    const picture = async () => {
      await expect(page.locator(".stage-root[data-renderer=canvas][data-settled]")).toBeAttached({ timeout: 90_000 });
      // Labels are the page's own text, so without them only the canvas can make a difference.
      await page
        .locator(".stage-label")
        .evaluateAll((labels) => labels.map(({ style }) => style.setProperty("opacity", "0")));
      return page.locator(".stage-surface").screenshot();
    };
    await ui.finish(() => ui.upload("ring.txt", network));
    const last = await picture();
    const [download] = await Promise.all([page.waitForEvent("download"), ui.press("Download CSV")]);
    expect(readFileSync(await download.path(), "utf8")).toBe(expectedTable("--method", "gals"));

    await ui.press("Reset");
    await expect(ui.generation).toHaveText("0");
    const first = await picture();
    expect(first.equals(last)).toBe(false);
    // A picture of one colour packs into a few kilobytes.
    expect(Math.min(first.length, last.length)).toBeGreaterThan(20_000);
  });
});

test("in Firefox a file is searched, drawn and downloaded", async ({ site }, testInfo) => {
  test.skip(!firefoxPath(), "Firefox is not installed");
  const [path, downloads] = [testInfo.outputPath("ring.txt"), testInfo.outputPath("downloads")];
  writeFileSync(path, network);
  mkdirSync(downloads);
  const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath(), extraPrefsFirefox });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site.url);
    await page.waitForFunction(() => document.querySelector("larkspur-graph").result?.generations > 0);
    await page.$eval("larkspur-graph", (element) => {
      element.setAttribute("speed", "max");
      element.addEventListener("done", ({ detail }) => Object.assign(window, { finished: detail.nodes }));
    });
    await (await page.$("larkspur-graph >>> input[type=file]")).uploadFile(path);
    await page.waitForFunction(() => window.finished === 60);
    // Puppeteer's waitForSelector does not see changes inside a shadow root.
    await page.waitForFunction(() =>
      document.querySelector("larkspur-graph").shadowRoot.querySelector("[data-settled]"),
    );
    await page.locator("larkspur-graph >>> button::-p-text(Download CSV)").click();
    const tables = () => readdirSync(downloads).filter((name) => name.endsWith(".csv"));
    await expect
      .poll(() => tables().map((name) => readFileSync(join(downloads, name), "utf8")))
      .toEqual([expectedTable("--objective", "auto")]);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
