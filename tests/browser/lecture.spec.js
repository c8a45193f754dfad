// What a lecturer needs: presenting in a hall, slides and handouts, homework, and embedding in a
// course page.
import { pathToFileURL } from "node:url";
import { settle } from "./layout.js";
import { expect, test } from "./page.js";

/** Runs in the page: each visible text in these parts, with its size in pixels as drawn. */
function textsIn(selector) {
  const found = [];
  for (const root of document.querySelectorAll(selector)) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const text = walker.currentNode.data.trim();
      const element = walker.currentNode.parentElement;
      // Text in an SVG is scaled with its picture.
      const scale = element.getScreenCTM?.().a ?? 1;
      const { fontSize, color } = getComputedStyle(element);
      const size = scale * parseFloat(fontSize);
      const isVisible =
        color !== "rgba(0, 0, 0, 0)" &&
        element.checkVisibility() &&
        element.getBoundingClientRect().width > 1;
      if (text && size > 0 && isVisible) found.push({ text, size });
    }
  }
  return found;
}

/** Expects some text in these parts, and none under this size. `where` labels a failure. */
async function expectFontOfAtLeast(page, selector, pixels, where) {
  await settle(page);
  const texts = await page.evaluate(textsIn, selector);
  expect(texts.length, where).toBeGreaterThan(0);
  // One text of each size is enough to report.
  const tooSmall = texts
    .filter(({ size }) => size < pixels)
    .map(({ size, text }) => [`${size.toFixed(1)} px`, text]);
  expect.soft(Object.fromEntries(tooSmall), where).toEqual({});
}

/** Runs in the page: the texts of a handout that reach beyond their picture or the paper. */
function cutOffTexts() {
  const parts = document.querySelectorAll(".handout svg text, .handout .cell");
  const cutOff = [...parts].filter((part) => {
    const inner = part.getBoundingClientRect();
    const outer = part.closest("svg, .handout").getBoundingClientRect();
    // A few pixels of overhang are allowed, since a text's box is larger than its letters.
    return (
      inner.left < outer.left - 1 ||
      inner.right > outer.right + 1 ||
      inner.bottom > outer.bottom + 3 ||
      inner.top < outer.top - 3
    );
  });
  return cutOff.map((part) => part.textContent);
}

/** In CSS pixels: an inch has 96 of them, and 72 points. */
const SEVEN_POINTS = (7 * 96) / 72;

