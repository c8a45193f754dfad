// Lessons of one's own, exercises and the page's explanations. The last test checks the
// accessibility and the width of many views. The built-in course is in course.spec.js.
import AxeBuilder from "@axe-core/playwright";
import { readFile } from "node:fs/promises";
import { expect, test } from "./page.js";

/** The text of each JSON example in docs/lessons.md: a whole lesson, and then single screens. */
async function documentedExamples() {
  const docs = await readFile("docs/lessons.md", "utf8");
  return [...docs.matchAll(/```json\n([^]*?)```/g)].map(([, json]) => json);
}

test("a lecturer's lesson from the docs opens without compiling", async ({
  app,
  page,
}) => {
  const [lesson] = await documentedExamples();
  await app.go();
  await app.open(lesson, "lesson.json");
  await expect(page.locator(".lesson")).toContainText("Node 2 earns 0");
  await page.reload();
  await app.press("Next step");
  await expect(page.locator(".response.right")).toContainText("Now it earns 1");
});

test("so do the docs' screens with tasks", async ({ app, page }) => {
  const [, ...screens] = await documentedExamples();
  await app.go();
  await app.open(
    JSON.stringify({
      format: "coordgame-lesson",
      version: 1,
      title: "Mine",
      screens: screens.map((screen) => JSON.parse(screen)),
    }),
  );
  await expect(page.locator(".counter")).toHaveText("1 of 3");
  await app.press("catch");
  await expect(page.locator(".response.right")).toBeVisible();
});

test("an exercise says what decides a wrong answer", async ({ app, page }) => {
  await app.go("exercise=grade&seed=7");
  await expect(page.locator(".canvas .grade")).toHaveCount(0);
  await app.press("U+");
  await expect(page.locator(".response.wrong")).toContainText(
    /every node plays a best response.*would earn/,
  );
  await app.press("?");
  await expect(page.locator(".response.right")).toBeVisible();
});

test("another exercise starts with empty fields", async ({ app }) => {
  await app.go("exercise=mu&seed=1");
  await app.enter("guard", "7");
  await app.press("Another one");
  await expect(app.field("guard")).toHaveValue("");
});

test("a game for a row of the figures leaves the lesson open", async ({
  app,
  page,
}) => {
  await app.go();
  await app.open(
    JSON.stringify({
      format: "coordgame-lesson",
      version: 1,
      title: "Mine",
      screens: [{ game: "figure-3", show: ["figures"] }],
    }),
  );
  const [tab] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: "show me" }).first().click(),
  ]);
  await expect(tab.locator(".heading h1")).toContainText("A row of Figure 4");
  await expect(app.title).toHaveText("Mine");
});

test("grades and μ explain themselves, and each row of the figures has a game", async ({
  app,
  page,
}) => {
  await app.go();
  // A click on a grade explains it, and so does a click on a component of μ.
  await app.table
    .locator("tbody tr")
    .nth(1)
    .getByRole("button", { name: "?" })
    .click();
  await expect(app.caption).toContainText("Cycle 3 has grade ?");
  await expect(page.locator(".canvas .lit")).toHaveCount(1);
  await app.table.locator("tr.current .mu .part").first().click();
  await expect(app.caption).toContainText("cycle 2 is the last U+ before it");

  // The game for the row [ioo] of the paper's Figure 5 takes that row in its first step.
  await app.details("Theorems");
  await app.press("Fig. 5");
  await page
    .locator(".transitions tr", { hasText: "[ioo]" })
    .getByRole("button")
    .click();
  await app.press("Next step");
  await app.details("Theorems");
  await expect(page.locator(".transitions [aria-current]")).toContainText(
    "[ioo]",
  );
});

test("the sandbox holds Example 13 and Figure 9", async ({ app, page }) => {
  await app.go();
  await app.press("Learn");
  await page.getByRole("button", { name: "Grade sandbox" }).click();
  await expect(page.locator(".measure")).toHaveText("μ = (3, 0, 5, −5)");
  await page
    .locator("dialog")
    .getByRole("button", { name: "4", exact: true })
    .click();
  await expect(page.locator(".measure")).toHaveText("μ = (0, 1, 0, −2)");
  await app.enter("Grades", "U+ ?");
  await expect(page.locator(".measure")).toHaveText("μ = (1, 0, 2, −2)");
});

