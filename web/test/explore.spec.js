import { readFile } from "node:fs/promises";
import { expect, expectAccessible, test } from "./support/fixtures.js";

const MARKUP = "<img src=x onerror=alert(1)>";

/** A clique of four and a triangle with one edge between them. Zoë is known to be on the triangle's side. */
const awkward = JSON.stringify({
  nodes: [
    { id: MARKUP, side: "__proto__", "<b>": "<i>note</i>" },
    { id: "=1+1", side: "__proto__" },
    { id: "__proto__", side: "__proto__" },
    ...["Zoë", "a", "b", "c"].map((id) => ({ id, side: "<u>" })),
  ],
  links: [
    [MARKUP, "=1+1"],
    [MARKUP, "__proto__"],
    [MARKUP, "Zoë"],
    ["=1+1", "__proto__"],
    ["=1+1", "Zoë"],
    ["__proto__", "Zoë"],
    ["Zoë", "a"],
    ["a", "b", 2],
    ["a", "c"],
    ["b", "c"],
  ].map(([source, target, weight = 1]) => ({ source, target, weight })),
});

const element = (page) => page.locator("larkspur-graph");
const result = (page) => element(page).evaluate((graph) => graph.result);
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const rows = (page) => page.locator("tr.community:visible");
const listed = (page, name) => page.getByRole("list", { name }).locator("span");
const finished = (page) => expect(page.getByText(/^Finished at/)).toBeAttached();
const score = (page, name) => page.locator(`.scores dt:text-is("${name}") + dd`);

async function open(page, site, attributes, file = awkward) {
  site.files.set("network.txt", file);
  site.files.set(
    "explore.html",
    `<!doctype html><html lang="en"><title>Explore</title><link rel="icon" href="data:,">
    <script type="module" src="larkspur.js"></script>
    <larkspur-graph panel="explore" speed="max" ${attributes}></larkspur-graph>`,
  );
  await page.goto("explore.html");
  await expect(rows(page).first()).toBeVisible();
}

async function openAwkward(page, site, more = "") {
  await open(page, site, `src="network.txt" method="greedy" autoplay ${more}`);
  await finished(page);
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFile(await download.path(), "utf8");
}

