// Times a first visit on a slow line, from a host that compresses nothing and from one that serves the Brotli files.
// Run it after ./build.sh: node web/bench/first-visit.js

import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "../test/support/browsers.js";
import { startServer } from "../test/support/server.js";
import { median } from "./quantile.js";

const VISITS = 3;
const line = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** Runs in the page before its scripts, and notes when each thing first shows. */
function watch() {
  window.seen = {};
  const signs = {
    picture: (root) => root.querySelector(".stage-surface svg"),
    "generation 0": (root) => root.host.result,
    "generation 1": (root) => root.host.result?.generations > 0,
    canvas: (root) => root.querySelector("[data-renderer=canvas]"),
  };
  setInterval(() => {
    const root = document.querySelector("larkspur-graph")?.shadowRoot;
    for (const [name, shows] of Object.entries(signs)) {
      if (root && shows(root)) window.seen[name] ??= Math.round(performance.now() / 100) / 10;
    }
  }, 50);
}

/** Makes one visit, and returns the seconds until each thing shows and the megabytes sent. */
async function visit(browser, brotli) {
  const site = await startServer({ brotli });
  // The service worker's own downloads would pass round the throttle.
  const page = await browser.newPage({ serviceWorkers: "block" });
  await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", line);
  await page.addInitScript(watch);
  await page.goto(site.url);
  await page.waitForFunction(() => window.seen.canvas, null, { timeout: 120_000, polling: 500 });
  const bytes = new Map(site.requests.map(({ path, bytes }) => [path, bytes]));
  const megabytes = [...bytes.values()].reduce((sum, each) => sum + each) / 1e6;
  const figures = { ...(await page.evaluate(() => window.seen)), MB: Number(megabytes.toFixed(2)) };
  await page.close();
  await site.close();
  return figures;
}

const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
const rows = {};
for (const [host, brotli] of Object.entries({ plain: undefined, Brotli: /./ })) {
  const visits = [];
  while (visits.length < VISITS) visits.push(await visit(browser, brotli));
  rows[host] = Object.fromEntries(
    Object.keys(visits[0]).map((name) => [name, median(visits.map((figures) => figures[name]))]),
  );
}
await browser.close();
console.log(`A first visit at 1.6 Mbit/s and 150 ms, in seconds, median of ${VISITS}`);
console.table(rows);
