// Runs one tool on one network for cmd/bench, which describes the task and the
// answer. It prints partitions and their times, and cmd/bench scores them.

import { readFileSync } from "node:fs";
import runInfomap from "@mapequation/infomap/node";
import { detect, load } from "../../dist/larkspur.js";
import { EngineWorker } from "../src/runtime/engine-worker.js";
import { readNetwork } from "../src/runtime/read.js";
import { Run } from "../src/runtime/run.js";
import { graphology, networkanalysis } from "./peers.js";

const task = JSON.parse(process.argv[2]);
const text = readFileSync(task.file, "utf8");
const processorTime = ({ user, system } = process.cpuUsage()) => (user + system) / 1e6;
const now = task.processor ? processorTime : () => performance.now() / 1000;

/** The built library, through its public API. Its times run from the call. */
async function larkspur() {
  const graph = await load(text, { name: "network.txt" });
  const { method, objective, threads } = task;
  const once = async ({ seed, generations, limit }) => {
    const began = now();
    const { membership } = await detect(graph, { method, objective, threads, seed, generations, time: limit });
    return { points: [{ seconds: now() - began, membership }] };
  };
  const race = async ({ seed, seconds }) => {
    await detect(graph, { generations: 0 }); // the last race took its worker with it
    const [began, gains, end] = [now(), [], new AbortController()];
    const onProgress = (progress) => {
      if (progress.score !== gains.at(-1)?.progress.score) gains.push({ at: now() - began, progress });
      if (now() - began >= seconds) end.abort();
    };
    const watching = { onProgress, signal: end.signal, partial: true };
    await detect(graph, { method, objective, threads, seed, generations: 1e9, ...watching });
    return { points: gains.map(({ at, progress }) => ({ seconds: at, membership: progress.result.membership })) };
  };
  return (wanted) => (task.seconds ? race(wanted) : once({ ...wanted, limit: wanted.limit ?? wanted.seconds }));
}

/** Ten trials of Infomap. If they leave time, a second run has enough trials to fill it. */
function infomap() {
  const links = text.replace(/^\d+\n/gm, ""); // it has no line for a node without edges
  const point = async (seed, trials) => {
    const began = now();
    const { json } = await runInfomap(links, { args: `-2 -N ${trials} --seed ${seed} --silent -o json` });
    const [seconds, membership] = [now() - began, Array(task.nodes).fill(0)];
    for (const { id, modules } of json.nodes) membership[id] = modules[0] - 1;
    return { seconds, membership };
  };
  return async ({ seed, seconds }) => {
    if (seed === 0) return point(1, 1);
    const ten = await point(seed, 10);
    return {
      points: ten.seconds < seconds ? [ten, await point(seed, Math.ceil((10 * seconds) / ten.seconds))] : [ten],
    };
  };
}

async function read() {
  const reader = new EngineWorker({ program: "files" });
  const { network } = await readNetwork(reader, new TextEncoder().encode(text), "network.txt", {});
  reader.terminate();
  return network;
}

/** A fresh worker for each run, as in the page, which is then asked for its memory. */
async function worker() {
  const network = await read();
  return async ({ seed, generations }) => {
    const engine = new EngineWorker();
    const run = new Run(engine, network, { seed, generations, threads: 1 });
    let frame = await run.start();
    const points = [{ seconds: frame.elapsed, membership: Array.from(frame.best) }];
    while (!frame.done) [frame] = (await run.advance({})).frames;
    const { bytes } = await engine.call("memory");
    engine.terminate();
    return { points, bytes };
  };
}

/** Likewise, but a whole run with any test against chance, in processor time. */
async function whole() {
  const network = await read();
  return async ({ seed, seconds }) => {
    const engine = new EngineWorker();
    await engine.open(network);
    const began = processorTime();
    const settings = { seed, time: seconds, objective: task.objective, threads: 1 };
    const { membership } = await new Run(engine, network, settings).finish();
    const searched = processorTime() - began;
    const { bytes } = await engine.call("memory");
    engine.terminate();
    return { points: [{ membership }], searched, bytes };
  };
}

/** A peer, restarted until the time or the generations are spent, which keeps its best. */
function peer() {
  const rows = text.trim().split("\n");
  const edges = rows.map((row) => row.split("\t").map(Number)).filter((cells) => cells.length === 3);
  const search = { graphology, networkanalysis }[task.tool](task.nodes, edges);
  return ({ seed, seconds, generations = Infinity }) => {
    const [steps, points] = [search(seed), []];
    let [searched, best] = [0, -Infinity];
    for (let done = 0; done < generations && !(searched >= seconds); done++) {
      const began = now();
      const look = steps.next().value;
      searched += now() - began;
      const { quality, membership } = look();
      if (quality > best) points.push({ seconds: searched, membership: [...membership] });
      best = Math.max(best, quality);
    }
    return { points, searched };
  };
}

const run = await ({ larkspur, infomap, worker, whole }[task.tool] ?? peer)();
// Every tool gets two untimed seconds of the same work, in which V8 compiles its hot code.
const warm = now() + 2;
while (task.tool !== "worker" && now() < warm) await run({ seconds: 0.5, ...(task.generations && task), seed: 0 });
for (let seed = 1; seed <= task.seeds; seed++) console.log(JSON.stringify(await run({ ...task, seed })));
