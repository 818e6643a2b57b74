import { cssColour, readTheme } from "../stage/theme.js";
import { button, h } from "../ui/dom.js";
import { download } from "../ui/files.js";

/**
 * Frames a picture with its title and a button that saves it.
 * @param {string} title
 * @param {() => Promise<Blob | null>} picture
 * @param {...Node} content
 */
export function figure(title, picture, ...content) {
  const save = async () => {
    const blob = await picture();
    if (blob) download(`larkspur-${title.toLowerCase().replace(/[^a-z\d]+/g, "-")}.png`, blob);
  };
  const saver = button("Save picture", save, { class: "quiet", "aria-label": `Save picture: ${title}` });
  return h("figure", {}, h("figcaption", { class: "row" }, h("h3", {}, title), saver), content);
}

/**
 * Returns a PNG of a canvas, under a title and over a legend, on the page's background.
 * @param {HTMLCanvasElement} source
 * @param {string} title
 * @param {{ label: string, colour?: string, dash?: number[] }[]} legend
 * @returns {Promise<Blob | null>}
 */
export function pngOf(source, title, legend) {
  const [scale, margin, line] = [2, 16, 20];
  const { clientWidth: width, clientHeight: height } = source;
  const { background, ink } = readTheme(source);
  const fullHeight = height + 2 * margin + line * (legend.length + 2);
  const canvas = h("canvas", { width: scale * (width + 2 * margin), height: scale * fullHeight });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = cssColour(background);
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, scale * margin, scale * margin);
  pen.imageSmoothingEnabled = source.width >= width;
  pen.drawImage(source, 0, line * 1.5, width, height);
  Object.assign(pen, { fillStyle: cssColour(ink), font: `13px ${getComputedStyle(source).fontFamily}`, lineWidth: 3 });
  pen.fillText(title, 0, line / 2, width);
  legend.forEach(({ label, colour, dash = [] }, i) => {
    const y = height + line * (i + 2.5);
    pen.fillText(label, colour ? 32 : 0, y, width - 32);
    pen.strokeStyle = colour ?? "transparent";
    pen.setLineDash(dash);
    pen.stroke(new Path2D(`M0 ${y - 4}h24`));
  });
  return new Promise((resolve) => canvas.toBlob(resolve));
}
