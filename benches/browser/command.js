// Running the command to make the benchmarks' games.
import { execFileSync } from "node:child_process";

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
