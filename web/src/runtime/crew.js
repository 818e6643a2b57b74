import { EngineWorker } from "./engine-worker.js";

/**
 * Offers a leader other workers for one run. It is called before the leader's
 * "start" and starts nothing: a search that can use them asks after its first
 * answer, for as many as fit in memory, and works alone until they are ready.
 * @param {EngineWorker} leader
 * @returns {{ dismiss(): void }}
 */
export function hireCrew(leader) {
  leader.crew?.dismiss();
  /** @type {EngineWorker[]} */
  const members = [];
  const crew = {
    /** @param {number} count */
    hire(count) {
      while (members.length < count) members.push(recruit(members.length));
    },
    dismiss() {
      if (leader.crew !== crew) return;
      leader.crew = null;
      leader.notify({ crew: { cores: 0 } });
      for (const member of members) member.terminate();
    },
  };

  /** @param {number} number */
  function recruit(number) {
    const member = new EngineWorker();
    const { port1, port2 } = new MessageChannel();
    member.onend = () => leader.crew === crew && leader.notify({ crew: { member: number } });
    member.notify({ serve: port1 }, [port1]);
    // The answer to any call shows that the member has started. One that cannot start is not missed.
    member.call("memory").then(
      () => leader.crew === crew && leader.notify({ crew: { member: number, port: port2 } }, [port2]),
      () => {},
    );
    return member;
  }

  leader.crew = crew;
  leader.notify({ crew: { cores: cores() } });
  return crew;
}

export function cores() {
  const os = globalThis.process?.getBuiltinModule?.("os");
  return globalThis.navigator?.hardwareConcurrency ?? os?.availableParallelism() ?? 1;
}
