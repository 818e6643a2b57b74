import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { terminal, triangles } from "./support/widget.js";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const finished = (page) => expect(page.getByText(/^Done in/)).toBeVisible();

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

/** The table on the page, as a record for each row. */
function shownRows(page) {
  return page.locator("table").evaluate((table) => {
    const [head, ...body] = [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent));
    return body.map((cells) => cells.map((text, i) => [head[i], text]));
  });
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

const short = "gals:generations=3";
const experiments = {
  compare: { method: [short, "louvain"], network: ["karate", "polblogs"], set: { timing: false } },
  accuracy: { method: [short, "leiden"], network: ["lfr:nodes=200,max-size=60"], values: "0.3,0.6" },
  scaling: { method: [short], network: ["planted:degrees=exact"], values: "2,5", set: { timing: false } },
  stability: { method: ["label-propagation"], network: ["dolphins"] },
  resolution: { method: ["leiden"], network: ["ring"], values: "0.5,1,2" },
  complexes: { method: [short], network: ["football"], values: "0.2,0.5" },
};

for (const [kind, { set = {}, ...lists }] of Object.entries(experiments)) {
  test(`${kind} gives the terminal's numbers`, async ({ page }) => {
    const pairs = Object.entries({ ...lists, runs: 3, seed: 4 }).flatMap(([name, all]) =>
      [all].flat().map((one) => [name, one]),
    );
    await page.goto(`lab.html#${new URLSearchParams([["v", 1], ["kind", kind], ...pairs, ...Object.entries(set)])}`);
    const flags = [
      ...pairs.map(([name, value]) => `--${name}=${value}`),
      ...Object.entries(set).map((pair) => `--set=${pair.join("=")}`),
    ];
    const printed = (format) => terminal(["experiment", kind, ...flags, "--format", format]);
    await finished(page);
    expect(String(await downloaded(page, "Download CSV"))).toBe(printed("csv"));

    const { rows, columns, charts } = JSON.parse(printed("json"));
    const numeric = columns.filter(({ places }) => places);
    const labels = numeric.map(({ label }) => label);
    const shown = (await shownRows(page)).map((cells) =>
      cells.filter(([label]) => labels.includes(label)).map(([, text]) => text.replace("± ", "")),
    );
    expect(shown).toEqual(rows.map((row) => numeric.map(({ name, places }) => row[name]?.toFixed(places) ?? "")));
    await expect(page.locator(".uplot canvas")).toHaveCount(charts.length);
    if (kind === "stability") expect(String(await downloaded(page, "Download nodes (CSV)"))).toBe(printed("nodes"));
  });
}

test("a preset takes one click, can be changed, and its link repeats it", async ({ page, context }) => {
  await page.goto("lab.html");
  await page.getByRole("radio", { name: "Stability" }).check();
  await press(page, "Quick: How far to trust a partition");
  await finished(page);
  await expect(page.getByText(/^Q is higher than on random graphs/)).toBeVisible();
  await page.getByRole("button", { name: /^Oscar/ }).click();
  await expect(page.getByText(/^Oscar has a confidence of 0\.\d\d/)).toBeVisible();
  for (const title of ["Co-assignment in the network", "Consensus and confidence"]) {
    expect(String((await downloaded(page, `Save picture: ${title}`)).subarray(1, 4))).toBe("PNG");
  }
  await expectAccessible(page);

  await page.getByLabel("Another network").selectOption("random");
  await press(page, "Use network");
  await page.locator("summary", { hasText: "Random graph" }).click();
  await page.getByLabel("Mean degree").fill("6");
  await page.getByLabel("Runs", { exact: true }).fill("5");
  await press(page, "Run experiment");
  await expect(page.getByText(/^Q is no higher than on random graphs/)).toBeVisible();
  await finished(page);
  expect(page.url()).toContain("network=random:degree=6");
  const other = await context.newPage();
  await other.goto(page.url());
  await finished(other);
  expect(await shownRows(other)).toEqual(await shownRows(page));
});

