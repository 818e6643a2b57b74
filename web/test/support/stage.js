// Looks at the stage as a person would: by its pixels and its labels.

/** Waits until the first stage in a page or an element is drawn by the given renderer and is at rest. */
export async function atRest(scope, renderer = "canvas") {
  const stage = scope.locator(".stage-root").first();
  // A gesture shows in the attributes one frame later.
  await stage.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await stage.and(scope.locator(`[data-renderer=${renderer}][data-settled]`)).waitFor();
}

/** Returns the middle of a node's name in a pane. A short name is written on its node. */
export async function placeOf(scope, name, pane = 0) {
  const label = scope.locator(".stage-label").getByText(name, { exact: true }).nth(pane);
  const { x, y, width, height } = await label.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Returns how far apart two places are. */
export const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Returns the colours, as 0xRRGGBB, that cover at least 100 pixels of an image, the commonest first. */
export function coloursIn(page, image) {
  return page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    const counts = new Map();
    for (let i = 0; i < data.length; i += 4) {
      const colour = (data[i] << 16) | (data[i + 1] << 8) | data[i + 2];
      counts.set(colour, (counts.get(colour) ?? 0) + 1);
    }
    const common = [...counts].filter(([, count]) => count >= 100);
    return common.sort((a, b) => b[1] - a[1]).map(([colour]) => colour);
  }, image.toString("base64"));
}

/** Returns the background of a stage on screen, and the colours of a palette that show on it. */
export async function look(stage, palette) {
  const colours = await coloursIn(stage.page(), await stage.screenshot());
  return { background: colours[0], colours: palette.filter((colour) => colours.includes(colour)) };
}

/**
 * A script for every frame of a page. In a view's frame it keeps Go's memory in
 * `viewMemory`, and in `viewFrames` the number of animation frames asked for.
 */
export function watchViews() {
  if (window === window.top) return;
  window.viewFrames = 0;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    window.viewFrames++;
    return request(callback);
  };
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    window.viewMemory = instance.exports.mem;
    return instance;
  };
}

/** Returns how many frames the first view draws in 30 frames of the page. It needs watchViews. */
export function framesDrawn(page) {
  return page.locator(".stage-root iframe").evaluate(async ({ contentWindow: view }) => {
    const before = view.viewFrames;
    for (let frames = 0; frames < 30; frames++) await new Promise(requestAnimationFrame);
    return view.viewFrames - before;
  });
}
