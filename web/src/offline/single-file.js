// The frame of larkspur.html, which holds every page of the site. Its query, ?page=lab.html, chooses one.

/** A made-up address for the site, against which the links between its pages are resolved. */
const site = "site:/";

/** @type {Map<string, string>} */
const documents = new Map(Object.entries(JSON.parse(document.getElementById("documents")?.textContent ?? "{}")));

/**
 * Points a link at the document within this file, just before it is followed.
 * @param {Event} event
 * @param {string} page where the link stands
 */
function redirect(event, page) {
  const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
  const href = link?.getAttribute("href");
  if (!link || !href || /^([a-z]+:|[#?])/i.test(href)) return;
  const { pathname, hash } = new URL(href, site + page);
  const name = pathname.slice(1) || "index.html";
  if (documents.has(name)) link.href = `?page=${name}${hash}`;
}

/**
 * Shows the chosen document and runs its scripts.
 * @param {Map<string, () => Promise<unknown>>} scripts by page
 */
export async function open(scripts) {
  const asked = new URLSearchParams(location.search).get("page") ?? "";
  const page = documents.has(asked) ? asked : "index.html";
  const { documentElement } = new DOMParser().parseFromString(documents.get(page) ?? "", "text/html");
  document.documentElement.replaceWith(documentElement);
  for (const type of ["click", "auxclick", "contextmenu"]) addEventListener(type, (e) => redirect(e, page), true);
  await scripts.get(page)?.();
}
