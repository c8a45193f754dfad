// Running the command for the browser's benchmarks, and printing their tables.
import { execFileSync } from "node:child_process";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(game?: string) => Promise<Page>} OpenPage A new tab with the page, and this game. */

/**
 * What the command prints.
 * @param {string} commandLine
 * @param {string} [input]
 */
export function coordgame(commandLine, input) {
  return execFileSync("target/release/coordgame", commandLine.split(" "), {
    input,
    encoding: "utf8",
    maxBuffer: 1e9,
    stdio: "pipe",
  });
}

/** @param {string[]} cells */
export function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
export function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

/**
 * A row with two times in milliseconds, and the second divided by the first.
 * @param {string} name
 * @param {number} first
 * @param {number} second
 */
export function compare(name, first, second) {
  const ratio = second / first;
  row(
    name,
    `${first.toFixed(1)} ms`,
    `${second.toFixed(1)} ms`,
    `${ratio.toFixed(1)}×`,
  );
}
