// Photographs a page of dist/ at each width, and prints what its console says.
//
//   node web/test/support/screenshot.js 'index.html#sample=karate' [--out test-results/shot] [--width 1440]...
//       [--dark] [--no-webgl] [--click 'Button name']... [--wait SELECTOR] [--settle 1500]

import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "./browsers.js";
import { startServer } from "./server.js";
import { withoutWebGL } from "./webgl.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: "string", default: "test-results/shot" },
    width: { type: "string", multiple: true, default: ["1440", "390"] },
    dark: { type: "boolean" },
    "no-webgl": { type: "boolean" },
    click: { type: "string", multiple: true, default: [] },
    wait: { type: "string" },
    settle: { type: "string", default: "1500" },
  },
});

const server = await startServer();
const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
try {
  const page = await browser.newPage({
    colorScheme: values.dark ? "dark" : "light",
    viewport: { width: Number(values.width[0]), height: 900 },
  });
  page.setDefaultTimeout(90_000);
  page.on("console", (message) => console.log(`${message.type()}: ${message.text()}`));
  page.on("pageerror", (error) => console.log(error));
  if (values["no-webgl"]) await page.addInitScript(withoutWebGL);
  await page.goto(server.url + (positionals[0] ?? ""));
  for (const name of values.click) {
    const [button, tab, text] = [
      page.getByRole("button", { name }),
      page.getByRole("tab", { name }),
      page.getByText(name),
    ];
    await button
      .or(tab)
      .or(text.and(page.locator("summary")))
      .first()
      .click();
  }
  if (values.wait) await page.locator(values.wait).first().waitFor();
  for (const width of values.width) {
    await page.setViewportSize({ width: Number(width), height: 900 });
    await page.waitForTimeout(Number(values.settle));
    const path = `${values.out}-${width}.png`;
    await page.screenshot({ path, fullPage: true });
    console.log(path);
  }
} finally {
  await browser.close();
  await server.close();
}
