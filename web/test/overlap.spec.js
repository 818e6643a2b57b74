import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { embed } from "./support/widget.js";

/** A clique of four and a triangle share d, and g is in neither. */
const shared = "a b\na c\na d\nb c\nb d\nc d\nd e\nd f\ne f\nf g\n";

test("a node may be in two communities or in none, has a confidence, and a saved run keeps both", async ({
  page,
  site,
}) => {
  const attributes = `panel="explore" speed="max" method="clique-percolation" options='{"k":3}'`;
  const widget = await embed({ page, site }, attributes, shared);
  const saved = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), widget.press(name)]);
    return readFile(await download.path(), "utf8");
  };
  expect((await widget.finish()).cover).toEqual([
    [0, 1, 2, 3],
    [3, 4, 5],
  ]);
  await expect(page.locator("tr.community:visible td:first-of-type")).toHaveText(["4", "3"]);
  await page.locator("tr.community:visible button").last().click();
  await expect(page.getByRole("list", { name: "Members" }).locator("span")).toHaveText(["d", "e", "f"]);
  await page.getByLabel("Name", { exact: true }).fill("Triangle");
  await page.getByRole("list", { name: "Members" }).getByRole("button", { name: "d" }).click();
  await expect(page.locator(".card dd").first().getByRole("button")).toHaveText([/0/, "Triangle"]);

  await widget.press("Measure confidence");
  await expect(page.getByText(/^10 more runs, each without a tenth of the edges, left \d nodes/)).toBeVisible();
  await expect(page.locator(".card dt", { hasText: "Confidence" })).toBeVisible();
  await expectAccessible(page);
  const table = await saved("Download CSV");
  const rows = table.split("\n").map((row) => row.split(","));
  expect(rows[0].slice(-2)).toEqual(["confidence", "second_community"]);
  expect(rows.slice(4, -1).map((row) => row.slice(0, 3).join())).toEqual([
    "d,0,",
    "d,1,Triangle",
    "e,1,Triangle",
    "f,1,Triangle",
    "g,,",
  ]);

  await widget.tab("Export");
  const [run, result] = [await saved("Save the run"), await widget.result()];
  await widget.upload("other.txt", "x y\n");
  await expect.poll(async () => (await widget.result())?.nodes).toBe(2);
  await widget.upload("shared.larkspur.json", run);
  await expect.poll(widget.result).toEqual(result);
  expect(await saved("Download CSV")).toBe(table);
});
