import { expect, test } from "./support/fixtures.js";
import { circulant, embed, parts, terminal, triangles } from "./support/widget.js";

const detected = (text, ...flags) => JSON.parse(terminal(["detect", "-", ...flags], text));

test("a link that names the karate club plays GALS with its usual settings", async ({ page }) => {
  await page.goto("./#sample=karate&autoplay");
  const { generation, modularity, result } = parts(page);
  await expect(generation).toHaveText(/^[1-9]/);
  await page.getByRole("radio", { name: "As fast as possible" }).check();
  await expect(generation).toHaveText("200");
  await expect(modularity).toHaveText("0.4198");
  expect(await result()).toMatchObject({ method: "gals", nodes: 34, communities: 4 });
});

test("Step, Play, Pause and Reset give the terminal's run", async ({ page, site }) => {
  const text = circulant(90);
  const ui = await embed({ page, site }, 'method="gals" seed="5" generations="40" speed="slow"', text);
  const after = (generations) => detected(text, "--method", "gals", "--seed", "5", "--generations", `${generations}`);
  await expect(ui.generation).toHaveText("0");
  await ui.press("Step");
  await expect(ui.generation).toHaveText("1");
  await ui.element.evaluate((node) => [node.step(), node.step(), node.step()]);
  await expect(ui.generation).toHaveText("4");
  expect(await ui.result()).toEqual(after(4));

  await ui.press("Play");
  await expect(ui.generation).not.toHaveText("4");
  await ui.press("Pause");
  const paused = (await ui.result()).generations;
  await ui.press("Step");
  await expect(ui.generation).toHaveText(`${paused + 1}`);

  await ui.press("Reset");
  await expect(ui.generation).toHaveText("0");
  await page.getByRole("radio", { name: "As fast as possible" }).check();
  expect(await ui.finish(() => ui.element.evaluate((node) => [node.play(), node.play()]))).toEqual(after(40));
});

test("Pause and Reset answer while a generation takes many seconds", async ({ page, site }) => {
  const ui = await embed(
    { page, site },
    'method="gals" options="population=2 children=5000" time="900"',
    circulant(30_000),
  );
  await expect(ui.generation).toHaveText("0");
  await ui.press("Play");
  await expect(page.getByText("Searching.")).toBeAttached();
  await ui.press("Pause");
  await expect(page.getByText("Paused at generation 0")).toBeAttached();
  const stopped = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await ui.press("Reset");
  await stopped;
  await expect(ui.generation).toHaveText("0");
});

test("the timeline scrubs back, and the result stays the best so far", async ({ page, site }) => {
  const text = circulant(90);
  const ui = await embed({ page, site }, 'method="gals" generations="30" speed="max"', text);
  const final = await ui.finish();
  await page.getByRole("slider", { name: "Timeline" }).fill("2");
  await expect(ui.generation).toHaveText("2");
  await expect(ui.modularity).toHaveText(
    detected(text, "--method", "gals", "--generations", "2").modularity.toFixed(4),
  );
  await ui.press("Step");
  await expect(ui.generation).toHaveText("3");
  expect(await ui.result()).toEqual(final);
  await ui.press("Play");
  await expect(ui.generation).toHaveText("30");
});

test("a file of one's own gets memetic, unless a method was chosen", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" speed="max"');
  await expect(ui.generation).toHaveText("0");
  expect(await ui.finish(() => ui.upload("garden.txt", triangles))).toEqual(detected(triangles));
  await ui.finish(() => page.getByRole("combobox", { name: "Method" }).selectOption("gacd"));
  const pasted = await ui.finish(async () => {
    await ui.press("Paste");
    await page.getByRole("textbox", { name: "Edge list" }).fill(circulant(20));
    await ui.press("Find communities");
  });
  expect(pasted).toMatchObject({ method: "gacd", nodes: 20 });
});

test("a file dropped anywhere on the page is searched", async ({ page }) => {
  await page.goto("index.html#sample=karate&speed=max");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "garden.txt"));
    return transfer;
  }, triangles);
  const ui = parts(page);
  await expect(ui.generation).toHaveText("0");
  expect((await ui.finish(() => page.locator("h1").dispatchEvent("drop", { dataTransfer }))).nodes).toBe(6);
});

test("a bad file names its line, leaves the graph, and offers a way out", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" speed="max"');
  const before = await ui.finish();
  await ui.upload("bad.csv", "source,target,weight\na,b,1\nb,c,heavy\n");
  await expect(ui.alert).toContainText(/bad\.csv: line 3/);
  expect(await ui.result()).toEqual(before);
  expect((await ui.finish(() => ui.alert.getByRole("button", { name: /ignore weights/i }).click())).nodes).toBe(3);
  await expect(ui.alert).toBeEmpty();
});

test("the form takes settings, and refuses one out of range with the range", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" speed="max" generations="3"');
  await ui.finish();
  await page.getByText("Seed, limits and options").click();
  const enter = async (name, value) => {
    await page.locator(`input[name=${name}]`).fill(value);
    await page.keyboard.press("Enter");
  };
  await ui.finish(() => enter("seed", "9"));
  await ui.finish(() => page.getByRole("slider", { name: "Resolution" }).fill("15"));
  const result = await ui.finish(() => enter("population", "12"));
  expect(result).toMatchObject({ seed: 9, resolution: 2, options: { population: 12 } });
  for (const name of ["seed", "generations", "time", "resolution", "population", "children", "patience"]) {
    for (const value of ["-1", "1e99"]) {
      await enter(name, value);
      await expect(ui.alert).toContainText(new RegExp(`${name} must be .*from \\d+ to \\d+, not "${value}"`));
    }
  }
  expect(await ui.result()).toEqual(result);
});

test("a run that would take hours says so first", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'method="girvan-newman" autoplay', circulant(20_000));
  await expect(page.getByRole("button", { name: "Start anyway" })).toBeVisible();
  expect(await ui.result()).toBeNull();
  await ui.finish(() => page.getByRole("combobox", { name: "Method" }).selectOption("louvain"));
  await expect(page.getByRole("button", { name: "Start anyway" })).toHaveCount(0);
});

test("a race shows each runner's own result, by generation and by time", async ({ page, site }) => {
  const text = circulant(90);
  const ui = await embed({ page, site }, 'method="gals" generations="6" speed="max" panel="race"', text);
  await expect(ui.generation).toHaveText("0");
  await page.getByRole("combobox", { name: "Runner B" }).selectOption("gacd");
  await page.getByRole("textbox", { name: "Settings of B" }).fill("population=10 seed=3");
  const a = detected(text, "--method", "gals", "--generations", "6");
  const b = detected(text, "--method", "gacd", "--generations", "6", "--seed", "3", "--set", "population=10");
  for (const measure of ["By generation", "By time"]) {
    await page.getByRole("radio", { name: measure }).check();
    await ui.press("Start race");
    await expect(page.getByText(`A is ahead by ${(a.modularity - b.modularity).toFixed(6)}`)).toBeVisible();
    await expect(page.getByText(`B: GACD, Q = ${b.modularity.toFixed(4)}`)).toBeVisible();
  }
  await page.getByRole("textbox", { name: "Settings of B" }).fill("population=0");
  await ui.press("Start race");
  await expect(ui.alert).toContainText("population must be a whole number from");
});
