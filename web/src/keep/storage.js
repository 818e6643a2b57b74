// The one record that the hosted page keeps in the browser.

/**
 * @typedef {object} Kept
 * @property {number} version
 * @property {string} name The name of the user's file.
 * @property {Uint8Array} run A saved run: the graph, the settings and the result.
 */

export const VERSION = 1;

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
 * Does one request in a transaction. Transactions take effect in the order of these calls.
 * @param {(store: IDBObjectStore, key: string) => IDBRequest} ask
 */
async function transact(ask) {
  const transaction = (await connect()).transaction("kept", "readwrite");
  // Several copies of the site can live on one origin, so the key is this copy's folder.
  const request = ask(transaction.objectStore("kept"), new URL(".", location.href).pathname);
  transaction.commit(); // at once, since a reload may be on its way
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @returns {Promise<Kept | undefined>} */
export const readKept = () => transact((store, key) => store.get(key));

/** @param {Kept} record */
export const writeKept = (record) => transact((store, key) => store.put(record, key));

export const deleteKept = () => transact((store, key) => store.delete(key));
