import assert from "node:assert/strict";
import { test } from "node:test";
import { Camera, positionAt } from "../../src/stage/camera.js";
import { colourCommunities } from "../../src/stage/colouring.js";
import { marginal, paneBoxes, ringed } from "../../src/stage/figure.js";
import { placeLabels, textWidth } from "../../src/stage/labels.js";
import { Projection } from "../../src/stage/projection.js";
import { Scene } from "../../src/stage/scene.js";
import { darkPalette, lightPalette } from "../../src/stage/theme.js";

const theme = { background: 0xffffff, ink: 0, palette: lightPalette, calm: false };

/** A ring in which each node is joined to the next `reach` on either side. */
function ring(n, reach = 1) {
  const steps = Array.from({ length: reach }, (_, k) => [k + 1, n - k - 1]).flat();
  const nodes = [...Array(n).keys()];
  return {
    names: nodes.map((node) => `node ${node}`),
    offsets: Int32Array.from({ length: n + 1 }, (_, node) => node * steps.length),
    weights: new Float64Array(n * steps.length).fill(1),
    loops: new Float64Array(n),
    targets: Int32Array.from(nodes.flatMap((node) => steps.map((step) => (node + step) % n))),
  };
}

const digits = (text) => Int32Array.from(text, Number);

/** The figures of a ring whose nodes lie in a row. */
function figuresOf(panes, asMap = false) {
  const n = panes[0].membership.length;
  const scene = new Scene(ring(n));
  scene.show(panes);
  const order = Int32Array.from(Array(n).keys());
  const edges = Int32Array.from({ length: 2 * n }, (_, k) => Math.ceil(k / 2) % n);
  const shape = { radii: new Float32Array(n).fill(0.2), order, edges, widths: new Float32Array(n).fill(1) };
  const positions = Float32Array.from({ length: 2 * n }, (_, k) => (k % 2 ? 0 : k / 2));
  return scene.figures(shape, positions, theme, { form: asMap ? "map" : "nodes", separate: true });
}

test("a community keeps its colour as it grows and is numbered anew", () => {
  const before = colourCommunities(ring(9), { membership: digits("000011122") });
  const after = colourCommunities(ring(9), { membership: digits("111000000") }, before);
  assert.deepEqual([...after.slots], [before.slots[1], before.slots[0]]);
});

test("the larger part of a split keeps the colour, and the other gets one that is free", () => {
  const before = colourCommunities(ring(9), { membership: digits("000000111") });
  assert.deepEqual([...colourCommunities(ring(9), { membership: digits("220000111") }, before).slots], [0, 1, 2]);
});

test("a caller can set the colour of some communities", () => {
  const before = colourCommunities(ring(9), { membership: digits("000011122") });
  const { slots } = colourCommunities(ring(9), { membership: before.membership, slots: [7, -1, 1] }, before);
  assert.deepEqual([slots[0], slots[2]], [7, 1]);
  assert.ok(![7, 1].includes(slots[1]));
});

test("a look at other partitions leaves the search its colours", () => {
  const scene = new Scene(ring(8));
  const coloursOf = (membership, aside) => {
    scene.show([{ membership: digits(membership) }], aside);
    return Array.from(membership, (community) => scene.colours(0, theme)[community]);
  };
  const search = coloursOf("00011122", false);
  assert.notDeepEqual(coloursOf("10101010", true), search);
  assert.deepEqual(coloursOf("11100022", true), search);
  coloursOf("00000000", true);
  assert.deepEqual(coloursOf("22211100", false), search);
});

test("while communities merge, neighbours differ, and twelve or fewer all do", () => {
  const network = ring(600, 3);
  let colouring;
  for (const size of [1, 2, 5, 7, 12, 30, 50, 200]) {
    const membership = Int32Array.from({ length: 600 }, (_, node) => node / size);
    colouring = colourCommunities(network, { membership }, colouring);
    const { slots } = colouring;
    network.targets.forEach((target, k) => {
      const [a, b] = [membership[Math.floor(k / 6)], membership[target]];
      assert.ok(a === b || slots[a] !== slots[b], `communities ${a} and ${b} of size ${size}`);
    });
    if (slots.length <= 12) assert.equal(new Set(slots).size, slots.length);
  }
});

