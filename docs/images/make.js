// Makes the README's picture from the built site: ./build.sh && node docs/images/make.js
// ImageMagick cuts it down to 255 colours, to save bytes.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "../../web/test/support/browsers.js";
import { startServer } from "../../web/test/support/server.js";
import { atRest } from "../../web/test/support/stage.js";

const site = await startServer();
const browser = await chromium.launch({ executablePath: chromiumPath(), args: chromiumFlags });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(120_000);
  await page.goto(`${site.url}#sample=football&objective=auto&generations=150&speed=max&autoplay`);
  await page.locator("output[name=generation]", { hasText: "150" }).waitFor();
  await page.getByText("More structure than").first().waitFor();
  await atRest(page);
  const path = fileURLToPath(new URL("larkspur.png", import.meta.url));
  execFileSync("convert", ["-", "-strip", "-dither", "FloydSteinberg", "-colors", "255", `PNG8:${path}`], { input: await page.screenshot() });
} finally {
  await browser.close();
  await site.close();
}
