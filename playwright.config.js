import { defineConfig } from "@playwright/test";
import { chromiumFlags, chromiumPath } from "./web/test/support/browsers.js";

export default defineConfig({
  testDir: "web/test",
  testMatch: "*.spec.js",
  // Software WebGL takes every core, so a second worker would only make both slow.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
    launchOptions: { executablePath: chromiumPath(), args: chromiumFlags },
  },
});
