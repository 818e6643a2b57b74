// Measures the view of dist/ in Chromium, and prints a Markdown table.
//
//   LARKSPUR_DATA=... node web/bench/view.js [email] [enron] [million]
//
// Go's time is that of the view's animation callback, Ebitengine's WebGL calls
// included. The whole frame adds the labels. Neither has the GPU's rendering.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { lightPalette } from "../src/stage/theme.js";
import { chromiumFlags, chromiumPath } from "../test/support/browsers.js";
import { startServer } from "../test/support/server.js";
import { atRest, framesDrawn, look, watchViews } from "../test/support/stage.js";
import { embed, terminal } from "../test/support/widget.js";
import { median, quantile } from "./quantile.js";

const network = (file) => readFileSync(join(process.env.LARKSPUR_DATA, "networks", file));
const million = () =>
  terminal(["generate", "lfr", "--set", "nodes=101000", "--set", "max-size=5000", "--set", "min-size=500"]);

const SEEDS = [1, 2, 3];
const LIMITS = `Limits: a median Go time per frame of 4 ms on email and 12 ms on enron; a longest task of 200 ms on enron;
no frame drawn by a still picture.`;
const cases = {
  email: { file: () => network("email.txt"), search: 'method="gals" generations="60"' },
  enron: { file: () => network("enron.txt.gz"), search: 'generations="4"' },
  million: { file: million, search: 'method="leiden" generations="2"' },
};

/** Returns the view's frames and the tasks of the page's thread, from a trace of a page. */
async function readTrace(page, trace) {
  const { frameTree } = await (await page.context().newCDPSession(page)).send("Page.getFrameTree");
  const events = JSON.parse(trace).traceEvents.filter((event) => event.tdur);
  const all = events.filter(
    ({ name, args }) => name === "FireAnimationFrame" && args.data.frame !== frameTree.frame.id,
  );
  const tasks = events.filter(({ name, pid, tid }) => name === "RunTask" && pid === all[0].pid && tid === all[0].tid);
  // A frame that only waits for the picture to rest would flatter the median.
  const idle =
    quantile(
      all.map((frame) => frame.tdur),
      0.9,
    ) / 5;
  const frames = all.filter((frame) => frame.tdur > idle);
  const calls = events.filter(({ name, tid }) => name === "FunctionCall" && tid === all[0].tid);
  const callIn = (frame) => calls.find(({ ts }) => ts >= frame.ts && ts <= frame.ts + frame.dur);
  return { frames, go: frames.map(callIn), tasks };
}

/** Gives a quantile of some events' processor time, and of their time on the clock, in milliseconds. */
const times = (events, share) =>
  ["tdur", "dur"].map((key) =>
    quantile(
      events.map((event) => event[key] / 1000),
      share,
    ),
  );

/** Loads the site's graph.txt, searches it, then zooms in and out, and returns the rows of the table. */
async function measure(page, site, search, seed) {
  await page.addInitScript(watchViews);
  const ui = await embed({ page, site }, `${search} seed="${seed}" speed="max"`);
  await page.addStyleTag({ content: "body { margin: 0 } larkspur-graph { height: 100vh }" });
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  await ui.element.evaluate((node) => node.setAttribute("src", "graph.txt"));
  const drawn = page.locator(".stage-controls [aria-label='Zoom in']").waitFor();
  const firstPicture = drawn.then(() => page.locator(".stage-root:not([data-waiting])").waitFor()).then(seconds);
  await ui.finish();
  const searched = seconds();
  await atRest(page);
  const settled = seconds();
  const { colours } = await look(page.locator(".stage-surface"), lightPalette);
  for (const button of ["Zoom in", "Fit to view"]) {
    await ui.press(button);
    await atRest(page);
  }
  const { frames, go, tasks } = await readTrace(page, await browser.stopTracing());
  return {
    "Go time per frame, median, ms": times(go, 0.5),
    "Go time per frame, 90th percentile, ms": times(go, 0.9),
    "Whole frame, median, ms": times(frames, 0.5),
    "Longest task on the page's thread, ms": times(tasks, 1),
    "Frames drawn by a still picture": [await framesDrawn(page)],
    "First picture, s": [await firstPicture],
    "Searched, s": [searched],
    "At rest, s": [settled],
    "Colours on screen": [colours.length],
  };
}

/** Writes the median of each figure of a row over the runs, the second in brackets. */
function cell(runs, row) {
  const [first, second] = runs[0][row].map((_, i) => Number(median(runs.map((run) => run[row][i])).toFixed(1)));
  return second === undefined ? first : `${first} (${second})`;
}

if (!process.env.LARKSPUR_DATA) throw new Error("Set LARKSPUR_DATA to the folder that holds networks/.");
const site = await startServer();
const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(cases);
  const columns = [];
  for (const name of names) {
    const { file, search } = cases[name];
    site.files.set("graph.txt", file());
    const runs = [];
    for (const seed of SEEDS) {
      const page = await browser.newPage({ baseURL: site.url, viewport: { width: 1280, height: 800 } });
      page.setDefaultTimeout(600_000);
      runs.push(await measure(page, site, search, seed));
      await page.close();
    }
    columns.push(runs);
  }
  console.log(`The view, median of ${SEEDS.length} seeds; in brackets, the time on the clock\n`);
  console.log(`| | ${names.join(" | ")} |\n|---${"|--:".repeat(names.length)}|`);
  for (const row of Object.keys(columns[0][0])) {
    console.log(`| ${row} | ${columns.map((runs) => cell(runs, row)).join(" | ")} |`);
  }
  console.log(`\n${LIMITS}`);
} finally {
  await browser.close();
  await site.close();
}
