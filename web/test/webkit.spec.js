// The main job and an embed in Safari's engine.

import { mkdirSync } from "node:fs";
import { webKitPaths } from "./support/browsers.js";
import { expect, test } from "./support/fixtures.js";
import { karateBest, quickRun, startCourse } from "./support/hosting.js";
import { startWebKit } from "./support/webkit.js";
import { circulant, terminal } from "./support/widget.js";

test.skip(!webKitPaths(), "webkit2gtk-driver or Xvfb is not installed");

// These run in the page.
const shown = (element) => {
  const part = (selector) => element?.shadowRoot?.querySelector(selector);
  return {
    modularity: part("output[name=modularity]")?.value,
    renderer: part("[data-settled]")?.dataset.renderer,
    alert: part("[role=alert]")?.textContent,
  };
};

const search = (element, text) => {
  element.addEventListener("done", ({ detail }) => Object.assign(window, { finished: detail.nodes }));
  const [input, transfer] = [element.shadowRoot.querySelector("input[type=file]"), new DataTransfer()];
  transfer.items.add(new File([text], "ring.txt"));
  input.files = transfer.files;
  input.dispatchEvent(new Event("change"));
};

/** WebDriver has no way to a download, so the file is taken as it is handed to the browser. */
const download = (element) => {
  HTMLAnchorElement.prototype.click = async function () {
    window.table = await (await fetch(this.href)).text();
  };
  [...element.shadowRoot.querySelectorAll("button")].find((each) => each.textContent === "Download CSV").click();
};

test("in WebKit a file is searched, drawn and downloaded, and an embed runs", async ({ serve, site }, testInfo) => {
  test.slow();
  mkdirSync(testInfo.outputDir, { recursive: true });
  const browser = await startWebKit(testInfo.outputDir);
  const eventually = (read) => expect.poll(() => browser.evaluate(read), { timeout: 90_000 });
  try {
    const network = circulant(60);
    await browser.goto(`${site.url}index.html#sample=karate&method=gals&speed=max`);
    await eventually((element) => element.result?.nodes).toBe(34);
    await browser.evaluate(search, network);
    await eventually(() => window.finished).toBe(60);
    await eventually(shown).toMatchObject({ renderer: "canvas", alert: "" });
    await browser.evaluate(download);
    await eventually(() => window.table).toBe(
      terminal(["detect", "-", "--format", "csv", "--method", "gals"], network),
    );

    await browser.goto((await startCourse({ serve, site }, `<larkspur-graph ${quickRun}></larkspur-graph>`)).url);
    await eventually(shown).toEqual({ modularity: karateBest, renderer: "canvas", alert: "" });
  } finally {
    browser.close();
  }
});
