import { h } from "./dom.js";

/**
 * Hands the user a file.
 * @param {string} name
 * @param {Blob | Uint8Array | string} content
 */
export function download(name, content) {
  const blob = content instanceof Blob ? content : new Blob([/** @type {BlobPart} */ (content)]);
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
}

/**
 * Lets a file be dropped on a target, unless something inside it takes the file.
 * @param {HTMLElement} target
 * @param {object} handlers
 * @param {(file: File) => unknown} handlers.take
 * @param {(over: boolean) => unknown} handlers.hover told whether a file is about to be dropped here
 * @param {() => boolean} [handlers.isOpen] whether drops are taken at present
 */
export function takeDrops(target, { take, hover, isOpen = () => true }) {
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    target.addEventListener(type, (event) => {
      if (!isOpen() || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      hover(type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) take(event.dataTransfer.files[0]);
    });
  }
}

/**
 * Asks the user for a file. Call it from a click.
 * @returns {Promise<File | null>} null if they cancel
 */
export function pickFile() {
  return new Promise((resolve) => {
    const input = h("input", { type: "file", oncancel: () => resolve(null) });
    input.onchange = () => resolve(input.files?.[0] ?? null);
    input.click();
  });
}