test.describe("in the hall", () => {
  test.use({ viewport: { width: 1024, height: 768 }, reducedMotion: "reduce" });

  test("no type is under 14 px, and the table of six cycles has 20", async ({
    app,
    page,
  }) => {
    await app.go("frame=10&example=slow-chain");
    await app.press("Present");
    await expectFontOfAtLeast(page, ".grades tbody", 20, "the table");
    await app.press("Fit to view");
    await expect(app.table.locator("tr.current td.cycle")).toHaveCount(6);
    await expectFontOfAtLeast(page, ".grades tbody", 20, "the whole table");
    for (const cell of await app.table.locator("tr.current td").all()) {
      await expect(cell).toBeInViewport({ ratio: 0.99 });
    }
    await app.more("As drawn");
    await expectFontOfAtLeast(page, ".page", 14, "as drawn");
    for (const fragment of [
      "example=slow-chain",
      "example=example-27",
      "example=figure-14",
      "example=example-4",
      "frame=2&example=bonus-breaks-the-wall",
      "frame=2&compare=rules&example=mu-dip",
      "frame=14&compare=rules&example=slow-chain",
      "at=keeping-score&lesson=idea",
      "at=a-catch&lesson=grades",
      "at=every-value-of&lesson=grades",
    ]) {
      await app.go(fragment);
      await expectFontOfAtLeast(page, ".page", 14, fragment);
    }
  });

  test("what comes next stays hidden, and a clicker pauses on the question", async ({
    app,
    page,
  }) => {
    await app.go();
    await app.press("Present");
    await app.more();
    await page
      .getByLabel("Example")
      .selectOption("A chain on which the published μ falls");
    await page.getByLabel("Hide what comes next").check();
    await expect(app.table.locator("tbody tr")).toHaveCount(1);
    await expect(page.locator(".page")).not.toContainText(
      /does not rise|of 3|\[3,1\] can/,
    );
    await page
      .getByLabel("Question before each step")
      .selectOption("Ask which component");
    // A clicker sends PageDown. The first press asks the question, and the second plays the repair.
    await page.keyboard.press("PageDown");
    await expect(app.caption).toHaveText(
      "Cycle 3 is repaired next. Which component of μ will rise?",
    );
    await page.keyboard.press("PageDown");
    await expect(app.position).toContainText("step 2 of 2 so far");
    await expect(app.table.locator("tr.current .fell")).toBeVisible();

    // The settings go into the address, and so survive a reload.
    await app.more();
    await page.getByLabel("Amended rule").check();
    await page.getByLabel("Algorithm").selectOption("Round robin");
    expect(page.url()).toContain(
      "algorithm=round-robin&amended=1&hide=1&ask=component&example=mu-dip",
    );
    await page.reload();
    await app.more();
    await expect(page.getByLabel("Hide what comes next")).toBeChecked();
  });

  test("two runs stand side by side", async ({ app, page }) => {
    await app.go("example=mu-dip");
    await app.press("Present");
    await app.more();
    await page
      .getByLabel("Compare")
      .selectOption("Compare with before my last edit");
    await expect(page.getByRole("alert")).toContainText(
      "no edit to compare with",
    );
    await expect(page.getByLabel("Compare")).toHaveValue("One run");
    await page.getByLabel("Compare").selectOption("Compare the two rules");
    await app.press("Go to it");
    await expect(page.locator(".difference.here")).toContainText("step 2");
    await expect(page.locator(".comparison td.lit")).toHaveText(["?", "+"]);
    await app.more();
    await page
      .getByLabel("Question before each step")
      .selectOption("Ask who moves");
    await page.keyboard.press("PageDown");
    await expect(page.locator(".difference")).toContainText("Who moves next");
  });
});

test("a part of the run comes as slides, and as a zip of pictures of one size", async ({
  app,
}) => {
  await app.go("example=waves");
  await app.press("Share", "Slides, pictures and files…");
  await app.page.getByLabel("From step").fill("2");
  await app.page.getByLabel("to step").fill("5");
  const exported = (name) =>
    app.download(app.page.getByRole("button", { name }));
  // Beamer has one \only<…> for each of the steps 2 to 5.
  expect(
    String(await exported("Beamer slides")).match(/\\only</g),
  ).toHaveLength(4);
  const zip = (await exported("Numbered PNGs")).toString("latin1");
  expect([...new Set(zip.match(/step-\d+\.png/g))]).toEqual(
    [2, 3, 4, 5].map((step) => `step-00${step}.png`),
  );
  // In a PNG, the eight bytes after IHDR are its width and height.
  const sizes = [...zip.matchAll(/IHDR([^]{8})/g)].map(([, size]) => size);
  expect(sizes.length).toBe(4);
  expect(new Set(sizes).size).toBe(1);
  await app.page.getByLabel("to step").fill("50");
  await app.page.getByRole("button", { name: "Numbered SVGs" }).click();
  await expect(app.page.getByRole("alert")).toContainText(
    "there is no step 50",
  );
});

