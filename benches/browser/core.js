// The core as wasm, through coordgame.js, beside the same work in the native stopwatch.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { randomFormula } from "../../scripts/lib/formula.js";
import { coordgame } from "./command.js";
import { compare, heading } from "./table.js";

const REPEATS = 7;

/**
 * Milliseconds to read, solve and report: the least of the repeats.
 * @param {string} game
 * @param {string} task
 */
function timeNative(game, task) {
  const file = "target/bench-games/browser.json";
  mkdirSync("target/bench-games", { recursive: true });
  writeFileSync(file, game);
  const stopwatch = String(process.env.STOPWATCH);
  const printed = execFileSync(stopwatch, [task, file, `${REPEATS}`], {
    encoding: "utf8",
  });
  const { read, solve, write } = JSON.parse(printed);
  return 1000 * (read + solve + write);
}

/**
 * The same in the page.
 * @param {import("./frames.js").OpenPage} open
 * @param {string} game
 * @param {string} call JavaScript: a method of the core, called with `game`
 */
async function timeWasm(open, game, call) {
  const page = await open();
  await page.evaluate((text) => Reflect.set(window, "game", text), game);
  const least = await page.evaluate(`(async () => {
    const { load } = await import("./coordgame.js");
    const core = await load();
    let least = Infinity;
    for (let round = 0; round < ${REPEATS}; round++) {
      await new Promise((done) => setTimeout(done, 200));
      const start = performance.now();
      core.${call};
      least = Math.min(least, performance.now() - start);
    }
    return least;
  })()`);
  await page.close();
  return Number(least);
}

/** @param {import("./frames.js").OpenPage} open */
export async function besideNative(open) {
  heading("The core in the browser", "work", "native", "wasm", "wasm ÷ native");

  const chain = coordgame("generate chain --cycles 10000");
  compare(
    "Algorithm 1, 10,000 cycles",
    timeNative(chain, "auto"),
    await timeWasm(open, chain, "run(game, { summary: true })"),
  );

  const reduction = coordgame("reduce -", randomFormula(125, 533));
  compare(
    "Existence, 3-SAT of 125 variables",
    timeNative(reduction, "one"),
    await timeWasm(open, reduction, "equilibria(game, { limit: 1 })"),
  );
}
