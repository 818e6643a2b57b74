// A browser whose cache holds the last build's larkspur.js, on a host that has only the new build's files.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/fixtures.js";
import { expectKarate, quickRun, startCourse } from "./support/hosting.js";
import { dist } from "./support/server.js";
import { parts } from "./support/widget.js";

const older = readFileSync(join(dist, "larkspur.js"), "utf8").replace(/-[0-9a-f]{10}\.(wasm|js\b)/g, "-0123456789.$1");

test.beforeEach(({ site, allowErrors }) => {
  allowErrors(/CORS|Failed to load resource/);
  let deployed = false;
  site.intercept = (request, response) => {
    if (request.url.includes("0123456789")) {
      response.removeHeader("Access-Control-Allow-Origin");
      return response.writeHead(404).end();
    }
    if (deployed || !request.url.includes("larkspur.js")) return false;
    deployed = true;
    return response.writeHead(200, { "Content-Type": "text/javascript", "Cache-Control": "max-age=600" }).end(older);
  };
});

test("elements go on with the new build, and the next visit starts with it", async ({ page, serve, site }) => {
  const script = `<script>errors = []; addEventListener("error", (event) => errors.push(event.detail), true)</script>`;
  const second = '<larkspur-graph id="b" generations="2" speed="max">a b\nb c</larkspur-graph>';
  const course = await startCourse({ serve, site }, `${script}<larkspur-graph ${quickRun}></larkspur-graph>${second}`);
  await page.goto(course.url);
  await expectKarate(page);
  await page.locator("#b").evaluate((node) => node.play());
  await expect.poll(() => page.locator("#b").evaluate((node) => node.result?.nodes)).toBe(3);
  expect(await page.evaluate(() => errors)).toEqual([]);

  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.reload();
  await expectKarate(page);
  expect(asked.join()).not.toContain("0123456789");
});

test("the iframe form starts again", async ({ page }) => {
  await page.goto("embed.html#sample=karate&generations=3&speed=max&autoplay");
  await expectKarate(page);
  await expect(parts(page).alert).toBeEmpty();
});

const calls = {
  detect: async (url) => (await (await import(url)).detect("a b\nc d\n", { method: "louvain" })).communities,
  experiment: async (url) => {
    const spec = { kind: "compare", methods: ["louvain"], networks: ["karate"], options: { runs: 2 } };
    return (await (await import(url)).experiment(spec)).done;
  },
};
for (const [name, call] of Object.entries(calls)) {
  test(`${name} goes on with the new build`, async ({ page, serve, site }) => {
    await page.goto((await startCourse({ serve, site }, "")).url);
    expect(await page.evaluate(call, `${site.url}larkspur.js`)).toBe(2);
  });
}
