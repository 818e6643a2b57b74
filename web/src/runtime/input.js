import { checkSize } from "./read.js";

/** @typedef {string | Blob | ArrayBuffer | ArrayBufferView | URL} FileInput A string is a file's text. */

/**
 * Returns a file's bytes, and its name where it has one.
 * @param {FileInput} input
 * @returns {Promise<{ bytes: Uint8Array, name: string }>}
 */
export async function fileOf(input) {
  if (typeof input === "string") return { bytes: new TextEncoder().encode(input), name: "" };
  if (input instanceof URL) return { bytes: await fetchFile(input), name: input.pathname.split("/").pop() ?? "" };
  if (input instanceof ArrayBuffer) return { bytes: new Uint8Array(input), name: "" };
  if (ArrayBuffer.isView(input)) {
    return { bytes: new Uint8Array(input.buffer, input.byteOffset, input.byteLength), name: "" };
  }
  if (!(input instanceof Blob)) throw new TypeError("expected a File, a Blob, bytes, a URL object or a file's text");
  checkSize(input.size);
  const buffer = await input.arrayBuffer().catch(() => {
    throw new Error("it could not be opened; is it a folder?");
  });
  return { bytes: new Uint8Array(buffer), name: /** @type {File} */ (input).name ?? "" };
}

/** @param {URL} url */
async function fetchFile(url) {
  if (url.protocol === "file:" && typeof document === "undefined") {
    const fs = "node:fs/promises"; // in a variable, so that bundlers leave it alone
    return new Uint8Array(await (await import(/* @vite-ignore */ /* webpackIgnore: true */ fs)).readFile(url));
  }
  const response = await fetch(url).catch(() => {
    throw new Error(`${url} could not be fetched; check the network, and that another site allows it (CORS)`);
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status} ${response.statusText}`.trim());
  const buffer = await response.arrayBuffer().catch(() => {
    throw new Error(`the download of ${url} was cut off`);
  });
  const bytes = new Uint8Array(buffer);
  if (/^\s*(<!--.*?-->\s*)*<(!doctype html|html|head|body)/is.test(new TextDecoder().decode(bytes.subarray(0, 500)))) {
    throw new Error(`${url} is a web page, not a network file; link to the raw file`);
  }
  return bytes;
}
