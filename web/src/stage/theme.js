// The colours of the stage. Inside it a colour is one number, 0xRRGGBB.

/**
 * @typedef {object} Theme
 * @property {number} background
 * @property {number} ink
 * @property {number[]} palette The colour of each slot.
 * @property {boolean} calm Whether the user asks for reduced motion.
 */

// Any two colours stay apart under protanopia, deuteranopia and tritanopia, the
// first six most of all. A slot has the same hue in both palettes.
export const lightPalette = [
  0x3267cd, 0xff9000, 0x18a88a, 0xcf461c, 0x5d1c98, 0x44bfff, 0xd68cc4, 0x902260, 0x94bb67, 0xa27cfa, 0x1b5212,
  0x797992,
];
export const darkPalette = [
  0x5d84fe, 0xf3bc2d, 0x1fc48e, 0xec451a, 0xbfacff, 0x8dedfc, 0xff88cd, 0xbd3d9b, 0xdbf687, 0x8253d8, 0x2c903e,
  0x909299,
];

/** The media queries that a theme depends on. */
export const themeQueries = ["(prefers-reduced-motion: reduce)", "(prefers-color-scheme: dark)"];

/** @param {number} colour */
export const cssColour = (colour) => `#${colour.toString(16).padStart(6, "0")}`;

/**
 * Returns black or white, whichever reads better on a colour.
 * @param {number} colour
 */
export function inkOn(colour) {
  const linear = (/** @type {number} */ shift) => (((colour >> shift) & 255) / 255) ** 2.2;
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0) > 0.179 ? 0 : 0xffffff;
}

/**
 * Reads the theme from the colours that an element has or shows through.
 * @param {Element} element
 * @returns {Theme}
 */
export function readTheme(element) {
  // Painting is the one way to resolve every syntax that CSS has for a colour.
  const context = /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d", { willReadFrequently: true })
  );
  const paint = (/** @type {string[]} */ layers) => {
    for (const layer of layers) {
      context.fillStyle = layer;
      context.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return (red << 16) | (green << 8) | blue;
  };
  const ink = paint([getComputedStyle(element).color]);
  const layers = [];
  for (let /** @type {Element | undefined} */ at = element; at; at = parentOf(at)) {
    layers.unshift(getComputedStyle(at).backgroundColor);
  }
  const background = paint([cssColour(inkOn(ink)), ...layers]);
  const palette = inkOn(background) ? darkPalette : lightPalette;
  return { background, ink, palette, calm: matchMedia(themeQueries[0]).matches };
}

/** @param {Element} element */
const parentOf = (element) => element.parentElement ?? /** @type {ShadowRoot | null} */ (element.parentNode)?.host;
