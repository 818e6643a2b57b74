// The colours of the stage. Inside it a colour is one number, 0xRRGGBB.

/**
 * @typedef {object} Theme
 * @property {number} background
 * @property {number} ink
 * @property {number} negative Of negative edges.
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

export const [redSlot, greySlot] = [3, 11];

/** The media queries that a theme depends on. */
export const themeQueries = ["(prefers-reduced-motion: reduce)", "(prefers-color-scheme: dark)"];

/** @param {number} colour */
export const cssColour = (colour) => `#${colour.toString(16).padStart(6, "0")}`;

/**
 * Returns, as CSS, the colour that a fill (0xAARRGGBB) makes on a ground.
 * @param {number} fill
 * @param {number} ground
 */
export const blend = (fill, ground) => cssColour(mix(ground, fill, (fill >>> 24) / 255));

/** @type {(under: number, over: number, opacity: number) => number} */
function mix(under, over, opacity) {
  const channel = (/** @type {number} */ shift) =>
    Math.round(((under >> shift) & 255) * (1 - opacity) + ((over >> shift) & 255) * opacity) << shift;
  return channel(16) | channel(8) | channel(0);
}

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
  const [ink] = resolve(getComputedStyle(element).color);
  const layers = [];
  for (let /** @type {Element | undefined} */ at = element; at; at = parentOf(at)) {
    layers.unshift(resolve(getComputedStyle(at).backgroundColor));
  }
  const background = layers.reduce((under, [colour, opacity]) => mix(under, colour, opacity), inkOn(ink));
  const [palette, negative] = inkOn(background) ? [darkPalette, 0xff6b81] : [lightPalette, 0xd81b3c];
  return { background, ink, negative, palette, calm: matchMedia(themeQueries[0]).matches };
}

/**
 * Returns a computed colour of any syntax, and its opacity. The style engine
 * converts it, since a browser that resists fingerprinting falsifies a canvas's pixels.
 * @param {string} computed
 */
function resolve(computed) {
  const text = /^(rgb|color\(srgb )/.test(computed) ? computed : inSrgb(computed);
  const [red = 0, green = 0, blue = 0, opacity = 1] = text.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  const full = text.startsWith("rgb") ? 1 : 255;
  const byte = (/** @type {number} */ value) => Math.min(Math.max(Math.round(value * full), 0), 255);
  return [(byte(red) << 16) | (byte(green) << 8) | byte(blue), opacity];
}

/** @param {string} colour */
function inSrgb(colour) {
  const probe = document.documentElement.appendChild(document.createElement("template"));
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** @param {Element} element */
const parentOf = (element) => element.parentElement ?? /** @type {ShadowRoot | null} */ (element.parentNode)?.host;
