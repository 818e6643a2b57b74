import { expect, test } from "./support/fixtures.js";
import { circulant, embed, triangles } from "./support/widget.js";

test("attributes set everything, and changing them starts anew", async ({ page, site }) => {
  site.files.set("class.csv", circulant(25));
  const settings = 'method="gacd" seed="4" resolution="1.5" generations="5" options="population=10" speed="max"';
  const ui = await embed({ page, site }, settings, `\n    ${triangles.replaceAll("\n", "\n    ")}`);
  const first = { method: "gacd", seed: 4, resolution: 1.5, generations: 5, options: { population: 10 }, nodes: 6 };
  expect(await ui.finish()).toMatchObject(first);
  const change = (name, value) =>
    ui.finish(() => ui.element.evaluate((node, p) => node.setAttribute(...p), [name, value]));
  expect(await change("seed", "8")).toMatchObject({ ...first, seed: 8 });
  const text = () => ui.element.evaluate((node) => node.append("chard fig"));
  expect((await ui.finish(text)).nodes).toBe(7);
  expect((await change("sample", "dolphins")).nodes).toBe(62);
  expect(await change("src", "class.csv")).toMatchObject({ ...first, seed: 8, nodes: 25 });
});

test("play() straight after a change plays the new run", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" generations="2" speed="max"');
  for (const [name, value, expected] of [
    ["seed", "3", { seed: 3 }],
    ["sample", "football", { nodes: 115 }],
  ]) {
    await ui.finish();
    const act = () => ui.element.evaluate((node, pair) => [node.setAttribute(...pair), node.play()], [name, value]);
    expect(await ui.finish(act)).toMatchObject(expected);
  }
});

test("a bad attribute gets a message, an event and the default", async ({ page, site }) => {
  const ui = await embed(
    { page, site },
    'sample="karate" seed="-3" generations="2" options="population=1" speed="max"',
  );
  expect(await ui.finish()).toMatchObject({ seed: 1, options: {}, generations: 2 });
  await expect(ui.alert).toContainText(/seed must be a whole number from 0 .*population must be/);
  for (const name of ["method", "sample", "speed", "controls", "panel", "theme", "options"]) {
    const message = await ui.element.evaluate((node, name) => {
      node.setAttribute(name, "wrong");
      return new Promise((resolve) => node.addEventListener("error", (event) => resolve(event.detail.message)));
    }, name);
    expect(message).toMatch(new RegExp(`^${name} .*"wrong"`));
    await ui.element.evaluate((node, name) => node.removeAttribute(name), name);
    await expect(ui.generation).toHaveText(/\d/);
  }
});

test("controls chooses what is shown", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="karate" controls="play step"');
  await expect(page.locator(".bar").getByRole("button")).toHaveText(["Play", "Pause", "Step"]);
  await expect(page.getByRole("tab")).toHaveCount(0);
  await ui.element.evaluate((node) => node.setAttribute("controls", "none"));
  await expect(page.locator(".bar").getByRole("button")).toHaveCount(0);
  await ui.element.evaluate((node) => node.removeAttribute("controls"));
  await expect(page.getByRole("tab")).toHaveCount(6);
});

test("an element that is moved or put back goes on with the same run", async ({ page, site }) => {
  const ui = await embed({ page, site }, 'sample="football" generations="12" speed="max"');
  const whole = await ui.finish();
  await ui.element.evaluate((node) => [node.reset(), node.step(), node.step()]);
  await expect(ui.generation).toHaveText("2");
  const node = await ui.element.elementHandle();
  await node.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await node.evaluate((element) => document.body.append(element));
  await ui.press("Step");
  await expect(ui.generation).toHaveText("3");
  await node.evaluate((element) => document.body.prepend(element));
  expect(await ui.finish()).toEqual(whole);
});

test("an element made by a script plays when told to, wherever it is", async ({ page, site }) => {
  await embed({ page, site }, "hidden");
  const events = await page.evaluate(() => {
    const element = document.createElement("larkspur-graph");
    const seen = [element.result];
    Object.assign(element.style, { marginTop: "5000px" });
    document.body.append(element);
    element.setAttribute("sample", "karate");
    element.setAttribute("generations", "2");
    element.addEventListener("progress", ({ detail }) => seen.push(detail.generation));
    element.play();
    return new Promise((resolve) => element.addEventListener("done", () => resolve(seen)));
  });
  expect(events).toEqual([null, 0, 1, 2]);
});
