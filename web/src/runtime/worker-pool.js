import { EngineWorker } from "./engine-worker.js";

/** @typedef {{ grow(count: number): void, close(): void }} WorkerPool */

/**
 * Offers a worker, the coordinator, a pool of others for one run. It is called before the coordinator's "start" and
 * starts nothing: a search that can use them asks after its first answer, for as many as fit in memory, and works
 * alone until they are ready.
 * @param {EngineWorker} coordinator
 * @returns {WorkerPool}
 */
export function offerPool(coordinator) {
  coordinator.pool?.close();
  /** @type {EngineWorker[]} */
  const workers = [];
  /** @type {WorkerPool} */
  const pool = {
    grow(count) {
      while (workers.length < count) workers.push(start(workers.length));
    },
    close() {
      if (coordinator.pool !== pool) return;
      tell({ cores: 0 });
      coordinator.pool = null;
      for (const worker of workers) worker.terminate();
    },
  };

  /** @param {import("./pool-coordinator.js").News} news */
  function tell(news) {
    if (coordinator.pool === pool) coordinator.notify({ pool: news }, news.port ? [news.port] : []);
  }

  /** @param {number} number */
  function start(number) {
    const worker = new EngineWorker();
    const { port1, port2 } = new MessageChannel();
    worker.onend = () => tell({ worker: number });
    worker.notify({ serve: port1 }, [port1]);
    // The answer to any call shows that the worker has started. One that cannot start is not missed.
    worker.call("memory").then(
      () => tell({ worker: number, port: port2 }),
      () => {},
    );
    return worker;
  }

  coordinator.pool = pool;
  tell({ cores: cores() });
  return pool;
}

export function cores() {
  const os = globalThis.process?.getBuiltinModule?.("os");
  return globalThis.navigator?.hardwareConcurrency ?? os?.availableParallelism() ?? 1;
}
