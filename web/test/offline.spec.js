import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/fixtures.js";
import { expectKarate, expectRenderer } from "./support/hosting.js";
import { dist } from "./support/server.js";
import { parts } from "./support/widget.js";

test.use({ serviceWorkers: "allow" });

const quick = "#sample=karate&generations=3&speed=max&autoplay";

/** Runs in the page, and returns the addresses that it has stored. */
async function stored() {
  const [name] = await caches.keys();
  return name ? (await (await caches.open(name)).keys()).map(({ url }) => url).join(" ") : "";
}

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

async function expectNodes(page, sample, nodes) {
  await page.getByLabel("Network", { exact: true }).selectOption(sample);
  await expect.poll(async () => (await parts(page).result())?.nodes).toBe(nodes);
}

test.describe("with the canvas", () => {
  test.use({ webgl: true });

  test("after a visit the site works offline, with all that was used", async ({ page, site, allowErrors }) => {
    allowErrors(/Failed to load resource/);
    await page.goto(`./${quick}`);
    await expectRenderer(page, "canvas");
    await expectNodes(page, "celegansneural", 297);
    await controlled(page);
    await expect.poll(() => page.evaluate(stored)).toMatch(/(?=.*celegans)(?=.*view-\S+gz)(?=.*worker-\S+gz)/);
    expect(site.requests.filter(({ path }) => path.includes(".wasm"))).toHaveLength(2);

    // A second visit stores the readers, which the lesson needs.
    await page.goto("lab.html");
    await expect.poll(() => page.evaluate(stored)).toMatch(/files-\S+gz/);

    await site.close();
    await page.goto(`index.html?utm=1${quick}`);
    await expectKarate(page);
    await expectRenderer(page, "canvas");
    await expectNodes(page, "dolphins", 62);
    await expectNodes(page, "celegansneural", 297);
    await page.getByLabel("Network", { exact: true }).selectOption("power");
    await expect(parts(page).alert).toContainText("no connection");
    await page.getByRole("link", { name: "Lesson" }).click();
    await expect(parts(page).generation).toHaveText("0");
  });
});

test("a new build replaces the old one, online at once and then offline", async ({ page, site, allowErrors }) => {
  allowErrors(/CONNECTION_REFUSED/);
  await page.goto(`index.html${quick}`);
  await expectKarate(page);
  await controlled(page);
  await expect.poll(() => page.evaluate(stored)).toMatch(/worker-\S+gz/);

  // The next build: the same program under another hash, and a page that says so.
  const read = (name) => readFileSync(join(dist, name), "utf8");
  const [worker] = read("larkspur.js").match(/worker-\w+\.wasm\.gz/);
  const next = "worker-0123456789.wasm.gz";
  site.files.set(next, readFileSync(join(dist, worker)));
  const renew = (text) => text.replaceAll(worker, next).replaceAll(/\?v=\w+/g, "?v=0123456789");
  for (const name of ["larkspur.js", "service-worker.js"]) site.files.set(name, renew(read(name)));
  site.files.set("index.html", renew(read("index.html")).replace("<title>", "<title>Next "));
  // Hashed scripts that import the library would have new names too.
  const [register] = read("index.html").match(/register-\w+\.js/);
  site.files.set("register-01234567.js", renew(read(register)));
  for (const name of ["index.html", "service-worker.js"]) {
    site.files.set(name, site.files.get(name).replace(register, "register-01234567.js"));
  }

  await page.reload();
  await expect(page).toHaveTitle(/^Next/);
  await expectKarate(page);
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect.poll(() => page.evaluate(stored)).not.toContain(worker);
  await site.close();
  await page.reload();
  await expect(page).toHaveTitle(/^Next/);
  await expectKarate(page);
});