test("the embed code shows the run in another page, and the handout prints", async ({
  app,
  page,
}) => {
  await app.go("frame=2&example=figure-3");
  await app.press("Share", "Slides, pictures and files…");
  await page.getByRole("button", { name: "Handout" }).click();
  await expect(page.locator(".handout .measure")).toHaveCount(4);
  expect((await page.pdf()).length).toBeGreaterThan(10_000);
  await app.press("Back", "Share", "A link to this step…");
  await expect(app.nodes).toHaveCount(11);

  // A made-up course page holds the embed code. Its empty icon avoids a failed request.
  const code = await app.field("Embed code").inputValue();
  await page.route("**/course.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<link rel="icon" href="data:,">${code}`,
    }),
  );
  await page.goto("./course.html");
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.locator(".position")).toContainText("step 3 of 5");
  await expect(frame.locator("header, .tools")).toHaveCount(0);
});

// Each view is a URL fragment, followed by the buttons to press there.
const VIEWS = [
  [""],
  ["frame=2&example=mu-dip"],
  ["frame=2&example=mu-dip", "More"],
  ["frame=2&example=slow-chain", "More", "As drawn"],
  ["frame=5&example=waves", "More", "Whole run"],
  ["frame=2&example=bonus-breaks-the-wall", "Details", "Theorems"],
  ["example=figure-3", "New"],
  ["example=figure-3", "Details", "Game", "Add a node"],
  ["example=example-4", "Details", "Text"],
  ["frame=2&example=catch", "Details", "Run"],
  ["example=example-4"],
  [
    "example=example-2",
    "Details",
    "Analyse the paths",
    "a",
    "Draw the improvement graph",
  ],
  ["example=example-25", "Details", "Find all: Nash"],
  ...[
    ["Examples"],
    ["Learn"],
    ["Examples", /Generate a game/],
    ["New", "Recent"],
    ["Share"],
    ["Share", "Slides, pictures and files…"],
    ["Share", "A link to this step…"],
    ["Help"],
    ["Present"],
  ].map((buttons) => ["example=slow-chain", ...buttons]),
  ["example=figure-3", "Share", "Slides, pictures and files…", /Handout/],
  ["embed&example=figure-3"],
  ["lesson=idea"],
  ["at=one-complication&lesson=idea", "cycle 2"],
  ["at=the-whole-idea&lesson=idea"],
  ["at=five-grades&lesson=grades", "?"],
  ["at=follow-the-guard&lesson=grades", "row 2"],
  ["at=a-catch&lesson=grades", /Contents/],
  ["at=try-to-make-fall&lesson=grades", "Play this row"],
  ["at=every-value-of&lesson=grades"],
  ["at=put-it-together&lesson=grades"],
  ["at=the-whole-argument&lesson=grades"],
  ["exercise=flaw", "row 1"],
  ["example=catch", "Learn", "promise"],
  ["example=catch", "Learn", "Set homework"],
  ["screen=3&sheet=gm-2-1-end"],
  ["frame=2&compare=rules&example=mu-dip"],
  ["screen=2&lesson=strong", "0"],
  ["exercise=mu"],
  ["exercise=coalition"],
];

/** The parts of the page that must never scroll sideways. */
const FIXED_WIDTH_PARTS =
  "html, header, .column, .desktop, .odometer, .timeline, .tools, dialog .body";

/** Presses a button, which on a phone may first have to be unfolded from the header. */
async function reach(app, name) {
  const folded = app.page
    .locator("header .menu")
    .getByRole("button", { name, exact: true, includeHidden: true });
  if ((await folded.count()) > 0 && (await folded.isHidden())) {
    await app.press("Menu");
  }
  await app.press(name);
}

for (const [colorScheme, width, height] of [
  ["light", 1440, 900],
  ["dark", 1024, 768],
  ["light", 390, 844],
]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({
      colorScheme,
      viewport: { width, height },
      reducedMotion: "reduce",
    });

    test("no view has a serious accessibility fault, or spills sideways", async ({
      app,
      page,
    }) => {
      for (const [fragment, ...buttons] of VIEWS) {
        // A change of fragment alone would not load the page afresh.
        await page.goto("about:blank");
        await app.go(fragment);
        for (const name of buttons) await reach(app, name);
        const { violations } = await new AxeBuilder({ page }).analyze();
        const serious = violations.filter(({ impact }) =>
          ["serious", "critical"].includes(impact),
        );
        expect
          .soft(
            serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            `${fragment} ${buttons}`,
          )
          .toEqual([]);
        const spills = await page
          .locator(FIXED_WIDTH_PARTS)
          .evaluateAll((parts) =>
            parts
              .filter((part) => part.scrollWidth > part.clientWidth + 1)
              .map((part) => part.className),
          );
        expect.soft(spills, `${fragment} ${buttons}`).toEqual([]);
      }
    });
  });
}
