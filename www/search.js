// The Web Worker in which the page's searches run. In place of a search, an array is files to be zipped, and a string an errand.
import init, { errand, pack, serve } from "./worker.js";

// A built site supplies the module's address, and the single-file page its bytes; otherwise it is beside this script.
const ready = init({
  module_or_path: Reflect.get(globalThis, "coordgameWasm"),
});

addEventListener("message", (/** @type {MessageEvent} */ { data: job }) => {
  ready
    .then(() => {
      if (Array.isArray(job)) postMessage(pack(job));
      else if (typeof job === "string") postMessage(errand(job));
      else serve(job, (reply) => postMessage(reply));
    })
    // Thrown outside the promise, so that the page hears of it as the worker's `error`.
    .catch((/** @type {unknown} */ error) =>
      setTimeout(() => {
        throw error;
      }),
    );
});