test("the palettes' colours stay apart for colour-blind people", () => {
  // Normal sight, then Machado, Oliveira and Fernandes' matrices for protanopia, deuteranopia and tritanopia.
  const sights = [
    [1, 0, 0, 0, 1, 0, 0, 0, 1],
    [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
    [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
    [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
  ];
  const toCones = [0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63];
  const toOklab = [0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087];
  const apply = (m, [x, y, z]) => [0, 3, 6].map((i) => m[i] * x + m[i + 1] * y + m[i + 2] * z);
  const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  const see = (colour, sight) => {
    const light = [16, 8, 0].map((shift) => linear(((colour >> shift) & 255) / 255));
    const seen = apply(sight, light).map((c) => Math.min(Math.max(c, 0), 1));
    return apply(toOklab, apply(toCones, seen).map(Math.cbrt));
  };
  for (const palette of [lightPalette, darkPalette]) {
    for (const sight of sights) {
      const seen = palette.map((colour) => see(colour, sight));
      for (const [i, a] of seen.entries()) {
        for (const [j, b] of seen.slice(0, i).entries()) {
          // About 0.02 is just noticeable.
          const distance = Math.hypot(...a.map((value, k) => value - b[k]));
          assert.ok(distance > (i < 6 ? 0.1 : 0.07), `slots ${j} and ${i} are ${distance} apart under ${sight}`);
        }
      }
    }
  }
});

test("a pane marks marginal genes, rings and what is out of focus", () => {
  const pane = {
    membership: digits("00011"),
    genome: digits("10143"),
    marked: [2, 3],
    focus: 1,
  };
  const [{ marks, fills }] = figuresOf([pane]);
  assert.deepEqual([...marks], [0, 0, marginal | ringed, ringed, 0]);
  assert.deepEqual(
    Array.from(fills, (fill) => fill >>> 24 === 255),
    [false, false, false, true, true],
  );
});

test("a community has one colour in both panes, which stack in a tall box", () => {
  const [left, right] = figuresOf([{ membership: digits("000112") }, { membership: digits("222001") }]);
  assert.deepEqual(left.fills, right.fills);
  assert.deepEqual(paneBoxes(900, 500, 2)[1], { x: 450, y: 0, width: 450, height: 500 });
  assert.deepEqual(paneBoxes(360, 500, 2)[1], { x: 0, y: 250, width: 360, height: 250 });
});

test("the map has a disc for each community, whose area is its size", () => {
  const [{ positions, shape, name }] = figuresOf([{ membership: digits("00001"), names: ["", "Alone"] }], true);
  assert.deepEqual([...positions], [1.5, 0, 4, 0]);
  assert.equal(shape.radii[0], 2 * shape.radii[1]);
  assert.deepEqual([[...shape.edges], name(0), name(1)], [[0, 1], "Community 0", "Alone"]);
});

test("labels appear as there is room, and never overlap", () => {
  const [figure] = figuresOf([{ membership: new Int32Array(40) }]);
  const labelsAt = (spacing, radius = 5) => {
    const spots = [...Array(40).keys()].flatMap((node) => [node, 100 + spacing * node, 100, radius]);
    return placeLabels(figure, spots, { x: 0, y: 0, width: 3000, height: 200 });
  };
  const crowded = labelsAt(12);
  assert.ok(crowded.length > 10 && crowded.length < 30, `${crowded.length} labels`);
  for (const [i, a] of crowded.entries()) {
    for (const b of crowded.slice(0, i)) {
      const width = (a.size * (textWidth(a.text) + textWidth(b.text))) / 2;
      assert.ok(Math.abs(a.x - b.x) >= width || Math.abs(a.y - b.y) >= a.size, `${a.text} covers ${b.text}`);
    }
  }
  assert.equal(labelsAt(70).length, 40);
  assert.equal(labelsAt(70, 1).length, 0);
  assert.ok(labelsAt(70, 30).every((label) => label.inside));
});

test("the camera fits the picture, zooms about a point, and follows only until it is moved", () => {
  const camera = new Camera();
  const window = { x: 20, y: 20, width: 400, height: 300 };
  camera.follow({ x: 0, y: 0, width: 19.7, height: 9.7 }, window);
  assert.deepEqual(camera.shot, { x: 23, y: 73, scale: 20, unit: 20 });
  const point = { x: 100, y: 250 };
  const before = positionAt(camera.shot, point);
  camera.zoom(6, point);
  positionAt(camera.shot, point).forEach((value, i) => {
    assert.ok(Math.abs(value - before[i]) < 1e-9);
  });
  assert.deepEqual([camera.shot.scale, camera.shot.unit], [120, 60]);
  camera.follow({ x: 0, y: 0, width: 39.7, height: 9.7 }, window);
  assert.equal(camera.shot.scale, 120);
  camera.fit();
  assert.equal(camera.shot.scale, 10);
});

test("a point picks the nearest node within its reach", () => {
  const [figure] = figuresOf([{ membership: digits("000") }]);
  const view = new Projection(figure, { x: 50, y: 50, scale: 40, unit: 40 }, { width: 200, height: 100 });
  const pick = (x, reach, smallest = 0) => view.pick({ x, y: 50, reach }, smallest);
  assert.deepEqual([pick(90, 5), pick(102, 5), pick(105, 5), pick(115, 12), pick(90, 5, 9)], [1, 1, -1, 2, -1]);
});
