/** One frame may be drawn while the next is made. */
const MOST_FRAMES = 2;

/**
 * The frames that WebGL has been given and has not drawn yet. Where it renders in software they pile up, and the
 * browser then holds the page's thread until all are done.
 */
export class Backlog {
  /** @type {WebGLSync[]} Oldest first. */
  #fences = [];
  #gl;

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.#gl = gl;
  }

  /** Marks the end of a frame. */
  add() {
    const fence = this.#gl.fenceSync(this.#gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (fence) this.#fences.push(fence);
    this.#gl.flush();
  }

  /** Whether the next frame should wait. */
  isFull() {
    const gl = this.#gl;
    while (this.#fences.length && gl.getSyncParameter(this.#fences[0], gl.SYNC_STATUS) !== gl.UNSIGNALED) {
      gl.deleteSync(this.#fences.shift() ?? null);
    }
    return this.#fences.length >= MOST_FRAMES;
  }
}
