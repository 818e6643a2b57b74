// Drives WebKitGTK through WebDriver, on a virtual display. Playwright drives only its own build of WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { webKitPaths } from "./browsers.js";
import { expect } from "./fixtures.js";

/** Starts a browser whose home is a folder. The caller closes it. */
export async function startWebKit(home) {
  const paths = webKitPaths();
  const display = spawn(paths.display, ["-displayfd", "1", "-screen", "0", "1100x800x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(display.stdout, "data");
  const port = await freePort();
  const driver = spawn(paths.driver, [`--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}`, HOME: home },
    stdio: "ignore",
    detached: true,
  });

  async function command(path, body) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  function close() {
    process.kill(-driver.pid); // with the browser's processes
    display.kill();
  }

  try {
    await expect(() => command("status")).toPass();
    const { sessionId } = await command("session", { capabilities: {} });
    return {
      close,
      goto: (url) => command(`session/${sessionId}/url`, { url }),
      /** Calls a function in the page with the first element and some values, and returns its result. */
      evaluate(action, ...args) {
        const script = `return (${action})(document.querySelector("larkspur-graph"), ...arguments)`;
        return command(`session/${sessionId}/execute/sync`, { script, args });
      },
    };
  } catch (error) {
    close();
    throw error;
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
