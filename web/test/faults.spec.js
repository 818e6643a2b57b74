import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/fixtures.js";
import { dist } from "./support/server.js";
import { circulant, embed, terminal, triangles } from "./support/widget.js";

const crash = () =>
  setTimeout(() => {
    throw new Error("a crash, on purpose");
  });

test("a dead worker loses nothing, and the run goes on to the same result", async ({ page, site, allowErrors }) => {
  allowErrors(/on purpose/);
  const text = circulant(200);
  const ui = await embed({ page, site }, 'method="gals" generations="60" speed="slow" autoplay', text);
  await expect(ui.generation).toHaveText(/^[1-9]/);
  // This one fails in the middle of the next generation, as a worker that runs out of memory does.
  const failNextCall = () => {
    const call = globalThis.larkspurCall;
    globalThis.larkspurCall = (operation, ...rest) =>
      operation === "advance" ? globalThis.postMessage({ fatal: "it ran out of memory" }) : call(operation, ...rest);
  };
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(failNextCall)));
  await expect(ui.alert).toContainText("ran out of memory. The graph and the best result so far are kept.");
  const kept = await ui.result();
  expect(kept.generations).toBeGreaterThan(0);

  // These die while idle, which needs no word.
  await ui.press("Continue");
  await ui.press("Pause");
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(crash)));
  await page.getByRole("radio", { name: "As fast as possible" }).check();
  const expected = JSON.parse(terminal(["detect", "-", "--method", "gals", "--generations", "60"], text));
  await expect(async () => {
    if ((await ui.result()).generations < 60) await ui.press("Play");
    expect(await ui.result()).toEqual(expected);
  }).toPass();
});

test("a src that is missing, cut off or a web page says so, and the graph stays", async ({
  page,
  site,
  allowErrors,
}) => {
  allowErrors(/Failed to load resource/);
  site.files.set("login.csv", "<!DOCTYPE html>\n<html><body>Please log in</body></html>");
  site.intercept = (request, response) => {
    if (!request.url.endsWith("cut.csv")) return false;
    response.writeHead(200, { "Content-Length": 9999 }).write(triangles, () => response.destroy());
    return true;
  };
  const ui = await embed({ page, site }, 'sample="karate" speed="max"');
  const before = await ui.finish();
  for (const [src, message] of [
    ["login.csv", "is a web page, not a network file"],
    ["cut.csv", /was cut off|could not be fetched/],
    ["later.csv", "answered 404"],
  ]) {
    await ui.element.evaluate((node, value) => node.setAttribute("src", value), src);
    await expect(ui.alert).toContainText(message);
    expect(await ui.result()).toEqual(before);
  }
  site.files.set("later.csv", triangles);
  expect((await ui.finish(() => ui.press("Try again"))).nodes).toBe(6);
});

test("a failed download of the engine can be tried again", async ({ page, site, allowErrors }) => {
  allowErrors(/Failed to load resource/);
  site.intercept = (request, response) => /worker.*wasm/.test(request.url) && response.writeHead(503).end();
  const ui = await embed({ page, site }, 'sample="karate" speed="max" autoplay');
  await expect(ui.alert).toContainText("503");
  const gate = {};
  const opened = new Promise((resolve) => Object.assign(gate, { resolve }));
  site.intercept = (request) => /worker.*wasm/.test(request.url) && opened;
  const result = await ui.finish(async () => {
    await ui.press("Try again");
    await expect(page.getByRole("progressbar", { name: "Loading the search engine" })).toBeVisible();
    gate.resolve(false);
  });
  expect(result.communities).toBe(4);
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("a file given while the engine loads wins over the page's own", async ({ page, site }) => {
  const gate = {};
  const opened = new Promise((resolve) => Object.assign(gate, { resolve }));
  site.intercept = (request) => /worker.*wasm/.test(request.url) && opened;
  const ui = await embed({ page, site }, 'sample="karate" speed="max" autoplay');
  await ui.upload("garden.txt", triangles);
  expect((await ui.finish(() => gate.resolve(false))).nodes).toBe(6);
});

test("a tab that was frozen or hidden goes on where it was", async ({ page, site, context }) => {
  const ui = await embed({ page, site }, 'sample="football" generations="30" speed="slow" autoplay');
  await expect(ui.generation).toHaveText(/^[1-9]/);
  const devtools = await context.newCDPSession(page);
  await devtools.send("Page.setWebLifecycleState", { state: "frozen" });
  await devtools.send("Page.setWebLifecycleState", { state: "active" });
  // A hidden tab gets no animation frames, and a search must not need them.
  const withoutFrames = (node) => {
    window.requestAnimationFrame = () => 0;
    node.setAttribute("speed", "max");
  };
  const { modularity } = await ui.finish(() => ui.element.evaluate(withoutFrames));
  const flags = ["--sample", "football", "--method", "gals", "--generations", "30"];
  expect(modularity).toBe(JSON.parse(terminal(["detect", ...flags])).modularity);
});

test("reading, the first generation and an export show that they go on, and obey Cancel", async ({ page, site }) => {
  // While the host says so, a worker never answers one operation.
  const name = readdirSync(dist).find((name) => /^worker-\w+\.js$/.test(name));
  const stall = (operation) => {
    const ignore = `addEventListener("message", (e) => e.data.operation === "${operation}" && e.stopImmediatePropagation());`;
    site.files.set(name, ignore + readFileSync(join(dist, name), "utf8"));
  };
  const cancel = async (label) => {
    await expect(page.getByRole("progressbar", { name: label })).toBeVisible();
    stall("nothing");
    await ui.press("Cancel");
    await expect(page.getByRole("progressbar")).toBeHidden();
  };
  stall("start");
  const ui = await embed({ page, site }, 'sample="karate" generations="2" speed="max"');
  await cancel("Making the first generation");
  const result = await ui.finish();

  stall("read");
  await ui.upload("garden.txt", triangles);
  await cancel("Reading garden.txt");
  stall("write");
  await ui.press("Download CSV");
  await cancel("Writing karate-membership.csv");
  await Promise.all([page.waitForEvent("download"), ui.press("Download CSV")]);
  expect(await ui.result()).toEqual(result);
  await expect(ui.alert).toBeEmpty();
});
