import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { embed, terminal, triangles } from "./support/widget.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const calls = [
  "Calls in May;;;",
  "Anrufer;Ziel;Minuten;SMS",
  `=1+1;Zoë;2,5;1`,
  `=1+1;${MARKUP};1;1`,
  `Zoë;${MARKUP};3;1`,
  "Zoë;kale;0,5;1",
  "kale;leek;2;1",
  "leek;chard;4;1",
  "chard;kale;1,5;1",
].join("\r\n");

/** Opens an element with every control, and searches a file in it. */
async function search(fixtures, name, content) {
  const ui = await embed(fixtures, 'controls="all" method="gals" generations="3" speed="max"');
  const result = await ui.finish(() => ui.upload(name, content));
  const field = (label) => ui.element.getByRole("tabpanel").getByRole("combobox", { name: label });
  return { ...ui, first: result, field, panel: ui.element.getByRole("tabpanel") };
}

async function downloaded(page, ui, label) {
  const [download] = await Promise.all([page.waitForEvent("download"), ui.press(label)]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test("the page says what it read, and reads it again as the user chooses", async ({ page, site }) => {
  const ui = await search({ page, site }, "calls.csv", calls);
  const banner = 'Read calls.csv: 6 nodes, 7 edges from column "Anrufer" to column "Ziel", no weights.';
  await expect(ui.element.getByText(banner)).toBeVisible();
  // Two columns could hold the weights, so the preview opens by itself.
  await expect(ui.panel.getByRole("list", { name: "Notes" })).toContainText('"Minuten" are not used as weights');
  await expect(ui.panel.getByRole("group", { name: "First rows" })).toContainText(MARKUP);
  await expect(ui.field("Separator").locator(":checked")).toHaveText("auto: semicolon");
  await expectAccessible(page);

  const weighted = await ui.finish(async () => {
    await ui.press("Minuten");
    await ui.press("Weight");
  });
  expect(weighted.modularity).toBeCloseTo(0.463139, 6);
  await expect(ui.panel.getByRole("columnheader", { name: "Minuten" })).toContainText("weight");
  await expect(ui.panel.getByRole("button", { name: "Minuten weight" })).toBeFocused();

  await ui.press("Ziel target");
  await expectAccessible(page);
  await ui.finish(() => ui.press("Source"));
  await expect(ui.element.getByText(/^Read .* from column "Ziel" to column "Anrufer", weights/)).toBeVisible();

  const plain = await ui.finish(() => ui.field("Weight").selectOption("none"));
  expect(plain.modularity).toBeCloseTo(0.357143, 6);
  await expect(ui.field("Weight")).toBeFocused();
});

test("the banner offers direction and two modes, and the slider counts the edges left", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'controls="all" method="leiden" generations="1" speed="max"');
  await ui.finish(() => ui.upload("follows.txt", "ann -> bob\nbob -> ann\nbob -> cat\n"));
  await expect(ui.element.getByRole("tab", { name: "Data" })).toHaveAttribute("aria-selected", "false");
  expect((await ui.finish(() => ui.press("Keep direction"))).edges).toBe(3);

  await ui.finish(() => ui.upload("visits.csv", "ann,gym\nbob,gym\nbob,pub\n"));
  expect((await ui.finish(() => ui.press("Search as two-mode"))).modes).toEqual([0, 0, 1, 1]);

  await ui.finish(() => ui.upload("r.csv", ",a,b,c\na,1,0.5,-0.25\nb,0.5,1,0.1\nc,-0.25,0.1,1\n"));
  await ui.press("Set a threshold");
  await expect(ui.element.getByText("3 of 3 edges left")).toBeVisible();
  const slider = ui.element.getByRole("slider", { name: "Threshold" });
  expect((await ui.finish(() => slider.press("ArrowRight"))).edges).toBe(2);
  await expect(ui.element.getByText("2 of 3 edges left")).toBeVisible();
  await expect(slider).toBeFocused();
  await expectAccessible(page);
});

test("a sample takes a threshold too, and gives it up again", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'controls="all" sample="correlations" generations="1" speed="max"');
  const { edges } = await ui.finish();
  await ui.tab("Data");
  const slider = ui.element.getByRole("slider", { name: "Threshold" });
  expect((await ui.finish(() => slider.fill("9"))).edges).toBeLessThan(edges);
  await expect(ui.element.getByText(/^Dropped .* below the threshold/)).toBeVisible();
  expect((await ui.finish(() => slider.fill("0"))).edges).toBe(edges);
});

test("a refused file leaves the graph, and one click mends it", async ({ page, site }) => {
  const ui = await search({ page, site }, "fruit.txt", triangles);
  await ui.upload("bad.csv", "from,to,weight\na,b,1\nb,c,n/a\n");
  await expect(ui.alert).toContainText('line 3: weight "n/a" is not a number');
  expect(await ui.result()).toEqual(ui.first);
  await ui.tab("Data");
  await expect(ui.panel.getByRole("group", { name: "First rows" })).toContainText("n/a");
  expect((await ui.finish(() => ui.press("Ignore weights"))).names).toEqual(["a", "b", "c"]);
  await expect(ui.alert).toBeEmpty();
});

