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
