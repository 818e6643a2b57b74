// What the hosted page keeps in the browser: a record for each tab.
//
// Several copies of the site can live on one origin, so every key starts with this copy's folder. A record of version 2
// has up to three values, under [folder, part, id], so that a list of records loads no network and a new result does
// not write the file again. Version 1 had one value for all tabs, { version, name, run }, under the folder alone.

/** @import { Choices, Reading } from "../runtime/read.js" */
/** @import { Info } from "../types.js" */

/**
 * @typedef {object} About The small part of a record.
 * @property {number} version
 * @property {string} id
 * @property {string} name The name of the user's file.
 * @property {number} stored When, in milliseconds since 1970.
 * @property {{ choices?: Choices, reading: Reading, info: Info }} [read] How the file was read, if it is kept.
 */

/**
 * @typedef {object} Contents
 * @property {Uint8Array} run A saved run: the graph, the settings and the result.
 * @property {Uint8Array} [file] The user's file, to read again with other choices.
 */

export const VERSION = 2;

/** The id under which the record of version 1 is listed. */
export const FIRST = "";

const PARTS = ["about", "run", "file"];

const folder = () => new URL(".", location.href).pathname;

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

function connect() {
  connection ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("larkspur");
    request.onupgradeneeded = () => request.result.createObjectStore("kept");
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      // Let go when the user clears the site's data.
      request.result.onversionchange = request.result.onclose = () => {
        request.result.close();
        connection = undefined;
      };
      resolve(request.result);
    };
  });
  return connection;
}

/**
 * Does some requests, all or none, and returns their results. Transactions take effect in the order of these calls.
 * @param {(store: IDBObjectStore) => IDBRequest[]} ask
 * @returns {Promise<any[]>}
 */
async function transact(ask) {
  const transaction = (await connect()).transaction("kept", "readwrite");
  return new Promise((resolve, reject) => {
    transaction.onabort = () => reject(transaction.error);
    try {
      const requests = ask(transaction.objectStore("kept"));
      transaction.oncomplete = () => resolve(requests.map(({ result }) => result));
      transaction.commit(); // at once, since a reload may be on its way
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  });
}

/**
 * Returns the range of the keys that start in a certain way. An array sorts after any string.
 * @param {string[]} start
 */
const keysFrom = (...start) => IDBKeyRange.bound(start, [...start, []]);

/** @returns {Promise<About[]>} newest first */
export async function listRecords() {
  const [abouts, first] = await transact((store) => [store.getAll(keysFrom(folder(), "about")), store.get(folder())]);
  const records = /** @type {About[]} */ (abouts).sort((a, b) => b.stored - a.stored);
  if (!first) return records;
  // No release writes another version under that key, so one that is there cannot be read.
  return [...records, { version: first.version === 1 ? VERSION : Number.NaN, id: FIRST, name: first.name, stored: 0 }];
}

/**
 * @param {string} id
 * @returns {Promise<Partial<Contents>>} empty if another tab has removed the record
 */
export async function readRecord(id) {
  if (id === FIRST) return { run: (await transact((store) => [store.get(folder())]))[0]?.run };
  const [run, file] = await transact((store) => ["run", "file"].map((part) => store.get([folder(), part, id])));
  return { run, file };
}

/**
 * @param {About} about
 * @param {Contents} contents a file that is left out stays as it is stored, unless about says that there is none
 */
export async function writeRecord(about, { run, file }) {
  const key = (/** @type {string} */ part) => [folder(), part, about.id];
  await transact((store) => [
    ...(about.read ? [] : [store.delete(key("file"))]),
    ...(about.read && file ? [store.put(file, key("file"))] : []),
    store.put(run, key("run")),
    store.put(about, key("about")),
  ]);
}

/** @param {string} id */
export async function deleteRecord(id) {
  const keys = id === FIRST ? [folder()] : PARTS.map((part) => [folder(), part, id]);
  await transact((store) => keys.map((key) => store.delete(key)));
}

export async function deleteAllRecords() {
  await transact((store) => [store.delete(folder()), store.delete(keysFrom(folder()))]);
}
