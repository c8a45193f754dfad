// Nothing is lost: autosaves, links, and a game after a panic.
import { drive, expect, test } from "./page.js";

/** Changes the game's title: a small edit that is easy to recognise afterwards. */
async function retitle(app, title) {
  await app.title.dblclick();
  await app.enter("Title", title);
  await expect(app.title).toHaveText(title);
}

test("a reload loses nothing, and a stale tab overwrites nothing", async ({
  app,
  page,
  context,
}) => {
  await app.go();
  await retitle(app, "First");
  await page.reload();
  await expect(app.title).toHaveText("First");

  // A second tab opens "First", and goes stale when the first tab saves "Newer".
  const stale = drive(await context.newPage());
  await stale.go();
  await retitle(app, "Newer");
  await expect
    .poll(() => stale.page.evaluate(() => Object.values(localStorage).join()))
    .toContain("Newer");
  await retitle(stale, "Stale");
  await stale.press("Recent");
  await expect(stale.page.locator(".saved strong")).toHaveText([
    "Stale",
    "Newer",
  ]);
});

test("links, back and forward", async ({ app, page, browser }) => {
  await app.go("example=mu-dip");
  await retitle(app, "Mine");
  await app.press("Next step", "Share", "A link to this step…");
  // The link carries the edit and the step to a browser that shares no storage with this one.
  const link = await app.field("Link").inputValue();
  const other = drive(await browser.newPage());
  await other.page.goto(link);
  await expect(other.position).toContainText("step 1 of 3");
  await expect(other.title).toHaveText("Mine");

  await app.go("example=example-1");
  await expect(app.title).toContainText("Example 1");
  await page.goBack();
  await expect(app.title).toHaveText("Mine");
  await page.goForward();
  await expect(app.title).toContainText("Example 1");

  // A link that lacks its last few characters is refused, and the game on show stays.
  const cutOffLink = link.slice(0, -9);
  await page.goto(cutOffLink);
  await expect(page.getByRole("alert")).toContainText("cut off");
  await expect(app.title).toContainText("Example 1");
});

/** Runs in the page: every write to storage fails. */
function fillStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException("", "QuotaExceededError");
  };
}

/** Runs in the page: every use of `localStorage` fails. */
function disableStorage() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("", "SecurityError");
    },
  });
}

for (const [state, breakStorage] of [
  ["full", fillStorage],
  ["disabled", disableStorage],
]) {
  test(`with storage ${state}, the page warns and works on`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await app.go();
    await retitle(app, "Unsaved");
    await expect(page.getByRole("alert")).toContainText(
      "storage is full or switched off",
    );
    expect((await app.game()).graph.title).toBe("Unsaved");
  });
}

test.describe(() => {
  test.use({ expectsErrors: true });

  test("a panic offers the game for download", async ({ app, page }) => {
    await app.go();
    await retitle(app, "Precious");
    // Yew panics when it cannot make an element.
    await page.evaluate(() => {
      const fail = () => {
        throw new Error("no");
      };
      Document.prototype.createElement = fail;
      Node.prototype.cloneNode = fail;
    });
    // Showing the details needs new elements.
    await app.press("Details");
    const rescued = await app.download(
      page.getByRole("link", { name: "Download my game" }),
    );
    expect(JSON.parse(rescued).graph.title).toBe("Precious");
  });
});
