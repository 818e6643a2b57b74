// A static host on loopback, as plain as the plainest that teachers have: it compresses nothing.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../../../", import.meta.url));
export const dist = join(checkout, "dist");

const types = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".svg", "image/svg+xml"],
  [".wasm", "application/wasm"],
]);

/**
 * Serves a folder on a free port.
 *
 * `root` is the folder (null for none), `base` the path under which it appears, and `headers` go with every answer.
 * `brotli` matches the names that are answered from their .br files.
 * The result has `url` (ending in a slash), `requests` (`{path, bytes}` for each answer), `close()`, and two ways to
 * answer differently: `files`, a Map from a path under `base` to its content, and `intercept(request, response)`,
 * which returns true if it has answered.
 */
export async function startServer({ root = dist, base = "/", headers = {}, brotli } = {}) {
  const host = { url: "", requests: [], files: new Map(), headers, intercept: () => false, close };
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, host.url).pathname);
    for (const [name, value] of Object.entries(host.headers)) response.setHeader(name, value);
    if (await host.intercept(request, response)) return;
    if (path === "/favicon.ico") return response.writeHead(204).end();
    const name = path.slice(base.length).replace(/(^|\/)$/, "$1index.html");
    const packed = brotli?.test(name) && (await content(`${name}.br`));
    if (packed) response.setHeader("Content-Encoding", "br");
    const body = path.startsWith(base) ? packed || (await content(name)) : undefined;
    host.requests.push({ path, bytes: body?.length ?? 0 });
    if (body === undefined) return response.writeHead(404).end("Not found");
    response.writeHead(200, { "Content-Type": types.get(extname(name)) ?? "application/octet-stream" }).end(body);
  });

  async function content(name) {
    if (host.files.has(name) || !root || name.includes("..")) return host.files.get(name);
    return readFile(join(root, name)).catch(() => undefined);
  }

  function close() {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    return closed;
  }

  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  host.url = `http://127.0.0.1:${server.address().port}${base}`;
  return host;
}
