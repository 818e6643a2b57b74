// dist/ on hosts that do little or get things wrong, and with no host at all.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support/fixtures.js";
import { expectKarate, expectRenderer, html, originsOf, recordOrigins, startCourse } from "./support/hosting.js";
import { dist } from "./support/server.js";
import { parts } from "./support/widget.js";

const quickPage = "index.html#sample=karate&generations=3&speed=max&autoplay";
const packedName = readdirSync(dist).find((name) => /^worker-.*\.wasm\.gz$/.test(name));
const plainName = packedName.replace(/\.gz$/, "");
const packed = readFileSync(join(dist, packedName));

/** Makes a site answer requests for the engine in its own way: for its gzipped form, or for those of a name. */
function answerWorker(site, answer, name = packedName) {
  site.intercept = (request, response) => {
    if (!request.url.includes(name)) return false;
    answer(response);
    return true;
  };
}

/** Runs in the page, and returns the modularity of a small search or its error's message. */
async function search(folder = "./") {
  const { detect } = await import(`${folder}larkspur.js`);
  return detect("a b\nc d\n", { method: "louvain" }).then(
    ({ modularity }) => modularity,
    ({ message }) => message,
  );
}

async function openBlank({ page, site }) {
  site.files.set("blank.html", html(""));
  await page.goto("blank.html");
}

test("under a sub-path, with no compression, no WebGL and a strict policy", async ({ page, context, site }) => {
  site.headers["Content-Security-Policy"] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const origins = recordOrigins(context);
  await page.goto(quickPage);
  await expectKarate(page);
  await expectRenderer(page, "still");
  await expect(page.locator(".stage-still svg")).toBeVisible();
  await parts(page).tab("Explore");
  await expect(page.locator("tr.community:visible")).toHaveCount(4);
  const binaries = site.requests.filter(({ path }) => path.includes(".wasm"));
  expect(binaries).toEqual([{ path: `/course/larkspur/${packedName}`, bytes: packed.length }]);
  const download = page.waitForEvent("download");
  await parts(page).press("Download CSV");
  expect(
    readFileSync(await (await download).path(), "utf8")
      .trim()
      .split("\n"),
  ).toHaveLength(35);
  expect(origins).toEqual(originsOf(site));
});

for (const [habit, answer] of Object.entries({
  "gives the wrong type": (response) => response.writeHead(200, { "Content-Type": "text/html" }).end(packed),
  "marks .gz as an encoding": (response) => response.writeHead(200, { "Content-Encoding": "gzip" }).end(packed),
  "refuses .gz": (response) => response.writeHead(403).end(),
})) {
  test(`a host that ${habit}`, async ({ page, site, allowErrors }) => {
    allowErrors(/403/);
    answerWorker(site, answer);
    await openBlank({ page, site });
    expect(await page.evaluate(search)).toBe(0.5);
  });
}

test("across origins, a 404 without CORS leads to the plain program", async ({ page, serve, site, allowErrors }) => {
  allowErrors(/CORS|Failed to load resource/);
  answerWorker(site, (response) => {
    response.removeHeader("Access-Control-Allow-Origin");
    response.writeHead(404).end();
  });
  await page.goto((await startCourse({ serve, site }, "")).url);
  expect(await page.evaluate(search, site.url)).toBe(0.5);
});

test("a worker's script may be minified again, and not cut off", async ({ page, serve, site }) => {
  const name = readdirSync(dist).find((name) => /^worker-\w+\.js$/.test(name));
  const script = readFileSync(join(dist, name), "utf8");
  site.files.set(name, script.slice(0, 2000));
  await page.goto((await startCourse({ serve, site }, "")).url);
  expect(await page.evaluate(search, site.url)).toContain("SyntaxError");
  site.files.set(name, script.trimEnd());
  expect(await page.evaluate(search, site.url)).toBe(0.5);
});

for (const [habit, sendsBrotli, expected] of [
  ["every file", /./, [plainName]],
  ["all but WebAssembly", /\.(js|json)$/, [plainName, packedName]],
]) {
  test(`a host that has Brotli for ${habit} sends a compressed engine`, async ({ page, serve }) => {
    const site = await serve({ brotli: sendsBrotli });
    await page.goto(site.url + quickPage);
    await expectKarate(page);
    const binaries = site.requests.filter(({ path }) => path.includes(".wasm"));
    expect(binaries.map(({ path }) => path.slice(1))).toEqual(expected);
    expect(binaries.at(-1).bytes).toBeLessThanOrEqual(packed.length);
  });
}

test("a bad download gets a clear error, and the next try goes round the cache", async ({
  page,
  site,
  allowErrors,
}) => {
  allowErrors(/Failed to load resource/);
  const cached = { "Cache-Control": "max-age=3600" };
  const half = packed.subarray(0, packed.length >> 1);
  await openBlank({ page, site });
  for (const [message, answer] of [
    [/answered 503/, (response) => response.writeHead(503).end()],
    [/no connection/, (response) => response.destroy()],
    [/was cut off/, (r) => r.writeHead(200, { "Content-Length": packed.length }).write(half, () => r.destroy())],
    [/cut off or damaged/, (response) => response.writeHead(200, cached).end(half)],
    [/cut off or damaged/, (response) => response.writeHead(200, cached).end(Buffer.concat([half, half, half]))],
    [/web page in its place/, (response) => response.writeHead(200, cached).end("\n<!doctype html><h1>Log in</h1>")],
  ]) {
    answerWorker(site, answer, plainName);
    expect(await page.evaluate(search)).toMatch(message);
  }
  site.intercept = () => false;
  expect(await page.evaluate(search)).toBe(0.5);
});

test("a policy that forbids WebAssembly is named as the cause", async ({ page, site, allowErrors }) => {
  allowErrors(/Content Security/i);
  site.headers["Content-Security-Policy"] = "default-src 'self'";
  await openBlank({ page, site });
  expect(await page.evaluate(search)).toContain("must allow 'wasm-unsafe-eval'");
});

test("a script from an older build never takes this build's WebAssembly", async ({ page, site, allowErrors }) => {
  allowErrors(/404/);
  const older = readFileSync(join(dist, "larkspur.js"), "utf8").replace(packedName, "worker-0123456789.wasm.gz");
  site.files.set("larkspur.js", older);
  await openBlank({ page, site });
  expect(await page.evaluate(search)).toContain("reload the page");
  const unhashed = readdirSync(dist).filter((name) => /\.(js|css|wasm|gz)$/.test(name) && !/-\w{8,10}\./.test(name));
  expect(unhashed).toEqual(["larkspur.js", "service-worker.js"]);
});

test("index.html opened from the disk says what to do", async ({ page, allowErrors }) => {
  allowErrors(/CORS|Failed to load resource/);
  await page.goto(pathToFileURL(join(dist, "index.html")).href);
  await expect(page.getByRole("main")).toContainText(/needs a web server.*larkspur\.html/);
});

test("the notices name what the programs link", () => {
  const notices = readFileSync(join(dist, "NOTICES.txt"), "utf8");
  for (const name of ["uPlot", "hajimehoshi/ebiten", "xuri/excelize", "golang.org/x/text", "Go Authors", "Zachary"]) {
    expect(notices).toContain(name);
  }
});

test.describe("with the canvas", () => {
  test.use({ webgl: true });

  test("the search does not wait for the view", async ({ page, site }) => {
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    site.intercept = (request) => /view-.*wasm/.test(request.url) && released;
    await page.goto(quickPage);
    await expectKarate(page);
    await expectRenderer(page, "loading");
    release(false);
    await expectRenderer(page, "canvas");
  });
});
