// The `test` that every browser test uses.

import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { startServer } from "./server.js";
import { withoutWebGL } from "./webgl.js";

export { expect };

export const test = base.extend({
  /** Software WebGL is slow, so it is off unless the canvas is the subject: `test.use({ webgl: true })`. */
  webgl: [false, { option: true }],

  /** Starts servers (see server.js) that last as long as the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const servers = [];
    await use(async (options) => {
      servers.push(await startServer(options));
      return servers.at(-1);
    });
    await Promise.all(servers.map((server) => server.close()));
  },

  /** The server of dist/, under a sub-path. `page.goto("index.html")` is relative to it. */
  site: async ({ serve }, use) => use(await serve({ base: "/course/larkspur/" })),
  baseURL: ({ site }, use) => use(site.url),

  /** A test fails on any console error or uncaught exception but those it has named: `allowErrors(/404/)`. */
  allowErrors: [
    async ({ context, webgl }, use) => {
      if (!webgl) await context.addInitScript(withoutWebGL);
      const errors = [];
      const allowed = [];
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (event) => errors.push(String(event.error().stack || event.error())));
      await use((...patterns) => allowed.push(...patterns));
      const unexpected = errors.filter((text) => !allowed.some((pattern) => pattern.test(text)));
      expect(unexpected, "errors in the console").toEqual([]);
    },
    { auto: true },
  ],
});

/** Fails if axe finds the page, as it now is, short of WCAG 2.2 AA. */
export async function expectAccessible(page) {
  await page.evaluate(createRequire(import.meta.url)("axe-core").source);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly, iframes: false, preload: false }), tags);
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
