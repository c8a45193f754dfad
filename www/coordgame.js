// The core, for a page's own JavaScript. See docs/javascript.md. What is exported here stays.
import init, * as core from "./worker.js";

/**
 * A game file as an object, or the text of a file in any format that the command line reads.
 * @typedef {object | string} Game
 */

/**
 * @typedef {object} RunOptions
 * @property {string} [algorithm]
 * @property {boolean} [strong]
 * @property {boolean} [amended]
 * @property {boolean} [anyway]
 * @property {boolean} [summary]
 * @property {number} [seed]
 * @property {number} [maxSteps]
 */

/** @param {Game} game */
function fileText(game) {
  return typeof game === "string" ? game : JSON.stringify(game);
}

/**
 * Loads the WebAssembly module.
 * @param {BufferSource | URL | string} [wasm] where `worker_bg.wasm` is, if not beside this file
 */
export async function load(wasm) {
  await init({ module_or_path: wasm });
  return {
    /** @type {(game: Game, options?: RunOptions) => unknown} */
    run: (game, options = {}) =>
      core.run(fileText(game), JSON.stringify(options)),
    /** @type {(game: Game, options?: { k?: number }) => unknown} */
    check: (game, options = {}) =>
      core.check(fileText(game), JSON.stringify(options)),
    /** @type {(game: Game, options?: { strong?: boolean, limit?: number }) => unknown} */
    equilibria: (game, options = {}) =>
      core.equilibria(fileText(game), JSON.stringify(options)),
    /** @type {(game: Game, options?: { strong?: boolean }) => unknown} */
    count: (game, options = {}) =>
      core.count(fileText(game), JSON.stringify(options)),
    /** @type {(game: Game) => unknown} */
    welfare: (game) => core.welfare(fileText(game)),
    /** @type {(game: Game) => unknown} */
    notes: (game) => core.notes(fileText(game)),
  };
}
