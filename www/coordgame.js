// The core, for a page's own JavaScript. See docs/javascript.md. What is exported here stays.
import init, { call } from "./worker.js";

/**
 * A game file as an object, or the text of a file in any format that the command line reads.
 * @typedef {object | string} Game
 */

/**
 * @param {string} command
 * @param {Game} game
 * @param {object} [options]
 */
function ask(command, game, options = {}) {
  return call(
    command,
    typeof game === "string" ? game : JSON.stringify(game),
    JSON.stringify(options),
  );
}

/**
 * Loads the WebAssembly module.
 * @param {BufferSource | URL | string} [wasm] where `worker_bg.wasm` is, if not beside this file
 */
export async function load(wasm) {
  await init({ module_or_path: wasm });
  return {
    /** @type {(game: Game, options?: { algorithm?: string, strong?: boolean, amended?: boolean, anyway?: boolean, summary?: boolean, seed?: number, maxSteps?: number }) => unknown} */
    run: (game, options) => ask("run", game, options),
    /** @type {(game: Game, options?: { k?: number }) => unknown} */
    check: (game, options) => ask("check", game, options),
    /** @type {(game: Game, options?: { strong?: boolean, limit?: number }) => unknown} */
    equilibria: (game, options) => ask("equilibria", game, options),
    /** @type {(game: Game, options?: { strong?: boolean }) => unknown} */
    count: (game, options) => ask("count", game, options),
    /** @type {(game: Game) => unknown} */
    welfare: (game) => ask("welfare", game),
    /** @type {(game: Game) => unknown} */
    notes: (game) => ask("notes", game),
  };
}
