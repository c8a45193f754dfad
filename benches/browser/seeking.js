// A jump of the scrubber to a far step, beside a single step.
import { NEXT_STEP, timeAction } from "./frames.js";
import { coordgame } from "./command.js";
import { compare, heading } from "./table.js";

/**
 * The paper's Example 4 on `n` nodes, which takes 3n − 5 moves.
 * @param {number} n
 */
function example4(n) {
  const special = new Map([
    [n - 2, "a* c+1"],
    [n - 1, "c d*"],
    [n, "a* b c d"],
  ]);
  const ids = Array.from({ length: n }, (_, index) => index + 1);
  const nodes = ids.map((i) => `${i}: ${special.get(i) ?? "a b* c d"}`);
  const edges = ids.map((i) => `${i} -> ${(i % n) + 1}`);
  return [...nodes, ...edges].join("\n");
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} name
 * @param {number} length the steps of the run
 */
async function stepAndSeek(page, name, length) {
  const seek = `
    const scrubber = document.querySelector("[type=range]");
    scrubber.value = (round * 61803) % ${length};
    scrubber.dispatchEvent(new Event("input", { bubbles: true }))`;
  // The first rounds only warm up.
  await timeAction(page, NEXT_STEP);
  compare(
    name,
    await timeAction(page, NEXT_STEP),
    await timeAction(page, seek),
  );
}

/** @param {import("./frames.js").OpenPage} open */
export async function seeking(open) {
  heading("Seeking", "run", "one step", "a seek", "seek ÷ step");

  const cycle = await open(example4(33_335));
  const details = cycle.getByRole("button", { name: "Details" });
  await details.click();
  await cycle.getByRole("button", { name: "Run", exact: true }).click();
  await cycle
    .getByLabel("Algorithm")
    .selectOption("Clockwise from the first node");
  await details.click();
  await cycle.getByText("step 0 of 100,000").waitFor();
  // The search for the answers would compete for the processor.
  await cycle.locator('[aria-label="Answers"][aria-busy="false"]').waitFor();
  await stepAndSeek(
    cycle,
    "Example 4: 33,335 nodes, 100,000 moves, whole graph",
    100_000,
  );
  // Once part of the graph is out of view, the view closes in on the mover.
  await cycle.keyboard.press("+");
  await stepAndSeek(cycle, "The same, close up", 100_000);
  await cycle.close();

  const waves = await open(coordgame("generate waves --cycles 200"));
  await waves.getByRole("button", { name: "Whole run" }).click();
  await waves
    .getByRole("img", { name: "The grades after each of 20,100 iterations" })
    .waitFor();
  await stepAndSeek(
    waves,
    "Waves, lying straight: 200 cycles, 40,000 moves",
    40_000,
  );
  await waves.close();
}
