// Presenting with a clicker.
import { expect, test } from "./page.js";

test.beforeEach(async ({ app }) => {
  await app.go("example=waves");
  await app.press("Present");
});

test("the controls hide until the pointer moves", async ({ page }) => {
  const transport = page.locator(".transport");
  await expect(transport).toHaveCSS("opacity", "0");
  await page.keyboard.press("PageDown");
  await expect(transport).toHaveCSS("opacity", "0");
  await page.mouse.move(300, 300);
  await expect(page.locator("html")).toHaveAttribute("data-awake");
});

test("every key of a clicker steps, also just after a list was used", async ({
  app,
  page,
}) => {
  for (const [forward, back] of [
    ["PageDown", "PageUp"],
    ["ArrowRight", "ArrowLeft"],
    ["ArrowDown", "ArrowUp"],
  ]) {
    await app.more();
    await page.getByRole("combobox", { name: "Example" }).focus();
    await page.keyboard.press(forward);
    await expect(app.position).toHaveText("step 1 of 16");
    await page.keyboard.press(back);
    await expect(app.position).toHaveText("step 0 of 16");
    await expect(app.title).toHaveText("Waves");
  }
});

test("b and full stop blank the screen, and any key brings it back unchanged", async ({
  app,
  page,
}) => {
  const blank = app.button("Show the screen again");
  for (const key of ["b", "."]) {
    await page.keyboard.press(key);
    await expect(blank).toBeInViewport({ ratio: 1 });
    await expect(blank).toHaveCSS("background-color", "rgb(0, 0, 0)");
    await page.keyboard.press("PageDown");
    await expect(blank).toHaveCount(0);
    await expect(app.position).toHaveText("step 0 of 16");
    await expect(page.locator(".inspector")).toHaveCount(0);
  }
});

test("the table begins with a whole row after the type has grown", async ({
  app,
  page,
}) => {
  await page.keyboard.press("Escape");
  await app.go("frame=6&example=waves");
  await app.press("Present");
  const body = await app.box(".history tbody");
  const rows = await app.boxes(".history tbody tr");
  expect(rows.some((row) => Math.abs(row.top - body.top) < 1)).toBe(true);
});

test("F5 is kept from the browser", async ({ page }) => {
  await page.evaluate(() => {
    addEventListener("keydown", (event) => {
      document.body.dataset.prevented = event.defaultPrevented;
    });
  });
  await page.keyboard.press("F5");
  await expect(page.locator("body")).toHaveAttribute("data-prevented", "true");
});

test("a reload returns to the same step, presenting only if it was", async ({
  app,
  page,
}) => {
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await expect(app.position).toHaveText("step 2 of 16");
  await page.reload();
  await expect(app.position).toHaveText("step 2 of 16");
  await expect(page.locator(".page")).toHaveClass(/presenting/);

  await page.keyboard.press("Escape");
  await app.press("Next step");
  await page.reload();
  await expect(app.position).toHaveText("step 3 of 16");
  await expect(app.button("Present")).toBeVisible();
});
