// The Web Worker in which the page's searches run. An array in place of a search is files to be zipped.
import init, { pack, serve } from "./worker.js";

// A built site supplies the module's address, and the single-file page its bytes; otherwise it is beside this script.
const ready = init({ module_or_path: Reflect.get(globalThis, "coordgameWasm") });

addEventListener("message", (/** @type {MessageEvent} */ { data: job }) => {
  ready
    .then(() => (Array.isArray(job) ? postMessage(pack(job)) : serve(job, (reply) => postMessage(reply))))
    // Thrown outside the promise, so that the page hears of it as the worker's `error`.
    .catch((/** @type {unknown} */ error) => setTimeout(() => { throw error; }));
});
