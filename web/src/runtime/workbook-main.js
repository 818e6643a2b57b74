// The script of the worker that opens one workbook. It gets { id, module, bytes }
// and answers { id, sheets } or { id, failure }.

globalThis.onmessage = async (/** @type {MessageEvent} */ { data: { id, module, bytes } }) => {
  const scope = /** @type {any} */ (globalThis);
  try {
    const go = new scope.Go();
    go.run(await WebAssembly.instantiate(module, go.importObject));
    const outcome = scope.larkspurSheets(bytes) ?? "the workbook is too large for this browser's memory";
    scope.postMessage(typeof outcome === "string" ? { id, failure: outcome } : { id, sheets: outcome });
  } catch (error) {
    scope.postMessage({ id, failure: `the workbook cannot be read: ${/** @type {Error} */ (error).message}` });
  }
};
