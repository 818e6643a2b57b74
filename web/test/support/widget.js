// Drives the element as a person or a script would.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { checkout } from "./server.js";

export const triangles = "apple pear\napple plum\npear plum\nplum kale\nkale leek\nkale chard\nleek chard\n";

/** A ring with chords, as an edge list: a graph of any size on which a search has work to do. */
export function circulant(nodes, prefix = "n") {
  const edge = (from, to) => `${prefix}${from} ${prefix}${to % nodes}\n`;
  return Array.from({ length: nodes }, (_, i) => edge(i, i + 1) + edge(i, i + 7)).join("");
}

let built = false;

/** Runs the terminal's command, and returns what it prints. */
export function terminal(args, input) {
  const program = join(checkout, ".cache/bin/larkspur");
  if (!built) execFileSync("go", ["build", "-buildvcs=false", "-o", program, "./cmd/larkspur"], { cwd: checkout });
  built = true;
  return execFileSync(program, args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
}

/** The parts of a page's element that tests use. */
export function parts(page) {
  const element = page.locator("larkspur-graph").first();
  return {
    element,
    alert: element.getByRole("alert"),
    generation: element.locator("output[name=generation]"),
    modularity: element.locator("output[name=modularity]"),
    press: (name) => element.getByRole("button", { name, exact: true }).click(),
    tab: (name) => element.getByRole("tab", { name }).click(),
    result: () => element.evaluate((node) => node.result),
    upload: (name, text) =>
      element.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) }),
    /** Does something, and returns the result of the run that ends next. */
    async finish(action = () => element.evaluate((node) => node.play())) {
      await element.evaluate((node) => {
        node.ending = new Promise((resolve) => node.addEventListener("done", (event) => resolve(event.detail)));
      });
      await action();
      return element.evaluate((node) => node.ending);
    },
  };
}

/** Opens a page that holds nothing but an element with those attributes and that text. */
export async function embed({ page, site }, attributes, text = "") {
  const head = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>`;
  const script = `<script type="module" src="larkspur.js"></script>`;
  site.files.set("course.html", `${head}${script}<larkspur-graph ${attributes}>${text}</larkspur-graph>`);
  await page.goto("course.html");
  return parts(page);
}
