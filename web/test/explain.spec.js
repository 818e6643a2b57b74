import { readFileSync } from "node:fs";
import { EngineWorker } from "../src/runtime/engine-worker.js";
import { readNetwork } from "../src/runtime/read.js";
import { Run } from "../src/runtime/run.js";
import { expect, expectAccessible, test } from "./support/fixtures.js";
import { circulant, embed } from "./support/widget.js";

/** The engine in Node: a run of the same settings, to hold the page against. */
async function engine(sample, settings) {
  const worker = new EngineWorker();
  const file = readFileSync(new URL(`../../graph/sample/small/${sample}.json.gz`, import.meta.url));
  const { network } = await readNetwork(worker, new Uint8Array(file));
  const run = new Run(worker, network, { ...settings, threads: 1 });
  await run.start();
  workers.push(worker);
  return { network, run, worker };
}
const workers = [];
test.afterEach(() => {
  for (const worker of workers.splice(0)) worker.terminate();
});

/** Q from its definition, which owes nothing to the engine. */
function modularity({ offsets, targets, weights }, membership) {
  const degreeSums = membership.map(() => 0);
  let inside = 0;
  for (const [node, community] of membership.entries()) {
    for (let k = offsets[node]; k < offsets[node + 1]; k++) {
      degreeSums[community] += weights[k];
      if (membership[targets[k]] === community) inside += weights[k];
    }
  }
  const twice = weights.reduce((a, b) => a + b);
  return inside / twice - degreeSums.reduce((sum, d) => sum + (d / twice) ** 2, 0);
}

/** The components of a genome's links. */
function decode(genome) {
  let labels = genome.map((_, node) => node);
  for (const [node, target] of genome.entries()) {
    const [from, to] = [labels[node], labels[target]];
    labels = labels.map((label) => (label === from ? to : label));
  }
  return labels;
}

const fourPlaces = (q) => q.toFixed(4).replace("-0.0000", "0.0000");
const caption = (page) => page.locator(".phase .caption");
const stripRows = (page) => page.locator(".strip tr:has(td)");
const genesShown = (page) => page.locator(".strip select").evaluateAll((all) => all.map(({ value }) => Number(value)));

const expectGenesToScore = (page, network, q) =>
  expect.poll(async () => modularity(network, decode(await genesShown(page)))).toBeCloseTo(q, 12);

test.use({ viewport: { width: 1440, height: 900 } });

const stories = {
  gals: ["parents", "crossover", "decoding", "marginal", "move", "mutation", "selection"],
  "gals-async": ["parents", "crossover", "decoding", "marginal", "move", "mutation", "selection"],
  gacd: ["parents", "community", "crossover", "decoding", "selection"],
  tga: ["parents", "community", "crossover", "mutation", "clean-up", "selection"],
  decd: ["parents", "difference", "mutant", "clean-up", "trial", "selection"],
  "real-ga": ["parents", "crossover", "mutation", "clean-up", "selection"],
  memetic: ["parents", "overlay", "contraction", "repair", "polish", "replacement"],
};

for (const [method, kinds] of Object.entries(stories)) {
  test(`Explain tells what ${method} did, forwards and backwards`, async ({ page, site }) => {
    const ui = await embed({ page, site }, `sample="karate" method="${method}" seed="3" panel="explain"`);
    const { network, run } = await engine("karate", { method, seed: 3 });
    const { phases, frames } = await run.advance({ explain: true });
    expect(phases.map(({ kind }) => kind)).toEqual(expect.arrayContaining(kinds));

    // Every modularity in a caption is that of a picture, a gain between two, or that of an individual.
    const pictured = phases.flatMap(({ panes }) => panes.map(({ membership }) => modularity(network, membership)));
    const [first] = (await new Run(run.worker, network, run.settings).start()).qualities;
    const known = [...pictured, first, ...frames[0].qualities].map(fourPlaces);
    for (const [i, phase] of phases.entries()) {
      if (i > 0) await page.keyboard.press("ArrowRight");
      await expect(caption(page)).toHaveText(phase.caption);
      if (i === 0) await page.getByRole("button", { name: "Next", exact: true }).focus();
      const gain = phase.figures?.gain === undefined ? [] : [fourPlaces(phase.figures.gain)];
      expect([...known, ...gain]).toEqual(expect.arrayContaining(await caption(page).locator("b").allTextContents()));

      const { genome, identifiers, membership } = phase.panes.at(-1);
      const genes = genome?.map((node) => network.names[node]) ?? (identifiers ?? membership).map((c) => `${c + 1}`);
      await expect(stripRows(page).last().locator("td")).toHaveText(genes);
      const scores = (phase.candidates ?? []).map(({ fitness }) => fitness.toFixed(3));
      await expect(page.locator(".phase td:last-child")).toHaveText(scores);
    }
    await ui.press("Back");
    await expect(caption(page)).toHaveText(phases.at(-2).caption);
    await page.locator(".chapter > button").first().click();
    await expect(caption(page)).toHaveText(phases[0].caption);

    await ui.press(phases.at(-1).title);
    await ui.press("Next generation");
    await expect(page.getByRole("heading", { name: "Inside generation 2" })).toBeVisible();
    await expect(ui.modularity).toHaveText(fourPlaces(frames[0].modularity));
  });
}

