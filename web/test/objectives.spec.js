// Objectives, the verdict, scales and comparing, in the page and the element.

import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { circulant, embed, parts, terminal } from "./support/widget.js";

const example = (name) => readFileSync(new URL(`../pages/examples/${name}`, import.meta.url), "utf8");
const [random, ring] = [example("random.csv"), example("ring.csv")];
const inTerminal = (text, ...flags) => JSON.parse(terminal(["detect", "-", ...flags], text));
const objective = (page) => page.getByRole("combobox", { name: "Objective" });
const separation = (page) => page.getByRole("switch", { name: /apart/ });

/** Opens the hosted page, where nobody has chosen anything, and returns the result of a file. */
async function searchFile(page, text) {
  await page.goto("index.html#sample=karate&speed=max");
  await expect(page.locator(".verdict")).toContainText("More structure than shuffled copies");
  return parts(page).finish(() => parts(page).upload("mine.csv", text));
}

test("a random graph is called chance, and drawn as noise", async ({ page }) => {
  expect(await searchFile(page, random)).toEqual(inTerminal(random, "--objective", "auto"));
  await expect(objective(page)).toHaveValue("auto");
  await expect(page.locator(".verdict")).toContainText(/No more structure than chance: .* Q = 0\.4\d too/);
  await expect(separation(page)).not.toBeChecked();
  await page.getByRole("button", { name: "Show the copies" }).press("Enter");
  await expect(page.getByRole("dialog")).toContainText(/19 copies: Q = 0\.\d{3}, /);
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  // The default gives way to a method that somebody chooses, and the network is not tested again.
  const chosen = await parts(page).finish(() => page.getByLabel("Method", { exact: true }).selectOption("louvain"));
  expect(chosen).toEqual(inTerminal(random, "--method", "louvain"));
  await expect(page.locator(".verdict")).toContainText("No more structure than chance");
});

test("the slider moves between scales without a search, and they outlast a reload", async ({ page }) => {
  const ui = parts(page);
  const result = await searchFile(page, ring);
  const at = result.scales.findIndex(({ chosen }) => chosen);
  expect([result.communities, result.chance.significant]).toEqual([30, true]);
  await expect(page.getByRole("img", { name: /^The saving in bits/ }).locator("canvas")).toBeVisible();
  await expect(page.getByRole("img", { name: /^The communities of each scale/ })).toBeVisible();
  await expectAccessible(page);

  const coarser = result.scales[at - 1];
  const slide = async () => {
    await page.getByRole("slider", { name: "Scale" }).press("ArrowLeft");
    await expect(page.locator("output[name=communities]")).toHaveText(String(coarser.communities));
    await expect(ui.modularity).toHaveText(coarser.modularity.toFixed(4));
    expect(await ui.result()).toEqual(result);
  };
  await slide();
  const download = page.waitForEvent("download");
  await ui.press("Download CSV");
  const [heads, ...rows] = readFileSync(await (await download).path(), "utf8")
    .trim()
    .split(/\r?\n/);
  expect(heads.split(",").filter((head) => head.startsWith("scale"))).toHaveLength(result.scales.length);
  expect(rows.map((row) => Number(row.split(",")[1]))).toEqual(coarser.membership);

  await expect(async () => {
    await page.reload();
    await expect.poll(ui.result, { timeout: 15_000 }).toEqual(result);
  }).toPass();
  await slide();
});

test("the objective names the figures, and a method that lacks it offers a way out", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" objective="flow" speed="max"');
  const { method, score } = await ui.finish();
  expect(method).toBe("memetic");
  await expect(page.getByRole("status", { name: "Code length (bits)" })).toHaveText(score.toFixed(4));
  await expect(page.getByRole("heading", { name: "Code length (bits) of the population" })).toBeVisible();
  await expect(page.locator(".verdict")).toBeHidden();
  const guide = await page.request.get(await page.getByRole("link", { name: "Which objective?" }).getAttribute("href"));
  expect(await guide.text()).toContain("<h1>Which objective?</h1>");

  await ui.tab("Race");
  await page.getByLabel("Settings of B").fill("generations=1");
  await ui.press("Start race");
  await expect(page.getByText("The race is over.")).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "L", exact: true })).toBeVisible();
  await expect(page.getByRole("img", { name: /^The communities of A and of B/ })).toBeVisible();
  await ui.tab("Search");

  await page.getByLabel("Method", { exact: true }).selectOption("gals");
  await expect(ui.alert).toContainText("gals cannot optimise the objective flow; choose the method memetic");
  await ui.press("Use memetic");
  await objective(page).selectOption("cpm");
  await page.getByLabel("Density").fill("0,125");
  await page.keyboard.press("Enter");
  await expect.poll(ui.result).toMatchObject({ method: "memetic", objective: "cpm", density: 0.125 });
  await expectAccessible(page);
});

