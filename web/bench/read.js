// Reading in WebAssembly, beside graphology, and the cost of refusing hostile files.
// Run ./build.sh first, then: node web/bench/read.js [repeats]
// Each measurement has a process of its own, so that its peak memory is its own too.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

/** @typedef {{ seconds: number, cpu: number, peak: number, growth: number, outcome: string }} Cost */

/**
 * Random edges among a tenth as many nodes, the same on every run.
 * @param {number} edges
 * @param {(from: number, to: number) => string} row
 */
function edgeList(edges, row) {
  let state = 1;
  const node = () => {
    state = (state * 48271) % 2147483647;
    return state % (edges / 10);
  };
  return Array.from({ length: edges }, () => row(node(), node())).join("\n");
}

/** @type {Record<string, (from: number, to: number) => string>} */
const ROWS = {
  "numbers, spaces": (from, to) => `${from} ${to}`,
  "names, commas, weights": (from, to) => `user_${from},user_${to},${1 + ((from + to) % 8) / 4}`,
};

/** @type {Record<string, () => string | Buffer>} */
const HOSTILE = {
  "gzip of 4 GB": () => Buffer.concat(Array(1024).fill(gzipSync("1 2\n".repeat(2 ** 20)))),
  "gzip of 60 million edges": () => gzipSync(Buffer.alloc(240e6, "1 2\n")),
  "two billion nodes declared": () => "*Vertices 2000000000\n*Edges\n1 2\n",
  "XML entities": () => '<!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>',
  "brackets 100,000 deep": () => "[".repeat(100_000),
  "a row of two million cells": () => "a,".repeat(2e6),
};

/** Each returns the function that is timed. Both start from the file's bytes. */
const readers = {
  async larkspur() {
    const { load } = await import(new URL("../../dist/larkspur.js", import.meta.url).href);
    (await load("a b")).close(); // compiles the module, as a page has before a file arrives
    return (/** @type {Buffer} */ bytes) =>
      load(bytes).then(
        (/** @type {any} */ { info }) => `${info.nodes} nodes, ${info.edges} edges`,
        (/** @type {Error} */ error) => error.message,
      );
  },
  async graphology() {
    const { UndirectedGraph } = /** @type {any} */ ((await import("graphology")).default);
    return (/** @type {Buffer} */ bytes) => {
      const graph = new UndirectedGraph();
      const separator = bytes.subarray(0, 50).includes(",") ? "," : " ";
      for (const line of String(bytes).split("\n")) {
        const [from, to, weight] = line.split(separator);
        graph.mergeEdge(from, to, weight ? { weight: Number(weight) } : undefined);
      }
      return `${graph.order} nodes, ${graph.size} edges`;
    };
  },
};

/**
 * @param {keyof typeof readers} tool
 * @param {string} path
 * @returns {Promise<Cost>}
 */
async function measureHere(tool, path) {
  const read = await readers[tool]();
  const [before, cpuBefore] = [process.memoryUsage.rss(), process.cpuUsage()];
  const bytes = readFileSync(path);
  const start = performance.now();
  const outcome = await read(bytes);
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  const peak = peakMemory();
  return { seconds, cpu: (user + system) / 1e6, peak, growth: peak - before / 1e6, outcome };
}

/** In MB. On Linux, maxRSS would count the parent's memory at the time of the fork. */
function peakMemory() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS / 1000;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]) * 1.024e-3;
}

/**
 * Returns the run of median time.
 * @param {string} tool
 * @param {string} path
 * @param {number} repeats
 * @returns {Cost}
 */
function measure(tool, path, repeats) {
  const run = () => JSON.parse(String(execFileSync(process.execPath, [fileURLToPath(import.meta.url), tool, path])));
  return Array.from({ length: repeats }, run).sort((a, b) => a.seconds - b.seconds)[repeats >> 1];
}

const row = (/** @type {unknown[]} */ ...cells) => console.log(`| ${cells.join(" | ")} |`);
const time = (/** @type {Cost} */ { seconds, cpu }) => `${seconds.toFixed(2)} s (${cpu.toFixed(2)} s of CPU)`;

/** @type {(path: string, repeats: number) => void} */
function compare(path, repeats) {
  console.log(`\nReading a million edges, median of ${repeats}\n`);
  row("Rows", "Larkspur", "graphology", "Memory", "graphology's", "Time against 100,000 edges", "Memory against them");
  console.log(`|---${"|--:".repeat(6)}|`);
  for (const [name, spell] of Object.entries(ROWS)) {
    writeFileSync(path, edgeList(100_000, spell));
    const small = measure("larkspur", path, repeats);
    writeFileSync(path, edgeList(1_000_000, spell));
    const [ours, theirs] = Object.keys(readers).map((tool) => measure(tool, path, repeats));
    if (ours.outcome !== theirs.outcome) throw new Error(`read ${ours.outcome}, but graphology ${theirs.outcome}`);
    const growths = [ours.seconds / small.seconds, ours.growth / small.growth].map((ratio) => `${ratio.toFixed(1)}×`);
    row(name, time(ours), time(theirs), ...[ours, theirs].map(({ growth }) => `${growth.toFixed(0)} MB`), ...growths);
  }
}

/** @type {(path: string, repeats: number) => void} */
function refuse(path, repeats) {
  console.log(`\nRefusals, median of ${repeats}\n`);
  row("File", "Refused after", "Peak memory of the process");
  console.log("|---|--:|--:|");
  for (const [name, make] of Object.entries(HOSTILE)) {
    writeFileSync(path, make());
    const cost = measure("larkspur", path, repeats);
    if (!cost.outcome.includes("limit")) throw new Error(`${name} gave: ${cost.outcome}`);
    row(name, time(cost), `${cost.peak.toFixed(0)} MB`);
  }
}

const [first = "3", path] = process.argv.slice(2);
if (first === "larkspur" || first === "graphology") {
  console.log(JSON.stringify(await measureHere(first, path)));
} else {
  const folder = mkdtempSync(join(tmpdir(), "larkspur-read-"));
  try {
    for (const part of [compare, refuse]) part(join(folder, "input"), Number(first));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
