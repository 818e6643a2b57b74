// The kinds of network, covers and the matrix, as the SVG picture and the exports draw them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { drawMatrix } from "../../src/stage/drawing/matrix.js";
import { drawNetwork } from "../../src/stage/drawing/network.js";
import { keyOf, linesAt } from "../../src/stage/kinds.js";
import { Projection } from "../../src/stage/projection.js";
import { Scene } from "../../src/stage/scene.js";
import { cssColour, lightPalette } from "../../src/stage/theme.js";

const theme = { background: 0xffffff, ink: 0, negative: 0xff0000, palette: lightPalette, calm: false };
const shot = { x: 100, y: 100, scale: 100, unit: 100 };
const box = { x: 0, y: 0, width: 800, height: 800 };

/** Makes a network of n nodes in a row from [source, target, weight] triples, with its shape. */
function networkOf(n, triples, { directed = false, modes } = {}) {
  const nodes = [...Array(n).keys()];
  const weight = (a, b) => triples.find(([source, target]) => source === a && target === b)?.[2] ?? 0;
  const rows = nodes.map((a) => nodes.filter((b) => a !== b && (weight(a, b) || weight(b, a))));
  const entries = (value) => Float64Array.from(rows.flatMap((row, a) => row.map((b) => value(a, b))));
  const lines = triples.filter(([a, b]) => a !== b);
  return {
    names: nodes.map((node) => `n${node}`),
    offsets: Int32Array.from({ length: n + 1 }, (_, a) => rows.slice(0, a).flat().length),
    targets: Int32Array.from(rows.flat()),
    weights: entries((a, b) => weight(a, b) + weight(b, a)),
    outgoing: directed ? entries(weight) : undefined,
    loops: Float64Array.from(nodes, (a) => weight(a, a)),
    modes: modes && Uint8Array.from(modes),
    shape: {
      radii: new Float32Array(n).fill(0.2),
      order: Int32Array.from(nodes),
      edges: Int32Array.from(lines.flatMap((line) => line.slice(0, 2))),
      widths: Float32Array.from(lines, ([, , w]) => Math.sign(w)),
    },
  };
}

function viewOf(network, pane = {}, look = {}) {
  const n = network.names.length;
  const scene = new Scene(network);
  scene.show([{ membership: new Int32Array(n), ...pane }]);
  const positions = Float32Array.from({ length: 2 * n }, (_, k) => (k % 2 ? 0 : k / 2));
  const [figure] = scene.figures(network.shape, positions, theme, { form: "nodes", separate: true, ...look });
  return Object.assign(new Projection(figure, shot, box), { scene });
}

const marksOf = (view) => [...drawNetwork(view, theme, { edges: 99, nodes: 99, arrows: 99, named: true })].flat();
const pathsOf = (view) => marksOf(view).filter(({ tag }) => tag === "path");
const pointsOf = ({ d }) => d.match(/-?[\d.]+,-?[\d.]+/g).map((point) => point.split(",").map(Number));

test("a directed edge narrows to its target and has no head, which a gene has", () => {
  const network = networkOf(2, [[1, 0, 1]], { directed: true });
  const [edge, arrows] = pathsOf(viewOf(network, { genome: Int32Array.of(1, 1) })).map(pointsOf);
  const widthAt = (points, x) => Math.max(...points.filter((p) => p[0] === x).map((p) => 2 * Math.abs(p[1] - 100)));
  const widths = (points) => [...new Set(points.map(([x]) => x))].sort((a, b) => a - b).map((x) => widthAt(points, x));
  const [atTarget, atSource, ...more] = widths(edge);
  assert.ok(atTarget < 1 && atSource > 5 && !more.length, `${widths(edge)}`);
  const [shaft, head, tip] = widths(arrows);
  assert.ok(head > 2 * shaft && tip === 0, `${widths(arrows)}`);
});

test("negative edges and loops are dashed, directed or not", () => {
  const triples = [
    [0, 1, 1],
    [1, 2, -1],
    [0, 0, 2],
    [2, 2, -2],
  ];
  const looks = pathsOf(viewOf(networkOf(3, triples))).map((mark) => [mark.stroke, "stroke-dasharray" in mark]);
  const [blue, red] = [cssColour(lightPalette[0]), "#ff0000"];
  assert.deepEqual(looks, [
    [blue, false],
    [red, true],
    [red, true],
    [blue, false],
  ]);
  const pieces = pathsOf(viewOf(networkOf(3, triples, { directed: true }))).map(({ d }) => d.split("z").length - 1);
  assert.deepEqual(pieces.slice(0, 2), [1, 8]);
});

