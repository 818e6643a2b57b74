// What the tests of embedding, hosting and packages share.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "./fixtures.js";
import { checkout } from "./server.js";

export const karateBest = "0.4198";

/** Settings with which a run on karate reaches its best at once. */
export const quickRun = 'sample="karate" generations="3" speed="max" autoplay';

/** Starts a teacher's site, on an origin of its own, whose one page has that body and loads Larkspur from `site`. */
export async function startCourse({ serve, site }, body, headers = {}) {
  site.headers["Access-Control-Allow-Origin"] = "*";
  const course = await serve({ root: null, headers });
  course.files.set("index.html", html(`<script type="module" src="${site.url}larkspur.js"></script>${body}`));
  return course;
}

export function html(body) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><body>${body}`;
}

/** Waits until the element in a page, a frame or a locator shows karate's best modularity. */
export function expectKarate(scope) {
  return expect(scope.locator("output[name=modularity]").first()).toHaveText(karateBest);
}

/** Waits until the picture is drawn by "canvas" (WebGL) or as a "still" SVG. */
export function expectRenderer(scope, renderer) {
  return expect(scope.locator(`[data-renderer=${renderer}]`).first()).toBeVisible();
}

/** Returns a set that collects the origin of every request to a server from now on. */
export function recordOrigins(context) {
  const origins = new Set();
  context.on("request", (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin));
  return origins;
}

export const originsOf = (...servers) => new Set(servers.map(({ url }) => new URL(url).origin));

/** Returns the fenced blocks of docs/embedding.md in one language, with its example address replaced by `url`. */
export function snippets(language, url = "") {
  const text = readFileSync(join(checkout, "docs/embedding.md"), "utf8");
  const blocks = text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"));
  const place = (block) =>
    block
      .replaceAll("https://example.org/larkspur/", url)
      .replaceAll("https://example.org", url && new URL(url).origin);
  return Array.from(blocks, ([, block]) => place(block));
}