async function chooseGroups(page, text) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "From a file…")]);
  await chooser.setFiles({ name: "groups.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
}

test("communities are listed with their figures, and a name reaches table and legend", async ({ page, site }) => {
  await openAwkward(page, site);
  // One edge leaves each, and the triangle's degrees add up to 9.
  await expect(rows(page).locator("td")).toHaveText(["4", "1.000", "0.111", "3", "1.000", "0.111"]);
  await expect(rows(page).locator("small")).toHaveText([`${MARKUP} · =1+1 · Zoë · __proto__`, "a · b · c"]);

  await page.getByRole("button", { name: "Community 0" }).press("Enter");
  await expect(listed(page, "Members")).toHaveText([MARKUP, "=1+1", "Zoë", "__proto__"]);
  await expect(page.getByText("6 edges inside, 1 edge out.")).toBeVisible();
  await page.getByRole("textbox", { name: "Name" }).pressSequentially("=<b>left wing");
  await expect(rows(page).getByRole("button")).toHaveText(["=<b>left wing", "Community 1"]);
  await expectAccessible(page);

  expect(await downloaded(page, "Download CSV")).toContain("__proto__,0,'=<b>left wing\n");
  await page.getByRole("tab", { name: "Export" }).click();
  expect(await downloaded(page, /SVG/)).toMatch(/=&(lt|#60);b(>|&gt;|&#62;)left wing/);
  await page.getByRole("tab", { name: "Explore" }).click();
  await press(page, "Show all");
  await expect(page.getByRole("list", { name: "Members" })).toHaveCount(0);
});

test("a name and the focus follow their community as it is numbered anew", async ({ page, site }) => {
  await open(page, site, 'src="network.txt" method="greedy"');
  await press(page, "Community 6");
  await expect(listed(page, "Members")).toHaveText(["c"]);
  await expect(page.getByRole("button", { name: "Search inside" })).toBeDisabled();
  await page.getByRole("textbox", { name: "Name" }).fill("__proto__");
  await element(page).evaluate((graph) => graph.play());
  await expect(rows(page).getByRole("button")).toHaveText(["Community 0", "__proto__"]);
  await expect(listed(page, "Members")).toHaveText(["a", "b", "c"]);
  await expect(page.getByRole("textbox", { name: "Name" })).toBeFocused();
});

test("a community is searched on its own, and the way back loses nothing", async ({ page, site }) => {
  await openAwkward(page, site, 'truth="side"');
  const whole = await result(page);
  await press(page, "Community 1");
  await page.getByRole("textbox", { name: "Name" }).fill("Trio");
  await press(page, "Search inside");
  await expect.poll(() => result(page)).toMatchObject({ names: ["a", "b", "c"], method: "greedy", scores: { nmi: 1 } });
  await press(page, "Back to network.txt");
  await expect(rows(page).getByRole("button")).toHaveText(["Community 0", "Trio"]);
  await expect.poll(() => result(page)).toMatchObject({ membership: whole.membership, scores: { fvic: 6 / 7 } });
});

test("ten thousand communities are paged, sorted and reached through a node", async ({ page, site }) => {
  const pairs = Array.from({ length: 10_000 }, (_, i) => `u${i} v${i}\n`).join("");
  await open(page, site, 'src="network.txt" method="label-propagation" autoplay', `${pairs}u7 w\n`);
  await expect(page.getByText("1–10 of 10,000")).toBeVisible();
  await expect(rows(page).first().locator("td")).toHaveText(["3", "0.667", "0.000"]);
  await press(page, "Next");
  await expect(rows(page).first()).toContainText("Community 10");
  await press(page, "Density");
  await expect(rows(page).first()).toContainText("Community 1");
  await press(page, "Size");

  await page.getByRole("searchbox").fill("v9999");
  await page.keyboard.press("Enter");
  await press(page, "Community 9999");
  await expect(page.getByText("9,991–10,000 of 10,000")).toBeVisible();
  await expect(listed(page, "Members")).toHaveText(["u9999", "v9999"]);
});

test("a node is found whatever its case and accents, with its neighbours and attributes", async ({ page, site }) => {
  await openAwkward(page, site);
  const [search, name] = [page.getByRole("searchbox"), page.locator(".card h3")];
  await search.fill("(");
  await expect(listed(page, "Matches")).toHaveText([MARKUP]);
  await page.getByRole("list", { name: "Matches" }).getByRole("button").click();
  await expect(name).toBeFocused();
  await expect(page.locator(".card dt")).toContainText(["Community", "<b>", "Neighbours"]);
  await expect(page.locator(".card dd")).toContainText(["Community 0", "<i>note</i>", "3"]);

  await search.fill("nobody");
  await expect(page.getByText("0 nodes match.")).toBeVisible();
  await search.fill("ZOE");
  await search.press("Enter");
  await expect(name).toHaveText("Zoë");
  await page.getByRole("list", { name: "Neighbours" }).getByRole("button", { name: "a", exact: true }).click();
  await expect(page.getByRole("list", { name: "Neighbours" }).getByRole("button")).toHaveText(["b2", "Zoë1", "c1"]);
  await expectAccessible(page);
  await press(page, "Close the node");
  await expect(search).toBeFocused();
  await expect(name).toBeHidden();
});

test("a sample brings its known groups, and the scores follow the search", async ({ page, site }) => {
  await open(page, site, 'sample="karate" method="gals" generations="30"');
  await expect(score(page, "Purity")).not.toHaveText("1.000");
  await press(page, "Play");
  await expect(page.locator(".scores .number")).toHaveText(["0.687", "0.671", "0.541", "0.629", "0.676", "1.000"]);
  await page.getByLabel("Mark the misplaced").check();
  await expect(listed(page, "Misplaced nodes")).toHaveCount(11);
  await page.getByLabel("Known groups from").selectOption("None");
  await expect(page.locator(".scores")).toBeHidden();
  expect((await result(page)).scores).toBeUndefined();
});

test("known groups come from an attribute or a file, and a bad file loses nothing", async ({ page, site }) => {
  await openAwkward(page, site);
  await page.getByLabel("Known groups from").selectOption("Attribute “side”");
  await expect(score(page, "FVIC")).toHaveText("0.857");
  await page.getByLabel("Mark the misplaced").check();
  await expect(listed(page, "Misplaced nodes")).toHaveText(["Zoë"]);
  await page.getByLabel("Colour by known group").check();
  await expect(page.getByText("Each colour is a known group.")).toBeVisible();
  const key = page.getByRole("list", { name: "Colours of the groups" }).getByRole("listitem");
  await expect(key).toHaveText(["<u>", "__proto__"]);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);

  await chooseGroups(page, "x,1\ny,2\n");
  await expect(page.getByRole("alert")).toContainText("groups.csv: no node of the known groups is in the network");
  await expect(score(page, "FVIC")).toHaveText("0.857");
  await chooseGroups(page, "a,one\nb,one\nc,one\nZoë,two\nstranger,two\n");
  await expect(score(page, "NMI")).toHaveText("1.000");
  await expect(page.getByText(/3 nodes of the network are in no known group.*"stranger"/)).toBeVisible();
  await expect(key).toHaveText(["one", "two", "No known group"]);
  await chooseGroups(page, "a,one\nb,one\nc,one\na,two\nb,two\n");
  await expect(page.locator(".scores dt")).toHaveText(["Overlapping NMI", "Precision", "Recall", "F"]);
  await expect(page.getByLabel("Mark the misplaced")).toBeHidden();
});

test("the truth attribute names a file, an attribute or none", async ({ page, site }) => {
  site.files.set("truth.tsv", "a\tone\nb\tone\nZoë\ttwo\n");
  await openAwkward(page, site, 'truth="truth.tsv"');
  const setTruth = (truth) => element(page).evaluate((graph, value) => graph.setAttribute("truth", value), truth);
  await expect(score(page, "FVIC")).toHaveText("1.000");
  await setTruth("side");
  await expect(score(page, "FVIC")).toHaveText("0.857");
  await setTruth("belt");
  await expect(page.getByRole("alert")).toContainText('truth: the nodes have no attribute "belt"');
  await setTruth("none");
  await expect(page.locator(".scores")).toBeHidden();
});

test("the generator refuses what cannot be made, and searches what can", async ({ page, site }) => {
  await openAwkward(page, site);
  await press(page, "Generate");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("z_out").fill("17");
  await press(page, "Generate and search");
  await expect(dialog.getByRole("alert")).toContainText("17");
  await dialog.getByLabel("Model").selectOption("Ring of cliques");
  await dialog.getByLabel("Cliques").fill("1");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("cliques must be a whole number from 2 to");
  await expectAccessible(page);
  expect((await result(page)).nodes).toBe(7);

  await dialog.getByLabel("Cliques").fill("6");
  await page.keyboard.press("Enter");
  await expect.poll(() => result(page)).toMatchObject({ nodes: 30, edges: 66, communities: 6, scores: { nmi: 1 } });
  await press(page, "Generate");
  await expect(dialog.getByLabel("Cliques")).toHaveValue("6");
});

test.describe("with WebGL", () => {
  test.use({ webgl: true });

  test("the canvas and the panels share one selection and one focus", async ({ page, site }) => {
    await openAwkward(page, site);
    await expect(page.locator("[data-settled]")).toBeVisible();
    // A short name is written on its node.
    const label = page.locator(".stage-label").getByText("b", { exact: true });
    const { x, y, width, height } = await label.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await expect(page.locator(".card h3")).toHaveText("b");

    await page.locator(".card").getByRole("button", { name: "Community 1" }).click();
    await page.getByRole("textbox", { name: "Name" }).fill(MARKUP);
    await page.getByRole("list", { name: "Members" }).getByRole("button", { name: "c" }).hover();
    await expect(page.locator(".stage-tip")).toHaveText(`c${MARKUP}`);
    await expect(page.locator(".stage-label").getByText("__proto__")).toHaveCount(0);
  });
});