test("an element keeps modularity for a file, and compares it with a dropped partition", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'speed="max" panel="explore" chance');
  const result = await ui.finish(() => ui.upload("mine.txt", circulant(40)));
  expect(result).toEqual(inTerminal(circulant(40), "--chance"));
  const lines = result.names.map((name, i) => `${name},<img src=x>${result.membership[i] ^ (name === "n7")}\n`);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "<b>before.csv"));
      return transfer;
    },
    `node,community\n${lines.join("")}`,
  );
  await page.getByText("Drop another partition here").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText(/^Against <b>before.csv: AMI 0\.9\d+, and 1 node moved/)).toBeVisible();
  await expect(page.getByRole("list", { name: "Nodes that moved" })).toHaveText("n7");
  await expect(page.getByRole("img", { name: /^The result beside/ })).toContainText("<img src=x>0");
  expect(await ui.result()).toEqual(result);
  await expectAccessible(page);
});

test("a worker that dies under auto or in the test loses nothing, and the test can be stopped", async ({
  page,
  site,
}) => {
  // Each of these operations is fatal once; a test that is held never answers.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Object.assign(globalThis, { fatal: new Set(["advance", "chance"]), held: false });
    Worker.prototype.postMessage = function (message, ...rest) {
      const death = new MessageEvent("message", { data: { fatal: "it ran out of memory" } });
      if (fatal.delete(message.operation)) this.dispatchEvent(death);
      else if (!held || message.operation !== "chance") postMessage.call(this, message, ...rest);
    };
  });
  const ui = await embed({ page, site }, 'objective="auto" speed="max" autoplay', ring);
  const verdict = page.locator(".verdict");
  await expect(ui.alert).toContainText("The graph and the best result so far are kept.");
  await expect(verdict).toContainText("The test against chance failed. The search engine stopped");
  await page.evaluate(() => Object.assign(globalThis, { held: true }));
  await ui.press("Test it");
  await ui.press("Stop the test");
  await expect(verdict).toContainText("Not tested against chance.");
  await page.evaluate(() => Object.assign(globalThis, { held: false }));
  await ui.press("Test it");
  expect(await ui.finish(() => ui.press("Continue"))).toEqual(inTerminal(ring, "--objective", "auto"));
});

test("direction and signs reach links and storage, and a paper's method says what it makes of them", async ({
  page,
}) => {
  const ui = parts(page);
  const text = `from,to,weight\n${circulant(20).replace(/(\w+) (\w+)/g, (_, a, b, at) => `${a},${b},${at % 5 ? 2 : -1}`)}`;
  await page.goto("index.html#sample=karate&method=leiden&speed=max");
  await expect(ui.generation).toHaveText("0");
  await ui.finish(() => ui.upload("trust.csv", text));
  await ui.tab("Data");
  const result = await ui.finish(() => page.locator("select[name=direction]").selectOption("keep"));
  expect(result).toEqual(inTerminal(text, "--method", "leiden", "--direction", "keep"));
  await ui.press("Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await expect(async () => {
    await page.reload();
    await expect.poll(ui.result, { timeout: 15_000 }).toEqual(result);
  }).toPass();
  expect(await ui.finish()).toEqual(result);
  await page.goto("about:blank");
  await page.goto(link);
  await expect.poll(ui.result).toEqual(result);

  await page.getByLabel("Method", { exact: true }).selectOption("louvain");
  await expect(ui.alert).toContainText("louvain cannot use negative weights");
  const dropped = await ui.finish(() => ui.press("Drop the negative weights"));
  expect(dropped).toEqual(inTerminal(text, "--method", "louvain", "--direction", "keep", "--negative", "drop"));
  await expect(page.getByText("louvain reads this network as undirected")).toBeVisible();
});
