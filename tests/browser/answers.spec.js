// What the column says unasked.
import { expect, test } from "./page.js";

function answers(page) {
  return page.getByRole("region", { name: "Answers" }).getByRole("listitem");
}

test("Example 1 has its answers with no click", async ({ app, page }) => {
  await app.go("example=example-1");
  await expect(answers(page)).toHaveText([
    /^Nash equilibria None, of 64 colourings/,
    /No path ever settles/,
    /^Theorems that apply None/,
    /^Most welfare.* 7 /,
  ]);
  await app.press("Why: From the start");
  await expect(page.getByRole("dialog")).toContainText(
    "a loop with no way out",
  );
});

test("the answers follow an edit, which says what it changed and offers both runs", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  await expect(answers(page).first()).toContainText("None, of 8 colourings");
  await page.mouse.click(...(await app.centre("1")));
  await app.enter("Bonus for a", "9");
  await expect(answers(page).first()).toContainText("1 of 8 colourings");
  await expect(page.locator(".effect")).toContainText(
    "Before this edit the run looped. Now it has no moves.",
  );
  await app.press("Compare");
  await expect(page.locator(".comparison > div")).toHaveCount(2);
  await app.press("Stop comparing");
  await expect(page.locator(".canvas")).toBeVisible();
});

test("a chain keeps its answers under Details", async ({ app, page }) => {
  await app.go("example=figure-3");
  await expect(answers(page)).toHaveCount(0);
  await app.press("Details");
  await expect(answers(page).first()).toHaveText(/^Nash equilibria \d/);
  await app.press("Show: Nash equilibria");
  await expect(page.locator(".canvas text.payoff.loud")).toHaveCount(0);
});
