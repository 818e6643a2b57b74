// Runs one tool on one network for cmd/bench, which describes the task and the
// answer. It prints partitions and their times, and cmd/bench scores them.

import { readFileSync } from "node:fs";
import { detect, load } from "../../dist/larkspur.js";
import { EngineWorker } from "../src/runtime/engine-worker.js";
import { readNetwork } from "../src/runtime/read.js";
import { Run } from "../src/runtime/run.js";
import { graphology, networkanalysis } from "./peers.js";

const task = JSON.parse(process.argv[2]);
const text = readFileSync(task.file, "utf8");
const now = () => performance.now() / 1000;

/** The built library, through its public API. Its times run from the call. */
async function larkspur() {
  const graph = await load(text, { name: "network.txt" });
  return async ({ seed, seconds, generations }) => {
    const { method, threads } = task;
    const [began, gains] = [now(), []];
    let searched = 0;
    const onProgress = (progress) => {
      searched = progress.elapsed;
      if (!(progress.modularity <= gains.at(-1)?.progress.modularity)) gains.push({ at: now() - began, progress });
    };
    const { membership } = await detect(graph, { method, threads, seed, time: seconds, generations, onProgress });
    const ended = now() - began;
    const points = seconds
      ? gains.map(({ at, progress }) => ({ seconds: at, membership: progress.result.membership }))
      : [];
    return { points: [...points, { seconds: ended, membership }], searched };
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
    const began = process.cpuUsage();
    const settings = { seed, time: seconds, objective: task.objective, threads: 1 };
    const { membership } = await new Run(engine, network, settings).finish();
    const { user, system } = process.cpuUsage(began);
    const { bytes } = await engine.call("memory");
    engine.terminate();
    return { points: [{ membership }], searched: (user + system) / 1e6, bytes };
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

const run = await ({ larkspur, worker, whole }[task.tool] ?? peer)();
// Every tool gets the same untimed run, in which V8 compiles its hot code.
if (task.tool !== "worker") await run({ seed: 0, seconds: 0.5 });
for (let seed = 1; seed <= task.seeds; seed++) console.log(JSON.stringify(await run({ ...task, seed })));
