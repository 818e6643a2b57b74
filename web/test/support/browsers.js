// The browsers are the system's own: tests download none.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program named by an environment variable, or else the first of `names` on PATH. */
function find(variable, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[variable] || candidates.find(existsSync);
}

/** The headless shell comes first: it has no window to make, and opens a page in a third of the time. */
export function chromiumPath() {
  const path = find("CHROMIUM", ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]);
  if (!path) throw new Error("The browser tests need Chromium. Install it, or set CHROMIUM to its path.");
  return path;
}

/** Undefined where Firefox is not installed. */
export function firefoxPath() {
  return find("FIREFOX", ["firefox-esr", "firefox"]);
}

/** WebKitGTK's driver and a display for it; undefined where either is not installed. */
export function webKitPaths() {
  const [driver, display] = [find("WEBKIT_DRIVER", ["WebKitWebDriver"]), find("XVFB", ["Xvfb"])];
  return driver && display ? { driver, display } : undefined;
}

export const chromiumFlags = [
  "--enable-unsafe-swiftshader", // WebGL without a GPU
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];