test("Explain leaves the run as it was, and works after its end", async ({ page, site }) => {
  const ui = await embed({ page, site }, `sample="dolphins" method="gals" generations="6" speed="max" panel="explain"`);
  await expect(caption(page)).toContainText("Two parents");
  const opening = await caption(page).textContent();
  await ui.press("Step");
  await expect(caption(page)).not.toHaveText(opening);
  const result = await ui.finish();
  const { run } = await engine("dolphins", { method: "gals" });
  expect(result.membership).toEqual([...(await run.seek(6)).best]);
  await expect(page.getByText("The run has ended")).toBeVisible();
  await expect(caption(page)).toHaveText(opening);

  await page.getByRole("button", { name: "Local search, gene by gene" }).click();
  await expectAccessible(page);
  await ui.tab("Search");
  await expect(stripRows(page).locator("th")).toHaveText(["Best"]);
});

test("Explain holds a playing run, and says which methods it can follow", async ({ page, site }) => {
  const ui = await embed({ page, site }, `sample="karate" method="gals" speed="slow" autoplay`);
  await expect(ui.generation).toHaveText(/\d/);
  await ui.tab("Explain");
  await expect(caption(page)).toContainText("Two parents");
  await ui.press("Play");
  await expect(caption(page)).toBeHidden();
  await ui.press("Explain this generation");
  await expect(caption(page)).toContainText("Two parents");
  await ui.element.evaluate((node) => node.setAttribute("method", "greedy"));
  await expect(page.getByText(/Choose a method that does:.*GALS/)).toBeVisible();
  await expect(caption(page)).toBeHidden();
});

test("a changed gene changes the components and Q, and not the run", async ({ page, site }) => {
  const ui = await embed({ page, site }, `sample="karate" method="gals" generations="20" speed="max"`);
  const result = await ui.finish();
  const { network } = await engine("karate", { method: "gals" });
  await expectGenesToScore(page, network, result.modularity);
  const genome = await genesShown(page);

  // The first node that others hang on and that has a neighbour in another community.
  const neighbours = (node) => [...network.targets.subarray(network.offsets[node], network.offsets[node + 1])];
  const outsider = (node) => neighbours(node).find((other) => result.membership[other] !== result.membership[node]);
  const node = genome.findIndex((_, i) => genome.includes(i) && outsider(i) !== undefined);
  await page.getByLabel(`Gene of ${network.names[node]}`, { exact: true }).selectOption({ value: `${outsider(node)}` });
  const edited = decode(genome.with(node, outsider(node)));
  expect(modularity(network, edited)).toBeLessThan(result.modularity);
  await expect(page.locator(".genome [role=status]")).toContainText(
    `Communities: ${result.communities} → ${new Set(edited).size}. ` +
      `Q: ${fourPlaces(result.modularity)} → ${fourPlaces(modularity(network, edited))}.`,
  );
  expect(await ui.result()).toEqual(result);
  await expectAccessible(page);

  await ui.press("Undo changes");
  await expect.poll(() => genesShown(page)).toEqual(genome);
});

test.describe("with the canvas", () => {
  test.use({ webgl: true, viewport: { width: 1000, height: 600 }, contextOptions: { reducedMotion: "reduce" } });

  test("the strip and the canvas point at the same node", async ({ page, site }) => {
    await embed({ page, site }, `sample="karate" method="gals" controls="genome"`);
    await page.locator("[data-renderer=canvas][data-settled]").waitFor();
    const [gene, lit] = [page.getByLabel("Gene of 17", { exact: true }), page.locator(".strip th.lit")];
    await gene.hover();
    await expect(page.locator(".stage-tip b")).toHaveText("17");
    await gene.press("ArrowRight");
    await expect(page.getByLabel("Gene of 18", { exact: true })).toBeFocused();
    await expect(lit).toHaveText("18");

    const label = await page.locator(".stage-surface").getByText("1", { exact: true }).boundingBox();
    await page.mouse.move(label.x + label.width / 2, label.y + label.height / 2, { steps: 2 });
    await expect(lit).toHaveText("1");
  });
});

test("on a large graph the strip is a window that cannot be edited", async ({ page, site }) => {
  await embed({ page, site }, `method="gals" options="population=4 children=2"`, circulant(2000, "&lt;b>"));
  const names = page.locator(".strip th[scope=col]");
  await expect(names.first()).toHaveText("<b>0");
  expect(await names.count()).toBeLessThan(40);
  await expect(page.locator(".strip select")).toHaveCount(0);
  await page.getByLabel("First gene shown").press("End");
  await expect(names.last()).toHaveText("<b>1999");
});

test("any individual of the population can be drawn", async ({ page, site }) => {
  const ui = await embed({ page, site }, `sample="karate" method="gals" generations="2" speed="max"`);
  await ui.finish();
  const { network, run } = await engine("karate", { method: "gals" });
  const { qualities, diversity } = await run.seek(2);
  await expect(page.getByText(`on ${(100 * diversity).toFixed(1)}% of the edges`)).toBeVisible();
  const row = page.getByRole("slider", { name: "Individual" });
  await expect(row.locator("svg")).toHaveCount(5);

  const expectDrawn = async (rank, expected) => {
    await expect(stripRows(page).locator("th")).toHaveText(`Rank ${rank}`);
    await expect(row).toHaveAttribute("aria-valuetext", `Rank ${rank} of 80, modularity ${fourPlaces(expected)}`);
    await expectGenesToScore(page, network, expected);
  };
  await row.locator("svg").nth(3).click();
  await expectDrawn(60, qualities[59]);
  await row.press("End");
  await expectDrawn(80, qualities[79]);
  await ui.press("Show the best");
  await expect(stripRows(page).locator("th")).toHaveText("Best");

  // An earlier generation's population is made again from the seed.
  await page.getByLabel("Timeline").press("Home");
  await row.press("End");
  await expectDrawn(80, (await new Run(run.worker, network, run.settings).start()).qualities[79]);
});
