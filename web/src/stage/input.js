// Turns pointers, the wheel and keys into gestures. Whatever is no gesture is
// left to the page, so that it scrolls and Tab passes through.

/**
 * @typedef {object} Gestures Points are CSS pixels from the surface's corner.
 * @property {() => boolean} live Whether the picture can move at all.
 * @property {(point: Point | null) => void} hover
 * @property {(point: Point | null) => void} select
 * @property {(point: Point) => ((to: Point) => void) | null} grab Returns what drags the node there, if there is one.
 * @property {(dx: number, dy: number) => void} pan
 * @property {(factor: number, point?: Point) => void} zoom
 * @property {() => void} fit
 */

/** @typedef {{ x: number, y: number, reach: number }} Point A node within reach counts as hit. */

/** A press that moves fewer pixels than this is a click. */
const slack = 5;
export const zoomStep = 1.5;

/**
 * @param {HTMLElement} surface
 * @param {Gestures} gestures
 * @param {boolean} wheelZooms whether the wheel zooms without Ctrl or Cmd
 */
export function listenForGestures(surface, gestures, wheelZooms) {
  /** @param {MouseEvent & { pointerType?: string }} event */
  const pointOf = ({ clientX, clientY, pointerType }) => {
    // A slide deck may have scaled the page.
    const { left, top, width } = surface.getBoundingClientRect();
    const scale = surface.clientWidth / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale, reach: pointerType === "touch" ? 12 : 5 };
  };
  listenToPointers(surface, gestures, pointOf);
  listenToKeys(surface, gestures);
  const onWheel = (/** @type {WheelEvent} */ event) => {
    if (!gestures.live() || !(wheelZooms || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    // A pinch on a trackpad arrives as small steps with ctrlKey set.
    const steps = event.deltaY * (event.deltaMode ? 0.06 : event.ctrlKey ? 0.01 : 0.002);
    gestures.zoom(Math.exp(-Math.min(Math.max(steps, -0.3), 0.3)), pointOf(event));
  };
  surface.addEventListener("wheel", onWheel, { passive: false });
}

/**
 * @param {HTMLElement} surface
 * @param {Gestures} gestures
 * @param {(event: PointerEvent) => Point} pointOf
 */
function listenToPointers(surface, gestures, pointOf) {
  /** @type {Map<number, Point>} */
  const pressed = new Map();
  /** @type {ReturnType<Gestures["grab"]>} */
  let drag = null;
  let moved = false;

  surface.onpointerdown = (event) => {
    if (event.button) return;
    pressed.set(event.pointerId, pointOf(event));
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    moved = pressed.size > 1;
    drag = moved ? null : gestures.grab(pointOf(event));
  };
  surface.onpointermove = (event) => {
    const [from, to] = [pressed.get(event.pointerId), pointOf(event)];
    if (!from) return gestures.hover(to);
    moved ||= distance(from, to) > slack;
    if (!moved) return;
    pressed.set(event.pointerId, to);
    const other = [...pressed.values()].find((point) => point !== to);
    if (drag) drag(to);
    else if (!other) gestures.pan(to.x - from.x, to.y - from.y);
    // Each finger of a pinch scales the picture about the other.
    else gestures.zoom((distance(to, other) + 1) / (distance(from, other) + 1), other);
  };
  surface.onpointerup = surface.onpointercancel = (event) => {
    if (pressed.delete(event.pointerId) && !moved && event.type === "pointerup") gestures.select(pointOf(event));
    drag = null;
  };
  surface.onpointerleave = () => gestures.hover(null);
  // One finger scrolls the page, unless it holds a node.
  const onTouchMove = (/** @type {TouchEvent} */ event) => {
    if (event.cancelable && gestures.live() && (drag || pressed.size > 1)) event.preventDefault();
  };
  surface.addEventListener("touchmove", onTouchMove, { passive: false });
}

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * @param {HTMLElement} surface
 * @param {Gestures} gestures
 */
function listenToKeys(surface, { live, pan, zoom, fit, select }) {
  const step = 48;
  /** @type {Record<string, (() => void) | undefined>} */
  const actions = {
    ArrowLeft: () => pan(step, 0),
    ArrowRight: () => pan(-step, 0),
    ArrowUp: () => pan(0, step),
    ArrowDown: () => pan(0, -step),
    "+": () => zoom(zoomStep),
    "=": () => zoom(zoomStep),
    "-": () => zoom(1 / zoomStep),
    0: fit,
    Escape: () => select(null),
  };
  surface.onkeydown = (event) => {
    const action = actions[event.key];
    if (!action || !live() || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
}