test("a code page of East Asia is decoded by the browser", async ({ page, site }) => {
  const tokyoOsakaKyoto = Buffer.from("938c8b9e2c91e58de30a91e58de32c8b9e93730a", "hex");
  const ui = await search({ page, site }, "cities.csv", tokyoOsakaKyoto);
  expect(ui.first.names).toEqual(["京都", "大阪", "東京"]);
});

test("the reader of workbooks is fetched only when one arrives", async ({ page, site }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("workbook") && fetched.push(request.url()));
  const ui = await search({ page, site }, "fruit.txt", triangles);
  expect(fetched).toEqual([]);
  const book = await readFile(new URL("fixtures/friends.xlsx", import.meta.url));
  expect((await ui.finish(() => ui.upload("friends.xlsx", book))).names).toEqual(["Lee, Ann", "bob", "cat"]);
  expect(fetched).not.toEqual([]);
  await ui.tab("Data");
  await expect(ui.field("Sheet").locator(":checked")).toHaveText("auto: Who knows whom");
  await expect(ui.panel.getByRole("group", { name: "First nodes" })).toContainText("chess");
});

// Apart from the next test, since Chromium drops a page's eleventh download within a second.
test("the network's downloads read back", async ({ page, site }) => {
  const ui = await search({ page, site }, "calls.csv", calls);
  await ui.tab("Export");
  const text = async (label) => String((await downloaded(page, ui, label)).bytes);
  for (const label of ["GEXF", "GraphML", "GML", "Network (.net)"]) {
    expect(JSON.parse(terminal(["info", "-"], await text(label)))).toMatchObject({ nodes: 6, edges: 7 });
  }
});

test("every download holds the result, and the saved run brings it all back", async ({ page, site }) => {
  const ui = await search({ page, site }, "calls.csv", calls);
  await ui.tab("Data");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ui.press("Add a table of attributes")]);
  await chooser.setFiles({ name: "people.csv", mimeType: "text/csv", buffer: Buffer.from("age,name\n31,Zoë\n8,eve") });
  await expect(ui.panel.getByText('Added "age" to 1 of 6 nodes.')).toBeVisible();
  expect(await ui.result()).toEqual(ui.first);

  await ui.tab("Export");
  await expectAccessible(page);
  const text = async (label) => String((await downloaded(page, ui, label)).bytes);
  const rows = ui.first.names.map((name, i) => `${name.replace(/^=/, "'=")},${ui.first.membership[i]}\n`);
  expect(await text("Membership")).toBe(`\ufeffnode,community\n${rows.join("")}`);
  expect(await text("Communities")).toMatch(/share_of_q\n0,,3,3,1,1,0\.142857\d+,0\.178571\d+\n1,/);
  expect(await text("History")).toMatch(/^generation,best,mean,worst,diversity\n0,.*\n1,.*\n2,.*\n3,0\.357142.*\n$/);
  expect((await text("Partition (.clu)")).match(/\d/g).map(Number)).toEqual([
    6,
    ...ui.first.membership.map((c) => c + 1),
  ]);
  expect((await downloaded(page, ui, "PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");
  expect(await text("SVG")).toMatch(/<svg.*&(lt|#60);img/s);
  const { nodes } = JSON.parse(await text("JSON"));
  expect(nodes.map(({ community }) => community)).toEqual(ui.first.membership);
  expect(new Set(nodes.map(({ color }) => color)).size).toBe(2);
  const zoe = { age: 31, color: expect.stringMatching(/^#\w{6}$/), x: expect.any(Number), y: expect.any(Number) };
  expect(nodes.find(({ id }) => id === "Zoë")).toMatchObject(zoe);

  const run = await downloaded(page, ui, "Save the run");
  expect(run.name).toBe("calls.larkspur.json");
  const fresh = await embed({ page, site }, 'controls="all"');
  await fresh.upload(run.name, run.bytes);
  await expect.poll(fresh.result).toEqual(ui.first);
  await fresh.tab("Data");
  await expect(fresh.element.getByRole("group", { name: "First nodes" })).toContainText("31");
});

test("tables and downloads fit a directed, two-mode and signed network", async ({ page, site }) => {
  const saved = await readFile(new URL("../../internal/promise/testdata/run-v2.larkspur.json", import.meta.url));
  const ui = await embed({ page, site }, 'controls="all"');
  await ui.upload("drinks.larkspur.json", saved);
  await expect.poll(async () => (await ui.result())?.modes).toEqual([0, 0, 0, 1, 1]);
  await ui.tab("Explore");
  const table = ui.element.getByRole("table", { name: "Communities" });
  await expect(table.getByRole("columnheader").last()).toHaveText("Negative");
  await table.getByRole("button", { name: "Community 0" }).click();
  await expect(table).toContainText(
    "2 members of the first mode, 1 of the second. 3 edges inside, 0 leading in, 1 leading out.",
  );
  await ui.tab("Export");
  const text = async (label) => String((await downloaded(page, ui, label)).bytes);
  expect(await text("GML")).toMatch(/directed 1.*bipartite 1.*source 1 target 4 weight -1 since 2004/s);
  const { version, directed, modes, edges, edgeAttributes } = JSON.parse(saved);
  expect(JSON.parse(await text("Save the run"))).toMatchObject({ version, directed, modes, edges, edgeAttributes });
});
