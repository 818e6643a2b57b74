// Constraints, pins and a start, in the page and the element.

import { expect, expectAccessible, test } from "./support/fixtures.js";
import { embed, parts, terminal, triangles } from "./support/widget.js";

test("a constraint selects memetic, and a method that cannot honour it refuses", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" communities="2" speed="max"');
  const result = await ui.finish();
  expect([result.method, result.communities, result.modularity.toFixed(6)]).toEqual(["memetic", 2, "0.371795"]);
  await page.getByLabel("Method", { exact: true }).selectOption("gals");
  await expect(ui.alert).toContainText("gals cannot honour communities");
  await ui.press("Use memetic");
  await expect(ui.generation).toHaveText(/\d/);
  await ui.element.evaluate((node) => node.setAttribute("min-size", "18"));
  await expect(ui.alert).toContainText("34 nodes make at most 1");
});

test("a node is pinned from its details, at a cost, and a link repeats that", async ({ page, context }) => {
  await page.goto("index.html#sample=karate&method=memetic&generations=20&speed=max&panel=explore");
  const ui = parts(page);
  const free = await ui.finish();
  const together = ({ names, membership }, a, b) => membership[names.indexOf(a)] === membership[names.indexOf(b)];
  await page.getByRole("searchbox", { name: "Find a node" }).fill("12");
  await page.keyboard.press("Enter");
  const target = String(free.membership[free.names.indexOf("34")]);
  await page.getByRole("combobox", { name: "Community to pin this node to" }).selectOption(target);
  const pinned = await ui.finish(() => page.getByRole("button", { name: "Pin", exact: true }).press("Enter"));
  expect([together(free, "12", "34"), together(pinned, "12", "34")]).toEqual([false, true]);
  const cost = (free.modularity - pinned.modularity).toFixed(4);
  await expect(page.getByText(`The pins cost ${cost}:`).last()).toBeVisible();
  await expectAccessible(page);

  await ui.press("Share");
  const other = await context.newPage();
  await other.goto(await page.getByRole("textbox", { name: "Link", exact: true }).inputValue());
  await expect.poll(() => parts(other).result()).toMatchObject({ generations: 20, membership: pinned.membership });
  await other.getByRole("tab", { name: "Search" }).click();
  await other.getByText("Seed, limits and options").click();
  const freed = await parts(other).finish(() => other.getByRole("button", { name: "Unpin all" }).click());
  expect(freed.membership).toEqual(free.membership);
});

test("colours and names follow a start, while numbers go by size", async ({ page, site }) => {
  const march = "node,group\napple,<b>Fruit\npear,<b>Fruit\nplum,<b>Fruit\nkale,<b>Fruit\nleek,Greens\nchard,Greens\n";
  site.files.set("march.csv", march);
  const colours = async (attributes, text) => {
    const ui = await embed({ page, site }, `start="march.csv" speed="max" panel="explore" ${attributes}`, text);
    await expect(ui.generation).toHaveText("0");
    const result = attributes.includes('"0"') ? await ui.result() : await ui.finish();
    const rows = ui.element.getByRole("row");
    const colourOf = async (name) =>
      rows.filter({ hasText: name }).locator(".swatch[style*=color]").getAttribute("style");
    return { labels: result.labels, fruit: await colourOf("<b>Fruit"), greens: await colourOf("Greens") };
  };
  const before = await colours('generations="0"', triangles);
  const after = await colours('generations="5"', `${triangles}leek cress\nchard cress\n`);
  expect(before.labels).toEqual(["<b>Fruit", "Greens"]);
  expect(after).toEqual({ ...before, labels: ["Greens", "<b>Fruit"] });
});

test("Search on continues a saved run, and the next network starts afresh", async ({ page }) => {
  const saved = terminal(["detect", "-", "--method=greedy", "--generations=1", "--format=run"], triangles);
  const before = JSON.parse(saved).result;
  await page.goto("index.html#sample=karate&speed=max");
  const ui = parts(page);
  await expect(ui.generation).toHaveText("0");
  await ui.upload("run.larkspur.json", saved);
  await expect(ui.modularity).toHaveText(before.modularity.toFixed(4));
  const after = await ui.finish(() => ui.press("Search on"));
  expect([after.method, after.labels.includes("1")]).toEqual(["memetic", true]);
  expect(after.modularity).toBeGreaterThan(before.modularity);
  const next = await ui.finish(() => ui.upload("next.txt", triangles.replaceAll("apple", "fig")));
  expect([next.communities, next.labels]).toEqual([2, undefined]);
});
