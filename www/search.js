// The Web Worker in which the page's searches run.
import init, { serve } from "./worker.js";

// The single-file page supplies the module's bytes; otherwise they are fetched from beside this script.
const ready = init({ module_or_path: Reflect.get(globalThis, "coordgameWasm") });

addEventListener("message", (/** @type {MessageEvent} */ { data: job }) => {
  ready
    .then(() => serve(job, (reply) => postMessage(reply)))
    // Thrown outside the promise, so that the page hears of it as the worker's `error`.
    .catch((/** @type {unknown} */ error) => setTimeout(() => { throw error; }));
});
