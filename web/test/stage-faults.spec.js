// The stage where things are missing, break, or go on for a long time.

import { lightPalette } from "../src/stage/theme.js";
import { expect, test } from "./support/fixtures.js";
import { atRest, look, watchViews } from "./support/stage.js";
import { circulant, embed, parts } from "./support/widget.js";

const karate = 'sample="karate" method="gals" generations="4" speed="max" controls="none"';

test.use({ viewport: { width: 640, height: 600 }, contextOptions: { reducedMotion: "reduce" } });

/** Fails unless the stage shows karate's four communities. */
async function expectKarate(scope, renderer) {
  await atRest(scope, renderer);
  expect((await look(scope.locator(".stage-surface"), lightPalette)).colours).toHaveLength(4);
}

test("without WebGL there is a still picture, and the view is never fetched", async ({ page, site }) => {
  await (await embed({ page, site }, karate)).finish();
  await expectKarate(page, "still");
  await expect(page.locator(".stage-still circle")).toHaveCount(34);
  expect(site.requests.filter(({ path }) => /view/.test(path))).toEqual([]);
});

test("the layout's worker is freed when idle, and starts again when needed", async ({ page, site }) => {
  await page.clock.install();
  const ui = await embed({ page, site }, karate);
  await ui.finish();
  await atRest(page, "still");
  const workers = page.workers().length;
  await page.clock.fastForward(6000);
  await expect.poll(() => page.workers().length).toBeLessThan(workers);
  await page.setViewportSize({ width: 300, height: 600 });
  await expectKarate(page, "still");
});

test.describe("with WebGL", () => {
  test.use({ webgl: true });

  test("the search does not wait for the view, whose failed download is mended", async ({
    page,
    site,
    allowErrors,
  }) => {
    allowErrors(/503/);
    const asked = new Promise((resolve) => {
      site.intercept = (request, response) => /view.*wasm/.test(request.url) && !resolve(response);
    });
    expect((await (await embed({ page, site }, karate)).finish()).communities).toBe(4);
    await expect(page.locator("[data-renderer=loading] .stage-still circle")).toHaveCount(34);
    site.intercept = (request, response) => /view.*wasm/.test(request.url) && response.writeHead(503).end();
    (await asked).writeHead(503).end();
    await expectKarate(page, "still");

    site.intercept = () => false;
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await expectKarate(page, "canvas");
  });

  test("two canvases draw from another origin under a strict policy, and outlive a lost context", async ({
    page,
    site,
    serve,
  }) => {
    site.headers = { "Access-Control-Allow-Origin": "*" };
    const { origin } = new URL(site.url);
    const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}; worker-src blob:`;
    const host = await serve({ root: null, headers: { "Content-Security-Policy": policy } });
    const element = `<larkspur-graph ${karate} autoplay></larkspur-graph>`;
    const script = `<script type="module" src="${site.url}larkspur.js"></script>`;
    host.files.set("index.html", `<!doctype html>${script}${element}${element}`);
    await page.setViewportSize({ width: 480, height: 1200 });
    await page.goto(host.url);
    const both = await page.locator("larkspur-graph").all();
    for (const one of both) {
      await expect.poll(() => one.evaluate((node) => node.result?.generations)).toBe(4);
      await expectKarate(one, "canvas");
    }
    expect(site.requests.filter(({ path }) => /view.*wasm/.test(path))).toHaveLength(1);

    const detached = page.waitForEvent("framedetached");
    await both[0].locator("iframe").evaluate(({ contentDocument }) => {
      contentDocument.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
    });
    await detached;
    await expectKarate(both[0], "canvas");
    await expect(parts(page).alert).toBeHidden();

    for (const one of both.reverse()) await one.evaluate((node) => node.remove());
    await expect.poll(() => [page.frames().length, page.workers().length]).toEqual([1, 0]);
  });

  test("after 200 networks the view's memory is where it was", async ({ page, site }) => {
    await page.addInitScript(watchViews);
    await page.setViewportSize({ width: 200, height: 300 });
    const ui = await embed({ page, site }, 'method="louvain" speed="max" controls="none" autoplay', circulant(9));
    await atRest(page);
    const memoryAfter = (loads) =>
      ui.element.evaluate(
        async (node, { texts, loads }) => {
          const root = node.shadowRoot.querySelector(".stage-root");
          for (let i = 0; i < loads; i++) {
            node.textContent = texts[i % 2];
            await new Promise((resolve) => node.addEventListener("done", resolve, { once: true }));
            while (root.hasAttribute("data-waiting")) await new Promise(requestAnimationFrame);
          }
          return root.querySelector("iframe").contentWindow.viewMemory.buffer.byteLength;
        },
        { texts: [circulant(20, "a"), circulant(24, "b")], loads },
      );
    const before = await memoryAfter(10);
    // Go's collector lets the heap grow to twice what is alive.
    expect(await memoryAfter(200)).toBeLessThan(2 * before);
    await atRest(page);
    expect(page.frames()).toHaveLength(2);
  });
});
