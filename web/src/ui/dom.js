/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * Makes an element. A property whose name starts with "on" is a listener; the
 * others are attributes, left out when false or undefined. Children that are
 * strings stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [properties]
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children, leaving out those that are false or missing.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  const present = children.flat().filter((child) => child || child === 0);
  element.replaceChildren(...present.map((child) => (child instanceof Node ? child : String(child))));
}

/**
 * @param {Child | Child[]} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Record<string, string | boolean | undefined>} [attributes]
 */
export function button(label, onclick, attributes = {}) {
  return h("button", { type: "button", ...attributes, onclick }, label);
}

/**
 * Makes a decorative icon from a path on a 20 by 20 grid.
 * @param {string} d
 */
export function icon(d) {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("icon");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", d);
  return svg;
}

/**
 * Makes the cross that closes or dismisses something.
 * @param {string} label
 * @param {() => unknown} onclick
 */
export function closeButton(label, onclick) {
  return button(icon("M5 5l10 10M15 5L5 15"), onclick, { class: "quiet", "aria-label": label });
}

let ids = 0;

/** Returns an id that no other element of ours has. */
export function uniqueId() {
  return `larkspur-${ids++}`;
}

/**
 * Makes a style sheet to adopt, which a strict content security policy allows.
 * @param {...string} texts
 */
export function styleSheet(...texts) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(texts.join("\n"));
  return sheet;
}
