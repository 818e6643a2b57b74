// What a tab knows of itself over a reload, and which stored records belong to tabs that are open.

/** @param {string} name */
const keyOf = (name) => `larkspur ${new URL(".", location.href).pathname} ${name}`;

/**
 * Returns what this tab has noted. Storage that is forbidden holds nothing.
 * @param {"record" | "working"} name
 */
export function readNote(name) {
  try {
    return sessionStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

/**
 * @param {"record" | "working"} name
 * @param {string | null} value
 */
export function writeNote(name, value) {
  try {
    if (value === null) sessionStorage.removeItem(keyOf(name));
    else sessionStorage.setItem(keyOf(name), value);
  } catch {
    // The next load then knows as little as a new tab.
  }
}

/**
 * Takes a record for as long as this page lives, unless another tab has it. A duplicated tab starts with the
 * original's notes, so they alone cannot tell. Plain http has no locks, and there only the notes count.
 * @param {string} id
 * @returns {Promise<boolean>}
 */
export function claimRecord(id) {
  return new Promise((resolve) => {
    const byNote = () => resolve(id === readNote("record"));
    if (!navigator.locks) return byNote();
    /** @param {Lock | null} lock */
    const hold = (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => {});
    };
    navigator.locks.request(keyOf(id), { ifAvailable: true }, hold).catch(byNote);
  });
}

/**
 * Returns those of some records that no open tab is known to have.
 * @param {string[]} ids
 */
export async function unclaimed(ids) {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return ids.filter((id) => !held.some(({ name }) => name === keyOf(id)));
}
