// The page's Web Worker. Requests and replies are JSON: see src/studio/worker/protocol.rs.
import init, { serve } from "./worker.js";

// A built site supplies the module's address, and the single-file page its bytes.
// Otherwise it is beside this script.
const ready = init({
  module_or_path: Reflect.get(globalThis, "coordgameWasm"),
});

addEventListener("message", async (/** @type {MessageEvent} */ event) => {
  try {
    await ready;
    serve(event.data, (reply) => postMessage(reply));
  } catch (error) {
    // Thrown outside the promise, so that the page hears of it as the worker's `error`.
    setTimeout(() => {
      throw error;
    });
  }
});