test("charts fill in as runs arrive, and cancelling keeps them", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto("lab.html#kind=accuracy&method=leiden&network=planted&values=6,8&runs=100000");
  await expect(page.getByText(/of 200,000 runs, about .* left/)).toBeVisible();
  await expect(page.locator("tbody tr")).toHaveCount(2);
  await press(page, "Cancel");
  await expect(page.getByText("Cancelled; what was done is kept.")).toBeFocused();
  const done = Number((await page.getByText(/of 200,000 runs$/).textContent()).split(" ")[0].replace(",", ""));
  const runs = (await shownRows(page)).map((cells) => Number(Object.fromEntries(cells).Runs));
  expect(runs[0] + runs[1]).toBe(done);
  await expect.poll(() => page.workers().length).toBe(1);
  expect(String((await downloaded(page, "Save picture: FVIC by z_out")).subarray(1, 4))).toBe("PNG");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test("a paper's network and its reference are asked for, and dropped in", async ({ page }) => {
  await page.goto("lab.html#preset=jia-complexes&size=paper&method=leiden&runs=2");
  await expect(page.getByRole("alert")).toContainText("gavin is not built in");
  await drop(page, {
    "cyc.tsv": "apple\tA\npear\tA\nplum\tA\nplum\tB\nkale\tB\nleek\tB\n",
    "Gavin2006.txt": triangles,
  });
  await expect(page.getByText("Known groups: 2 groups from cyc.tsv")).toBeVisible();
  await press(page, "Run experiment");
  await finished(page);
  expect((await shownRows(page)).map((cells) => Object.fromEntries(cells).F)).toEqual(["1.000", "0.500"]);
});

test("mistakes are explained and cost no results", async ({ page }) => {
  await page.goto("lab.html#v=2&kind=compare");
  const alert = page.getByRole("alert");
  await expect(alert).toContainText("This link is of version 2");
  await page.goto("lab.html#kind=resolution&method=leiden&network=karate&values=1");
  await finished(page);
  for (const [values, message] of [
    ["1, two", 'not "two"'],
    ["-1", "resolution must be a number from 0 to 1000"],
  ]) {
    await page.getByLabel("Values").fill(values);
    await press(page, "Run experiment");
    await expect(alert).toContainText(message);
    await expect(page.locator("tbody tr")).toHaveCount(1);
  }

  await page.getByLabel("Values").fill("1");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Your file…")]);
  const buffer = Buffer.from("source,target,weight\na,b,1\nb,c,2\nc,a,heavy\n");
  await chooser.setFiles({ name: "<i>mine.csv", mimeType: "text/csv", buffer });
  await expect(alert).toContainText("<i>mine.csv: line 4");
  await alert.getByRole("button", { name: /ignore/i }).click();
  await expect(page.locator("summary", { hasText: "<i>mine.csv" })).toBeVisible();
  await press(page, "Run experiment");
  await expect(page.getByRole("cell", { name: "<i>mine.csv" })).toBeVisible();
  await page.getByRole("radio", { name: "Stability" }).check();
  await expect(page.locator("summary")).toHaveText(["<i>mine.csv", "Leiden"]);
});

test("the Lab opens on an example, and a method can be given an objective", async ({ page }) => {
  await page.goto("lab.html");
  const example = page.getByRole("img", { name: /^A chart of the share of nodes/ });
  await expect(example).toBeInViewport();
  await expect(example).toHaveCSS("background-image", /^url/);
  for (const card of await page.locator(".presets li").all()) await expect(card.locator("p")).toHaveText(/\?$/);
  await expectAccessible(page);

  await page.goto("lab.html#kind=compare&method=leiden&network=karate&runs=1");
  await finished(page);
  await expect(example).toBeHidden();
  await page.locator("summary", { hasText: "Leiden" }).click();
  await page.getByLabel("Objective", { exact: true }).selectOption("flow");
  await press(page, "Run experiment");
  await expect(page.getByRole("columnheader", { name: "Code length in bits" })).toBeVisible();
});
