// Times Explain in a long run, through the page's own state, and prints a Markdown table.
// Run it after ./build.sh: node web/bench/explain.js

import { Model } from "../src/state/model.js";
import { median } from "./quantile.js";

const [SAMPLE, SECONDS, SEEDS] = ["as-22july06", 8, [1, 2, 3]];

/**
 * Returns the seconds that Explain takes for the last generation of a run, and for the one half way.
 * @param {Record<string, string>} settings
 * @param {number} seed
 */
async function measure(settings, seed) {
  const model = new Model((relative) => new URL(relative, import.meta.url));
  const run = { sample: SAMPLE, seed: String(seed), time: String(SECONDS), threads: "1", speed: "max", autoplay: "" };
  model.send.setParameters({ ...settings, ...run });
  model.send.wake();
  const last = await new Promise((resolve, reject) =>
    model.watch(["latest", "error"], ({ latest, error }) =>
      error ? reject(new Error(error.text)) : latest?.done && resolve(latest.generation),
    ),
  );
  const seconds = [];
  for (const generation of [last, Math.ceil(last / 2)]) {
    model.replay.free();
    const began = performance.now();
    if (!(await model.replay.explain(generation)).length) throw new Error("Explain gave no phases");
    seconds.push((performance.now() - began) / 1000);
  }
  model.send.sleep();
  return seconds;
}

console.log(`Explain in a fresh worker, after ${SECONDS} s on ${SAMPLE}, median of ${SEEDS.length} seeds\n`);
console.log("| Method | the last generation | half way |\n|---|--:|--:|");
for (const method of ["memetic", "gals"]) {
  const runs = [];
  for (const seed of SEEDS) runs.push(await measure({ method }, seed));
  const [last, halfWay] = [0, 1].map((column) => median(runs.map((run) => run[column])).toFixed(2));
  console.log(`| ${method} | ${last} s | ${halfWay} s |`);
}
