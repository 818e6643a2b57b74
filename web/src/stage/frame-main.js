// The script of the view's frame. Ebitengine takes over the document that it
// runs in, so it gets an empty one.

import { Backlog } from "./backlog.js";

/** @import { View, ViewListener } from "./canvas.js" */

const scope = /** @type {any} */ (globalThis);

/**
 * Starts the Go program of wasm/view.
 * @param {WebAssembly.Module} module
 * @param {ViewListener} listener
 */
scope.startView = async (module, listener) => {
  // Ebitengine asks for every animation frame. Its request is kept here until
  // there is something to draw, so that a still picture costs nothing.
  const requestFrame = requestAnimationFrame;
  /** @type {FrameRequestCallback | null} */
  let waiting = null;
  let wanted = true;
  /** @type {Backlog | undefined} */
  let backlog;
  const release = () => {
    if (!wanted || !waiting) return;
    const callback = waiting;
    waiting = null;
    requestFrame(function draw(time) {
      if (backlog?.isFull()) return void requestFrame(draw);
      wanted = false;
      callback(time);
      backlog?.add();
    });
  };
  scope.requestAnimationFrame = (/** @type {FrameRequestCallback} */ callback) => {
    waiting = callback;
    release();
  };
  const wake = () => {
    wanted = true;
    release();
  };

  // Left alone, Ebitengine would reload the frame, which would then be empty.
  const lose = (/** @type {Event} */ event) => {
    event.stopPropagation();
    listener.onEnd();
  };
  addEventListener("webglcontextlost", lose, true);

  // Ebitengine polls the gamepads, and panics where a host's permissions policy makes that throw.
  navigator.getGamepads = () => [];

  const go = new scope.Go();
  // Labels are placed once Go has returned, so that a fault there cannot end the program.
  /** @type {ViewListener["onFrame"]} */
  const onFrame = (spots, busy) => {
    backlog ??= findBacklog();
    queueMicrotask(() => listener.onFrame(spots, busy));
  };
  scope.viewHost = { onReady: listener.onReady, onFrame, wake };
  const instance = await WebAssembly.instantiate(module, go.importObject);
  await new Promise((resolve) => setTimeout(resolve)); // Go's start is a long enough task by itself
  await go.run(instance);
  listener.onEnd();
};

/** Asked before Ebitengine's first frame, the canvas would make a context without Ebitengine's settings. */
function findBacklog() {
  const gl = document.querySelector("canvas")?.getContext("webgl2");
  return gl ? new Backlog(gl) : undefined;
}
