/**
 * Returns where the site's files are. The single file holds every page, and a bundler's output holds none.
 * @param {import("../state/state.js").State} state
 * @returns {{ script: string, page?: (name: string) => string }}
 */
export function siteAddresses(state) {
  const [self] = import.meta.url.split(/[?#]/);
  const folder = self.replace(/[^/]*$/, "");
  if (self === `${folder}larkspur.js`) return { script: self, page: (name) => folder + name };
  const single = state.page !== null || location.search.startsWith("?page=");
  return { script: "larkspur.js", page: single ? (name) => `${self}?page=${name}` : undefined };
}
