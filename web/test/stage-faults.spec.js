// The stage where things are missing, break, or go on for a long time.

import { lightPalette } from "../src/stage/theme.js";
import { expect, test } from "./support/fixtures.js";
import { atRest, gap, look, placeOf, watchViews } from "./support/stage.js";
import { circulant, embed, parts, triangles } from "./support/widget.js";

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

test("a figure at rest frees its workers, and goes on from where it was", async ({ page, site }) => {
  await page.clock.install();
  const ui = await embed({ page, site }, karate);
  await ui.element.evaluate((node) => node.step());
  await expect.poll(async () => (await ui.result())?.generations).toBe(1);
  await atRest(page, "still");
  const workersLater = () => page.clock.fastForward(5000).then(() => page.workers().length);
  await expect.poll(workersLater).toBe(0);
  await page.setViewportSize({ width: 300, height: 600 });
  expect(await ui.finish()).toMatchObject({ generations: 4, communities: 4 });
  await expectKarate(page, "still");
});

test("the colours are right where a browser falsifies what is read from a canvas", async ({ page, site }) => {
  await page.addInitScript(() => {
    CanvasRenderingContext2D.prototype.getImageData = () => new ImageData(Uint8ClampedArray.of(9, 40, 70, 255), 1);
  });
  const ui = await embed({ page, site }, `${karate} style="--larkspur-background: oklch(100% 0 0)"`);
  await ui.finish();
  await expectKarate(page, "still");
  await expect(page.locator(".stage-still circle[paint-order]").first()).toHaveAttribute("stroke", "#ffffff");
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

  test("the canvas takes over from the SVG picture without a jump, where gamepads are forbidden too", async ({
    page,
    site,
  }) => {
    site.headers = { "Permissions-Policy": "gamepad=()" };
    const asked = new Promise((resolve) => page.route(/view.*wasm/, resolve));
    const ui = await embed({ page, site }, karate);
    await ui.finish();
    await ui.press("Hold the layout still");
    await page.locator(".stage-surface").press("+");
    await expect(page.locator(".stage-still svg:not([style*=matrix])")).toHaveCount(1);
    const labels = () =>
      page.locator(".stage-label").evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
    const before = await labels();
    await (await asked).continue();
    await atRest(page);
    await expect(page.locator(".stage-still svg")).toHaveCount(0);
    const after = await labels();
    expect(after).toHaveLength(before.length);
    expect(Math.max(...after.map((place, i) => gap(place, before[i])))).toBeLessThan(0.5);
  });

  test("in a sandbox with no origin, Generate works and the SVG picture zooms, pans and picks", async ({
    page,
    site,
    serve,
  }) => {
    site.headers = { "Access-Control-Allow-Origin": "*" };
    const host = await serve({ root: null });
    const src = `${site.url}embed.html#sample=karate&generations=2&speed=max&controls=open&autoplay`;
    host.files.set("index.html", `<iframe sandbox="allow-scripts" width="600" height="560" src="${src}"></iframe>`);
    await page.goto(host.url);
    const frame = page.frameLocator("iframe");
    const ui = parts(frame);
    await expect.poll(async () => (await ui.result())?.generations).toBe(2);
    const places = async () => {
      await atRest(frame, "still");
      return Promise.all(["1", "3"].map((name) => placeOf(frame, name)));
    };
    const home = await places();
    await page.mouse.move(home[0].x, home[0].y);
    await expect(frame.locator(".stage-tip")).toHaveText(/^1Community \d/);
    await frame.locator(".stage-surface").press("ArrowLeft");
    expect((await places())[0].x).toBeCloseTo(home[0].x + 48, 0);
    await ui.press("Zoom out");
    expect(gap(...(await places())) / gap(...home)).toBeCloseTo(1 / 1.5, 2);
    expect(site.requests.filter(({ path }) => /view/.test(path))).toEqual([]);

    await ui.press("Generate");
    await frame.getByRole("dialog").getByLabel("Seed", { exact: true }).press("Enter");
    await expect.poll(async () => (await ui.result())?.nodes).toBeGreaterThan(34);
  });

  test("thirty figures all finish on a few contexts, and give them and their workers back", async ({ page, site }) => {
    const figure = `<larkspur-graph method="louvain" speed="max" controls="none" autoplay>${triangles}</larkspur-graph>`;
    const style = "<style>larkspur-graph { float: left; width: 100px; --larkspur-height: 180px }</style>";
    const script = `<script type="module" src="larkspur.js"></script>`;
    site.files.set("many.html", `<!doctype html>${script}${style}${figure.repeat(30)}<p style="height: 4000px">`);
    let mostFrames = 0;
    page.on("frameattached", () => (mostFrames = Math.max(mostFrames, page.frames().length - 1)));
    await page.setViewportSize({ width: 640, height: 1000 });
    await page.goto("many.html");
    const communities = () =>
      page.locator("larkspur-graph").evaluateAll((all) => all.map((one) => one.result?.communities));
    await expect.poll(communities, { timeout: 90_000 }).toEqual(Array(30).fill(2));
    await expect(page.locator(".stage-root[data-settled]")).toHaveCount(30);
    await page.evaluate(() => scrollTo(0, 3000));
    await expect.poll(() => [page.frames().length - 1, page.workers().length]).toEqual([0, 0]);
    expect(mostFrames).toBe(4);
    await expect(page.locator(".stage-still circle")).toHaveCount(30 * 6);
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

  test("the view waits while WebGL is behind, and then catches up", async ({ page, site }) => {
    const ui = await embed({ page, site }, karate);
    await ui.finish();
    await atRest(page);
    const frame = page.locator(".stage-root iframe");
    await frame.evaluate(({ contentWindow: view }) => {
      const gl = view.document.querySelector("canvas").getContext("webgl2");
      const { fenceSync } = gl;
      view.counts = { drawn: 0, asked: 0 };
      gl.fenceSync = (...args) => ++view.counts.drawn && fenceSync.apply(gl, args);
      gl.getSyncParameter = () => ++view.counts.asked && gl.UNSIGNALED;
      view.catchUp = () => delete gl.getSyncParameter;
    });
    const counts = () => frame.evaluate(({ contentWindow: view }) => view.counts);
    const zoom = async () => {
      for (const button of ["Zoom in", "Fit to view"]) await ui.press(button);
      return (await counts()).asked;
    };
    await expect.poll(zoom).toBeGreaterThan(20);
    expect((await counts()).drawn).toBeLessThanOrEqual(2);
    await frame.evaluate(({ contentWindow: view }) => view.catchUp());
    await expectKarate(page, "canvas");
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