test("a handout cuts nothing, and has no type under 7 pt", async ({
  app,
  page,
}) => {
  // The width of A4 paper within margins of 1 cm.
  await page.setViewportSize({ width: 718, height: 1000 });
  // Each game, after the number of grade cells in its handout's last section: one for each cycle of
  // an open chain. With no fragment, a chain of that many cycles is generated.
  for (const [cycles, fragment] of [
    [20, ""],
    [6, "example=slow-chain"],
    [0, "example=figure-14"],
  ]) {
    await page.emulateMedia({ media: "screen" });
    await page.goto("about:blank");
    await app.go(fragment);
    if (!fragment) {
      await app.press("Examples", /Generate a game/);
      await app.enter("Cycles", `${cycles}`);
    }
    await app.press("Share", "Slides, pictures and files…", /Handout/);
    await page.emulateMedia({ media: "print" });
    await expectFontOfAtLeast(page, ".handout", SEVEN_POINTS, fragment);
    await expect(
      page.locator(".handout > section").last().locator(".cell"),
    ).toHaveCount(cycles);
    expect(await page.evaluate(cutOffTexts)).toEqual([]);
  }
});

test("homework goes out as a link, and comes back as a table", async ({
  app,
  page,
}) => {
  await app.go();
  // The lecturer sets five exercises, and prints the sheet and the answer key.
  await app.press("Learn", "Set homework");
  await page.getByLabel("Find the flaw").check();
  await app.enter("Exercises", "5");
  const link = await app.field("Link").inputValue();
  await app.press("Print the sheet");
  await expect(page.locator(".problem")).toHaveCount(5);
  await expectFontOfAtLeast(page, ".handout", SEVEN_POINTS, "the sheet");
  await app.press("Back", "Learn", "Set homework", "Print the answer key");
  const numberedAnswers = await page
    .locator(".handout section > p > strong")
    .allTextContents();
  const key = numberedAnswers.map((answer) => answer.slice("1. ".length));

  // A student opens the link.
  await page.goto("about:blank");
  await page.goto(link);
  const answer = (name) =>
    page.locator(".answers").getByRole("button", { name, exact: true }).click();
  // Exercise 1 is answered rightly.
  await answer(key[0]);
  await expect(app.button("Edit a copy of this game")).toHaveCount(0);
  await app.press("Next");
  // So is exercise 2, which asks for the four components of μ.
  for (const [at, name] of ["guard", "promise", "prefix", "−NBR"].entries()) {
    await app.field(name).fill(key[1].match(/[−\d]+/g)[at]);
  }
  await app.press("Check", "Next");
  // Exercise 3 is answered wrongly at first, and only the first answer counts.
  await answer(key[2] === "wave" ? "catch" : "wave");
  await answer(key[2]);
  // Exercise 4 is skipped. A click on its μ, which elsewhere explains, hands nothing in.
  await app.press("Next");
  await app.table.locator("tr.current .mu").first().click();
  await expect(page.locator(".response")).toHaveCount(0);
  // Exercise 5 is answered rightly.
  await app.press("Next");
  await answer(key[4]);
  await app.press("Finish");
  await expect(page.locator(".score")).toHaveText("3 of 5 right");
  await expect(page.getByRole("row", { name: "Exercise 4" })).toContainText(
    "no answer",
  );
  await page.getByLabel("Your name").fill("<b>Ada</b> L");
  const result = await app.field("Result").inputValue();

  // The lecturer pastes two lines: the result amid other text, and a copy that is cut short.
  const cutOffResult = result.slice(0, -6);
  await app.press("Learn", "Mark results");
  await page
    .getByLabel("Results", { exact: true })
    .fill(`From Ada: ${result}\n${cutOffResult}`);
  // The one row has the name, the score and a mark for each exercise.
  await expect(page.locator(".marked tbody tr > *")).toHaveText([
    "<b>Ada</b> L",
    "3",
    "✓",
    "✓",
    "✗",
    "–",
    "✓",
  ]);
  const third = page.locator(".given").nth(2);
  await expect(third).toContainText("Is it a sweep, a wave or a catch?");
  await expect(third.locator("td")).toHaveText([
    key[2],
    `✗ ${key[2] === "wave" ? "catch" : "wave"}`,
  ]);
  await expect(page.locator("#dialog .callout")).toContainText("Line 2");
  await expect(page.getByLabel("Results", { exact: true })).toHaveValue(
    /^From Ada/,
  );
});

