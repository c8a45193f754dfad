// The details: searches for equilibria, moves of coalitions, and what the page shows of the
// proofs for games that are not open chains.
import { randomFormula } from "../../scripts/lib/formula.js";
import { expect, test } from "./page.js";

test("equilibria are found in the worker and shown on the canvas", async ({
  app,
  page,
}) => {
  await app.go("example=example-27");
  await app.details("Answers");
  await app.press("Find all: Strong");
  await expect(page.getByText("exactly 99 strong equilibria")).toBeVisible();
  // In the first equilibrium of the list, all twelve nodes play a.
  await page.locator("button.strategy").first().click();
  await expect(page.locator(".canvas .node > .letter")).toHaveText(
    Array(12).fill("a"),
  );
  await app.press("Is it a Nash, k- or strong equilibrium?");
  await expect(
    page.getByText("A strong equilibrium: no coalition"),
  ).toBeVisible();
  await app.press("Analyse the paths");
  await expect(page.getByText("531,441 joint strategies.")).toBeVisible({
    timeout: 120_000,
  });
});

test("a search that would not end shows progress, and is cancelled", async ({
  app,
  page,
}) => {
  await app.go();
  // A formula opens as a game that has an equilibrium only if the formula can be satisfied.
  const variables = 450;
  const clauses = 2000;
  await app.open(randomFormula(variables, clauses), "hard.cnf");
  await expect(app.title).toContainText("450 variables");
  await app.details("Answers");
  await app.press("Find one: Nash");
  await expect(page.getByText(/[\d,]+ dead ends/)).toBeVisible();
  await app.press("Cancel");
  await expect(page.getByText("Stopped before finishing")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);

  // The next search works, though cancelling ended the worker.
  await app.go("example=example-1");
  await app.details("Answers");
  await app.press("Find one: Nash");
  await expect(page.getByText("No Nash equilibrium exists.")).toBeVisible();
});

test("a typed formula is solved and its assignment read back", async ({
  app,
  page,
}) => {
  await app.go();
  await app.generator();
  await app.enter("Formula", "(p | q) & !p");
  await app.details("Answers");
  await app.press("Find one: Nash");
  await expect(
    page.getByText("satisfied by p = false, q = true"),
  ).toBeVisible();
});

test("a coalition moves by hand", async ({ app, page }) => {
  await app.go("example=example-25");
  // Node 3 gains nothing by moving alone, but nodes 3 and 4 gain by moving together.
  await page.mouse.click(...(await app.centre(3)), { button: "right" });
  await page.getByRole("menuitem", { name: "Move by hand to a" }).click();
  await expect(app.caption).toContainText("That is not profitable");
  await app.press("Back to the original run", "Select more nodes");
  await page.mouse.click(...(await app.centre(4)));
  await app.press("Move to a");
  await expect(app.caption).toContainText("That is profitable");
});

test("Algorithm 2 steps, and the improvement graph is drawn", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  // The button c starts Algorithm 2 for that colour, and lights the two nodes that offer it.
  await app.details("Answers");
  await app.press("c");
  await expect(page.locator(".canvas .lit")).toHaveCount(2);
  await app.press("Next drop-out");
  await expect(app.caption).toContainText(
    "Node 2 drops out: it earns 2 now, and would earn 1",
  );
  await expect(page.locator(".canvas .lit")).toHaveCount(1);
  await app.details("Theorems");
  await expect(page.getByText("No result here covers this game")).toBeVisible();
  await app.details("Answers");
  await app.press("Draw the improvement graph");
  await expect(page.locator("dialog .line.pays")).toHaveCount(6);
});

test("the proofs on cycles and DAGs show their bookkeeping", async ({
  app,
  page,
}) => {
  await app.go("example=example-4");
  await app.details("Run");
  await page.getByLabel("Algorithm").selectOption("Theorem 3 (cycle)");
  await expect(page.locator(".facts")).toContainText("5, 6, 1, 2, 3 and 4");
  await page
    .getByLabel("Algorithm")
    .selectOption("Theorem 18 (DAG) – does not apply");
  await expect(page.locator(".callout")).toContainText("it lies on a cycle");

  // In the text format, * marks the starting colour and +1 is a bonus.
  await app.open("1: a* b+1\n2: a* b\n1 -> 2", "dag.txt");
  await expect(app.nodes).toHaveCount(2);
  await app.press("Next step");
  await app.details("Run");
  await expect(page.locator(".facts")).toContainText("(1↑, 0)");
});

test("a game outside the paper's classes gets its components, a count and its prices", async ({
  app,
  page,
}) => {
  await app.go();
  // Two components: the cycle 1, 2, 3 leads to the triangle 4, 5, 6, whose edges go both ways.
  await app.open(
    "1: a* b\n2: b* c\n3: c* a\n4: a* b c\n5: a b* c\n6: a b c*\n1 -> 2 -> 3 -> 1\n1 -> 4\n4 <-> 5 <-> 6 <-> 4",
    "two.txt",
  );
  await app.details("Run");
  await expect(
    page.getByText(/Component 1, .*cycle, Theorem 3; at most 5 steps/),
  ).toBeVisible();
  await expect(
    page.getByText(/Component 2, .*symmetric weights/),
  ).toBeVisible();
  await expect(
    page.getByRole("img", { name: "The potential over the run" }),
  ).toBeVisible();

  // Listing, optimising and counting must all report the same number of equilibria.
  await app.details("Answers");
  await app.press("Find all: Nash");
  const verdict = page.getByText(/exactly \d+ Nash equilibria/);
  const listed = await verdict.textContent();
  await app.press("Best, worst and optimum");
  await expect(
    page.getByText("The price of anarchy is 4/3 ≈ 1.33 (8 ÷ 6)."),
  ).toBeVisible();
  await expect(verdict).toHaveText(listed);
  const witnesses = page.getByRole("button", {
    name: /^Show the .*, with welfare/,
  });
  await expect(witnesses).toHaveCount(3);
  await witnesses.last().click();
  await expect(witnesses.last()).toHaveAttribute("aria-pressed", "true");
  await app.details("Theorems");
  await expect(page.locator(".guarantees li").first()).toContainText(
    "the sum of their bounds",
  );
  await app.details("Answers");
  await app.press("Count: Nash");
  await expect(verdict).toHaveText(listed);
});
