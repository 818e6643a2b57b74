import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { parts } from "./support/widget.js";

const tabs = ["Search", "Explain", "Race", "Explore", "Data", "Export"];

/** The boxes, of the page or the element, that scroll sideways or are cut off at the side. */
const tooWide = (page) =>
  page
    .locator("html, .larkspur, [role=tabpanel], dialog")
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML),
    );

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1280],
]) {
  test(`every panel and page meets WCAG 2.2 AA and fits, ${colorScheme} at ${width} pixels`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const check = async () => {
      await expectAccessible(page);
      expect(await tooWide(page)).toEqual([]);
    };
    await page.goto("index.html#sample=karate&speed=max&generations=5");
    const ui = parts(page);
    await ui.finish();
    await page.getByText("Seed, limits and options").click();
    await ui.upload("bad.csv", "source,target,weight\na,b,1\nb,c,2\nc,a,heavy\n");
    await expect(ui.alert).toContainText("line 4");
    for (const name of tabs) {
      await ui.tab(name);
      if (name === "Race") await ui.press("Start race");
      if (name === "Race") await expect(page.getByText("The race is over.")).toBeVisible();
      await check();
    }
    for (const name of ["Paste", "Generate", "Share"]) {
      await ui.press(name);
      await expect(page.getByRole("dialog")).toBeVisible();
      await check();
      await page.keyboard.press("Escape");
    }
    for (const address of ["lab.html", "examples/lesson.html", "embed.html#sample=karate"]) {
      await page.goto(address);
      await expect(page.getByRole("button").first()).toBeVisible();
      await check();
    }
  });
}

test("the keyboard alone runs the search, and a screen reader hears it and has the table", async ({ page }) => {
  await page.goto("index.html#sample=karate&generations=4");
  const ui = parts(page);
  await expect(ui.generation).toHaveText("0");
  const tabTo = async (role, name) => {
    const target = page.getByRole(role, { name, exact: true });
    for (let presses = 0; !(await target.evaluate((node) => node.matches(":focus"))); presses++) {
      expect(presses, `presses of Tab on the way to ${name}`).toBeLessThan(30);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("button", "Step");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status").filter({ hasText: "Paused at generation 1:" })).toBeAttached();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Space");
  const heard = "Finished at generation 4: 4 communities, modularity 0.4198.";
  await expect(page.getByRole("status").filter({ hasText: heard })).toBeAttached();
  await tabTo("slider", "Timeline");
  await page.keyboard.press("ArrowLeft");
  await expect(ui.generation).toHaveText("3");
  await tabTo("tab", "Search");
  for (const _ of tabs.slice(1, 4)) await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("table", { name: "Communities" }).getByRole("rowheader")).toHaveCount(4);
});

test("awkward names stay text in every panel, label, snippet and export", async ({ page }) => {
  const markup = "<img src=x onerror=window.broken=1>";
  const names = [markup, "=1+1", "__proto__", "constructor", "</script>", '"&amp;'];
  const links = ["01", "02", "12", "23", "34", "35", "45"].map(([a, b]) => ({ source: names[a], target: names[b] }));
  const nodes = names.map((id, i) => ({ id, [markup]: names[i % 2], ["__proto__"]: id }));
  await page.goto("index.html#sample=karate&method=gals&generations=3&speed=max");
  const ui = parts(page);
  await expect(ui.generation).toHaveText("0");
  const result = await ui.finish(() => ui.upload(`${markup}.json`, JSON.stringify({ nodes, links })));
  expect(result.names.toSorted()).toEqual(names.toSorted());
  for (const name of names.slice(1, 3))
    await expect(page.locator(".stage-label", { hasText: name }).first()).toBeVisible();

  await ui.tab("Explain");
  for (let phase = 0; phase < 8; phase++) await page.getByRole("button", { name: /^Next/ }).click();
  await ui.tab("Explore");
  await page.getByRole("searchbox").fill("<img");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("tabpanel", { name: "Explore" })).toContainText(markup);
  await ui.tab("Data");
  await ui.press("Share");
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveCount(3);
  for (const field of await page.getByRole("dialog").getByRole("textbox").all()) {
    expect(await field.inputValue()).not.toContain("<img");
  }
  await page.keyboard.press("Escape");

  await ui.tab("Export");
  const exported = async (label) => {
    const [download] = await Promise.all([page.waitForEvent("download"), ui.press(label)]);
    return readFileSync(await download.path(), "utf8");
  };
  for (const label of ["Membership", "Communities"]) expect(await exported(label)).not.toMatch(/(^|,)"?=/m);
  for (const label of ["SVG", "GEXF", "GraphML"]) {
    const parse = (text) =>
      new DOMParser().parseFromString(text, "text/xml").querySelector("img, parsererror")?.tagName;
    const text = await exported(label);
    expect([text.includes("__proto__"), await page.evaluate(parse, text)]).toEqual([true, undefined]);
  }
  await expect(ui.element.locator("img")).toHaveCount(0);
  expect(await page.evaluate(() => [window.broken, Object.keys(Object.prototype)])).toEqual([undefined, []]);
});
