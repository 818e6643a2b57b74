// Where the blocks and ribbons of an alluvial diagram lie. Places and widths are shares of a row's length.

/**
 * @typedef {object} Block One community of a row, or several small ones.
 * @property {number[]} communities Holds -1 for the nodes that have none.
 * @property {number} nodes
 * @property {number} start
 * @property {number} width
 */

/**
 * @typedef {object} Ribbon The nodes that a block shares with one of the next row.
 * @property {Block} upper
 * @property {Block} lower
 * @property {number} nodes
 * @property {number} top Where it starts in the upper row.
 * @property {number} bottom Where it starts in the lower row.
 * @property {number} width
 */

/** A community with a smaller share of the nodes is too thin for a block of its own. */
const THINNEST = 1 / 150;
/** The share of a row that its blocks fill; the rest is gaps. */
const FILLED = 0.88;

/**
 * Lays out partitions of the same nodes, a row each. ribbons[i] joins rows[i] to rows[i + 1].
 * @param {ArrayLike<number>[]} memberships
 * @returns {{ rows: Block[][], ribbons: Ribbon[][] }}
 */
export function layOutAlluvial(memberships) {
  /** @type {Block[][]} */
  const rows = [];
  /** @type {Ribbon[][]} */
  const ribbons = [];
  /** @type {Int32Array | undefined} */
  let above;
  for (const membership of memberships) {
    const { blocks, blockOf } = blocksOf(membership, above);
    if (above) ribbons.push(ribbonsBetween(above, blockOf, rows[rows.length - 1], blocks));
    rows.push(blocks);
    above = blockOf;
  }
  const unit = FILLED / (memberships[0]?.length || 1);
  for (const row of rows) row.sort((a, b) => b.nodes - a.nodes);
  for (const row of rows) spread(row, unit);
  // The first row follows the second once, which brings together communities that merge there.
  const follow = (/** @type {number} */ row, /** @type {Ribbon[]} */ links, /** @type {"upper" | "lower"} */ side) => {
    const partners = mainPartners(links, side);
    rows[row].sort((a, b) => (partners.get(a)?.start ?? 0) - (partners.get(b)?.start ?? 0));
    spread(rows[row], unit);
  };
  if (ribbons.length) follow(1, ribbons[0], "lower");
  if (ribbons.length) follow(0, ribbons[0], "upper");
  for (const [i, links] of ribbons.entries()) follow(i + 1, links, "lower");
  for (const links of ribbons) attach(links, unit);
  return { rows, ribbons };
}

/**
 * Returns, for each block on one side of some ribbons, the block with which it shares most nodes.
 * @param {Ribbon[]} ribbons
 * @param {"upper" | "lower"} side
 */
export function mainPartners(ribbons, side) {
  const thinFirst = [...ribbons].sort((a, b) => a.nodes - b.nodes);
  return new Map(thinFirst.map((ribbon) => [ribbon[side], side === "upper" ? ribbon.lower : ribbon.upper]));
}

/**
 * Small communities share a block with those that come from the same block above.
 * @param {ArrayLike<number>} membership
 * @param {Int32Array} [above] each node's block in the row above
 */
function blocksOf(membership, above) {
  // These are by community + 1. Boyer and Moore's vote finds the block that holds a majority, if any does.
  const [sizes, origin, lead, place] = [0, 1, 2, 3].map(() => new Int32Array(membership.length + 1));
  for (let node = 0; node < membership.length; node++) {
    const c = membership[node] + 1;
    const from = above?.[node] ?? 0;
    sizes[c]++;
    if (lead[c] === 0) origin[c] = from;
    lead[c] += origin[c] === from ? 1 : -1;
  }
  /** @type {Block[]} */
  const blocks = [];
  /** @type {number[]} By block above: the block of its small communities. */
  const shared = [];
  for (const [c, nodes] of sizes.entries()) {
    if (!nodes) continue;
    const small = c > 0 && nodes < THINNEST * membership.length;
    if (small) shared[origin[c]] ??= blocks.length;
    place[c] = small ? shared[origin[c]] : blocks.length;
    blocks[place[c]] ??= { communities: [], nodes: 0, start: 0, width: 0 };
    blocks[place[c]].communities.push(c - 1);
    blocks[place[c]].nodes += nodes;
  }
  return { blocks, blockOf: Int32Array.from(membership, (community) => place[community + 1]) };
}

/**
 * @param {Int32Array} above
 * @param {Int32Array} below
 * @param {Block[]} uppers
 * @param {Block[]} lowers
 */
function ribbonsBetween(above, below, uppers, lowers) {
  const counts = new Int32Array(uppers.length * lowers.length);
  for (let node = 0; node < above.length; node++) counts[above[node] * lowers.length + below[node]]++;
  return uppers.flatMap((upper, i) =>
    lowers.flatMap((lower, j) => {
      const nodes = counts[i * lowers.length + j];
      return nodes ? [{ upper, lower, nodes, top: 0, bottom: 0, width: 0 }] : [];
    }),
  );
}

/**
 * @param {Block[]} row
 * @param {number} unit the width of a node
 */
function spread(row, unit) {
  const gap = (1 - FILLED) / Math.max(row.length - 1, 2);
  let start = row.length < 3 ? (gap * (3 - row.length)) / 2 : 0;
  for (const block of row) {
    Object.assign(block, { start, width: block.nodes * unit });
    start += block.width + gap;
  }
}

/**
 * Lines the ribbons up along their blocks, so that those of one block do not cross.
 * @param {Ribbon[]} ribbons
 * @param {number} unit
 */
function attach(ribbons, unit) {
  /** @type {Map<Block, number>} */
  const free = new Map();
  const take = (/** @type {Block} */ block, /** @type {number} */ width) => {
    const start = free.get(block) ?? block.start;
    free.set(block, start + width);
    return start;
  };
  ribbons.sort((a, b) => a.upper.start - b.upper.start || a.lower.start - b.lower.start);
  for (const ribbon of ribbons) {
    ribbon.width = ribbon.nodes * unit;
    ribbon.top = take(ribbon.upper, ribbon.width);
    ribbon.bottom = take(ribbon.lower, ribbon.width);
  }
}
