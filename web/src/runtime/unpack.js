// Gzip, unpacked without holding up the page.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

const sliceSize = 2 ** 18;

/**
 * Whether a file still is gzipped depends on the host, so its content decides, not its name.
 * @param {Bytes} bytes
 */
export const isGzipped = (bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/**
 * Gunzips bytes that are gzipped.
 * @param {Bytes} bytes
 */
export async function unpack(bytes) {
  return isGzipped(bytes) ? collect(slicesOf(bytes).pipeThrough(new DecompressionStream("gzip"))) : bytes;
}

/**
 * Yields bytes a slice in each task, since browsers unpack on the page's thread whatever they are given at once.
 * @param {Bytes} bytes
 */
function slicesOf(bytes) {
  let start = 0;
  return new ReadableStream({
    async pull(output) {
      await new Blob([" "]).text(); // ends the task; a hidden tab would slow a timer to one a second
      output.enqueue(bytes.subarray(start, start + sliceSize));
      start += sliceSize;
      if (start >= bytes.length) output.close();
    },
  });
}

/** @param {ReadableStream} [stream] */
export async function collect(stream) {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