test("the second mode is square", () => {
  const nodes = marksOf(viewOf(networkOf(2, [[0, 1, 1]], { modes: [0, 1] }))).filter(({ text }) => text);
  assert.deepEqual(Object.fromEntries(nodes.map(({ text, tag }) => [text, tag])), { n0: "circle", n1: "rect" });
});

test("a node of several communities has slices, one of none is grey, and a doubtful one fades", () => {
  const cover = [Int32Array.of(0, 1, 2), Int32Array.of(1, 2)];
  const view = viewOf(networkOf(4, []), { cover, opacity: Float32Array.of(0.5, 1, 1, 1) });
  const colours = view.scene.colours(0, theme);
  const fillOf = (name) => marksOf(view).find(({ text }) => text === name).fill;
  assert.deepEqual(
    pathsOf(view).map(({ fill }) => fill),
    [...colours, ...colours],
  );
  assert.notEqual(colours[0], colours[1]);
  assert.deepEqual([fillOf("n3"), fillOf("n0")], ["#b9bcc4", "#8aa9e3"]);
  const about = [1, 3].map((node) => view.scene.about(view.figure, 0, node));
  assert.deepEqual(about, ["Community 0, Community 1", "In no community"]);
  const map = viewOf(networkOf(4, [[2, 3, 1]]), { cover }, { form: "map" }).figure;
  assert.deepEqual([[...map.positions], map.shape.edges.length], [[1, 0, 1.5, 0], 0]);
});

test("unless communities are pulled apart, only the nodes have their colours", () => {
  const coloured = (separate) =>
    marksOf(viewOf(networkOf(2, [[0, 1, 1]]), {}, { separate }))
      .filter(({ fill, stroke }) => [fill, stroke].includes(cssColour(lightPalette[0])))
      .map(({ tag }) => tag);
  assert.deepEqual(coloured(true), ["glow", "glow", "path", "circle", "circle"]);
  assert.deepEqual(coloured(false), ["circle", "circle"]);
});

test("a highlighted node's edges keep their direction and sign, even where the two ways cancel", () => {
  const triples = [
    [0, 1, 2],
    [1, 0, -2],
    [2, 0, 1],
  ];
  const network = networkOf(3, triples, { directed: true });
  const { edges, widths } = linesAt(network, 0);
  assert.deepEqual([[...edges], [...widths]].flat(), [0, 1, 1, 0, 2, 0, 1, -1, 1]);
  assert.match(keyOf(network, {}, false).join(" "), /narrows.*Dashed/);
});

const whole = ({ nodes }, size = 1) => ({ from: 0, to: nodes.length, size });

test("the matrix is ordered by community, from row to column, and sums its blocks", () => {
  const triples = [
    [0, 2, 1],
    [1, 3, 2],
    [3, 0, -4],
    [1, 1, 8],
  ];
  const view = viewOf(
    networkOf(4, triples, { directed: true }),
    { membership: Int32Array.of(1, 0, 1, 0) },
    { form: "matrix" },
  );
  const { matrix } = view.figure;
  const { rows, columns } = matrix;
  assert.deepEqual([...rows.nodes], [1, 3, 0, 2]);
  assert.deepEqual([...matrix.sums(whole(rows), whole(columns))], [8, 2, 0, 0, 0, 0, -4, 0, 0, 0, 0, 1, 0, 0, 0, 0]);
  assert.deepEqual([...matrix.sums(whole(rows, 2), whole(columns, 2))], [10, -4, 0, 1]);
  assert.deepEqual(view.scene.aboutPair(...matrix.pairAt([2.5, 1.5])), { name: "n3 → n0", about: "Weight -4" });
  assert.equal(matrix.pairAt([-0.5, 1]), null);
  const negative = drawMatrix(view, theme, 3).find(({ fill }) => /^#ff(..)\1$/.test(fill) && fill !== "#ffffff");
  assert.equal(negative.d, "M300 200H400V300H300zM320 260H380V240H320z");
});

test("a two-mode matrix has one mode as rows and the other as columns", () => {
  const triples = [
    [0, 1, 1],
    [2, 1, 3],
  ];
  const view = viewOf(networkOf(3, triples, { modes: [0, 1, 0], directed: true }), {}, { form: "matrix" });
  const { matrix } = view.figure;
  assert.deepEqual([...matrix.sums(whole(matrix.rows), whole(matrix.columns))], [1, 3]);
  const names = drawMatrix(view, theme, 3).filter(({ text }) => text);
  assert.deepEqual(
    names.map(({ text, upwards }) => text + (upwards ? " above" : "")),
    ["n0", "n2", "n1 above"],
  );
});
