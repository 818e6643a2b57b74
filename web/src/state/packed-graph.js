// The value of the graph parameter.

/**
 * Returns a file as the graph parameter holds it: gzipped, then in base64url.
 * @param {Uint8Array<ArrayBuffer>} file
 */
export async function packGraph(file) {
  const packed = new Response(new Blob([file]).stream().pipeThrough(new CompressionStream("gzip")));
  const text = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Returns the file that the graph parameter holds. It stays gzipped: the reader unpacks it, within its size limit.
 * @param {string} text
 * @returns {Promise<Uint8Array>}
 */
export async function unpackGraph(text) {
  try {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    if (binary.startsWith("\x1f\x8b")) return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  } catch {}
  throw new Error("the graph in the link is damaged; the link may have been cut short");
}
