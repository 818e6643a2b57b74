// A cover lists the members of communities that may overlap or leave nodes out.
// Frames hold it as typed arrays, and results and calls as plain ones.

/** @param {number[][] | undefined} cover */
export const typedCover = (cover) => cover?.map((members) => Int32Array.from(members));

/** @param {ArrayLike<number>[] | undefined} cover */
export const plainCover = (cover) => cover?.map((members) => Array.from(members));

/**
 * Gives each node its largest community, by its place in the cover, or one past the last where it has none.
 * @param {ArrayLike<number>[]} cover the largest community first
 * @param {number} nodes
 */
export function largestCommunities(cover, nodes) {
  const membership = new Int32Array(nodes).fill(cover.length);
  for (let c = cover.length - 1; c >= 0; c--) for (let i = 0; i < cover[c].length; i++) membership[cover[c][i]] = c;
  return membership;
}

/**
 * Returns each node's community as the page and the tables number it.
 * @param {{ membership: ArrayLike<number>, cover?: ArrayLike<number>[] }} result
 */
export function numbered({ membership, cover }) {
  return cover ? largestCommunities(cover, membership.length) : Int32Array.from(membership);
}