test("homework is set on the open game, or says why it cannot be", async ({
  app,
  page,
}) => {
  const ownGame = page.getByLabel("On my own game");
  await app.go("example=example-1");
  await app.press("Learn", "Set homework");
  await ownGame.click();
  await expect(page.getByRole("alert")).toContainText("it needs an open chain");
  await expect(ownGame).not.toBeChecked();

  await app.go("example=walls");
  await app.press("Learn", "Set homework");
  await ownGame.check();
  const link = await app.field("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(app.title).toHaveText("Walls");
  await expect(app.nodes).toHaveCount(14);
  await app.press("−");
  await expect(page.locator(".response.right")).toBeVisible();
});

test("from a file, Share gives no link until it is told where the page is published", async ({
  app,
  page,
}) => {
  await page.goto(`${pathToFileURL("dist/coordgame.html")}#example=catch`);
  await app.press("Share", "A link to this step…");
  await expect(page.locator("#dialog")).toContainText(
    "would open for nobody else",
  );
  await expect(page.locator("#dialog input[readonly]")).toHaveCount(0);
  expect(
    JSON.parse(await app.download(app.button("Download the file"))).nodes,
  ).toHaveLength(5);
  await app.enter("Address of a published copy", "https://uni.example/games/");
  await page.reload();
  await app.press("Share", "A link to this step…");
  await expect(app.field("Link")).toHaveValue(
    "https://uni.example/games/#example=catch",
  );
});

test("the worker's address holds its version, and saving asks for persistent storage", async ({
  app,
  page,
}) => {
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  // The page's request for persistent storage is recorded.
  await page.addInitScript(
    () => (navigator.storage.persist = async () => (window.wasAsked = true)),
  );
  await app.go("example=example-25");
  await app.details("Answers");
  await app.press("Find all: Nash");
  await expect(page.locator("button.strategy").first()).toBeVisible();
  const workerFiles = fetched
    .filter((url) => /search|worker/.test(url))
    .map((url) => url.split("/").pop())
    .map((file) => file.replace(/[\da-f]{16}/, "HASH"));
  // The answers and the searches each start a worker from the same files.
  expect([...new Set(workerFiles)]).toEqual([
    "search-HASH.js",
    "worker_bg.wasm?v=HASH",
  ]);

  // A new game is saved at once.
  await app.press("New");
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
});

test.describe("by touch", () => {
  test.use({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });

  test("tapping a node answers an exercise, and grades can be read", async ({
    app,
    page,
  }) => {
    await app.go("exercise=next-move&seed=7");
    await page.touchscreen.tap(...(await app.centre("1,1")));
    await expect(page.locator(".response")).toBeVisible();
    await app.go("exercise=mu&seed=7");
    await expectFontOfAtLeast(page, ".grades tbody .cycle", 14, "the grades");
  });

  test("a swipe over an embed scrolls the course page", async ({
    app,
    page,
    baseURL,
  }) => {
    // A made-up course page that is taller than the screen, with the embed at its top.
    const body = `<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><body style="height:3000px"><iframe src="${baseURL}#embed&example=example-2" width="100%" height="600"></iframe>`;
    await app.page.route("**/course.html", (route) =>
      route.fulfill({ contentType: "text/html", body }),
    );
    await page.goto("./course.html");
    await expect(
      page.frameLocator("iframe").locator(".canvas .node"),
    ).toHaveCount(4);

    // A finger lands on the embed at y = 350, and slides upwards.
    const cdp = await page.context().newCDPSession(page);
    for (const y of [350, 320, 280, 240, 200, 160]) {
      await cdp.send("Input.dispatchTouchEvent", {
        type: y === 350 ? "touchStart" : "touchMove",
        touchPoints: [{ x: 60, y }],
      });
    }
    await cdp.send("Input.dispatchTouchEvent", {
      type: "touchEnd",
      touchPoints: [],
    });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
});
