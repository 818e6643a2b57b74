// What `./build.sh package` writes, used outside the checkout as its users would.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support/fixtures.js";
import { expectKarate, expectRenderer, html, karateBest, quickRun, recordOrigins } from "./support/hosting.js";
import { checkout } from "./support/server.js";
import { parts, triangles } from "./support/widget.js";

const release = join(checkout, "release");
const karateFile = join(checkout, "graph/sample/small/karate.json.gz");
const tool = (name) => join(checkout, "node_modules/.bin", name);
let scratch;

// These tests compile Go and install packages.
test.describe.configure({ timeout: 600_000 });

function run(cwd, program, args, env = {}) {
  try {
    return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, ...env } });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Makes a project outside the checkout, and installs Larkspur in it. */
function projectWith(source) {
  const project = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
  return project;
}

/** The graph is never closed, so this also shows that Node exits while a worker idles. */
function expectNodeFindsKarate(project) {
  const script = `import { detect, load } from "larkspur";
    const result = await detect(await load(new URL(${JSON.stringify(pathToFileURL(karateFile))})));
    console.log(result.modularity.toFixed(4), String(result.communities));`;
  expect(run(project, process.execPath, ["--input-type=module", "-e", script])).toBe(`${karateBest} 4\n`);
}

test.beforeAll(() => {
  test.setTimeout(600_000);
  scratch = mkdtempSync(join(tmpdir(), "larkspur-"));
  run(checkout, "./build.sh", ["package"]);
});

test.afterAll(() => rmSync(scratch, { recursive: true }));

test("the tarball works in Node, in TypeScript and in a Vite build", async ({ page, serve }) => {
  const tarball = readdirSync(release).find((name) => name.endsWith(".tgz"));
  const project = projectWith(join(release, tarball));
  expect(existsSync(join(project, "node_modules/larkspur/dist/NOTICES.txt"))).toBe(true);
  expectNodeFindsKarate(project);

  const typed = `import { detect, type Result } from "larkspur";
    const result: Result = await detect({ edges: [["a", "b", 2]] }, { method: "gals" });
    export const found: (number | undefined)[] = [result.modularity, document.querySelector("larkspur-graph")?.result?.nodes];
    // @ts-expect-error
    await detect("a b", { seed: "one" });`;
  writeFileSync(join(project, "typed.ts"), typed);
  run(project, tool("tsc"), ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts"]);

  const body = `<script type="module">import "larkspur";</script><larkspur-graph ${quickRun}></larkspur-graph>`;
  writeFileSync(join(project, "index.html"), html(body));
  run(project, tool("vite"), ["build", "--base", "./"]);
  await page.goto((await serve({ root: join(project, "dist"), base: "/app/" })).url);
  await expectKarate(page);
  await page.getByLabel("Network", { exact: true }).selectOption("celegansneural");
  await expect.poll(async () => (await parts(page).result())?.nodes).toBe(297);
});

test("a git URL installs, building as it does", () => {
  // A repository of the files as they are now, committed or not.
  const repository = join(scratch, "repository");
  mkdirSync(repository);
  const files = run(checkout, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  const git = (...args) =>
    run(repository, "git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args]);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "-m", "Test");
  expectNodeFindsKarate(projectWith(`git+${pathToFileURL(repository)}`));
});

test("go install gives a working command", () => {
  run(checkout, "go", ["install", "./cmd/larkspur"], { GOBIN: scratch });
  const { modularity } = JSON.parse(run(scratch, join(scratch, "larkspur"), ["detect", karateFile]));
  expect(modularity.toFixed(4)).toBe(karateBest);
});

test.describe("the single file", () => {
  /** A copy that lies alone, so that it cannot lean on a neighbour. */
  function alone() {
    const copy = join(mkdtempSync(join(scratch, "single-")), "larkspur.html");
    cpSync(join(release, "larkspur.html"), copy);
    return pathToFileURL(copy).href;
  }

  test("says what it lacks, keeps the user's graph and holds every page", async ({ page, context }) => {
    const origins = recordOrigins(context);
    await page.goto(alone());
    const ui = parts(page);
    await expect(ui.generation).toHaveText(/^[1-9]/);
    await page.getByLabel("Network", { exact: true }).selectOption("power");
    await expect(ui.alert).toContainText("leaves out the large samples");
    await ui.upload("class.xlsx", readFileSync(join(checkout, "web/test/fixtures/friends.xlsx")));
    await expect(ui.alert).toContainText("no workbook reader");
    await ui.upload("class.txt", triangles);
    await expect(page.getByRole("button", { name: "Forget my data" })).toBeVisible();
    await page.getByRole("link", { name: "Lab" }).click();
    await expect(page).toHaveTitle(/Lab/);
    await expect(page.getByRole("button", { name: /^Run/ }).first()).toBeEnabled();
    await page.getByRole("link", { name: "Lesson" }).click();
    await expect(ui.generation).toHaveText("0");
    await page.getByRole("link", { name: "Larkspur" }).click();
    await expect.poll(async () => (await ui.result())?.nodes).toBe(6);
    await page.goto(`${alone()}?page=NOTICES.txt`);
    await expect(page.locator("pre")).toContainText("uPlot");
    expect(origins).toEqual(new Set());
  });

  test.describe("with the canvas", () => {
    test.use({ webgl: true });

    test("draws from file://", async ({ page }) => {
      await page.goto(`${alone()}#sample=karate&generations=3&speed=max&autoplay`);
      await expectKarate(page);
      await expectRenderer(page, "canvas");
    });
  });
});
