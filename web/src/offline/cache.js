/**
 * The cache that the hosted pages and their service worker share. Several copies of the site can live on one origin,
 * so each has its own.
 */
export function openCache() {
  return caches.open(`larkspur ${new URL(".", location.href).pathname}`);
}
