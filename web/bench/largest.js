// Opens, searches, draws and exports a large network in the page, and prints when each step ends.
// Run it after ./build.sh: node web/bench/largest.js FILE [SCREENSHOT]

import { statSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "../test/support/browsers.js";
import { startServer } from "../test/support/server.js";
import { parts } from "../test/support/widget.js";

const [file, screenshot] = process.argv.slice(2);
const site = await startServer();
const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
const page = await browser.newPage();
page.setDefaultTimeout(0);
page.on("pageerror", console.error);
page.on("crash", () => console.error("the page crashed"));
const ui = parts(page);

async function step(name, work) {
  const start = performance.now();
  const outcome = await work();
  const notices = await page.locator(".notice:not(:empty)").allTextContents();
  console.log(`${name}: ${((performance.now() - start) / 1000).toFixed(1)} s`, outcome ?? "", ...notices);
}

const busy = (name) => page.getByRole("progressbar", { name });
const choose = () => page.locator("input[type=file]").setInputFiles(file);

await page.goto(`${site.url}index.html#sample=karate`);
await ui.generation.filter({ hasText: "0" }).waitFor();
await choose();
await busy(/^Reading/).waitFor();
await step("cancel reading", () => ui.press("Cancel").then(() => busy(/^Reading/).waitFor({ state: "hidden" })));
await choose();
await step("read", () => page.getByText(/^Read .* edges/).waitFor());
await step("first generation", () => ui.generation.filter({ hasText: /\d/ }).waitFor());
await step("pause", () => ui.press("Pause").then(() => ui.modularity.textContent()));
await step("first picture", () => page.locator(".stage-root:not([data-waiting])").waitFor());
await step("membership table", async () => {
  const [download] = await Promise.all([page.waitForEvent("download"), ui.press("Download CSV")]);
  return `${statSync(await download.path()).size} bytes`;
});
if (screenshot) await page.screenshot({ path: screenshot });
await browser.close();
await site.close();
