// Phones and tablets end a tab that takes too much memory, so their budgets are smaller.

/** @type {Partial<Navigator> & { deviceMemory?: number }} */
const { userAgent = "", maxTouchPoints = 0, deviceMemory = 8 } = globalThis.navigator ?? {};

// An iPad calls itself a Mac, and only Chromium tells the gigabytes.
const handheld = /Android|iPhone|iPad|Mobi/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
const small = handheld || deviceMemory <= 2;

/** The environment of the Go programs, for internal/memory. */
export const environment = small ? { LARKSPUR_MEMORY: "small" } : {};

/**
 * Returns the bytes that this device may use where a desktop may use so many.
 * @param {number} desktop
 */
export function memoryBudget(desktop) {
  return small ? desktop / 8 : desktop;
}
