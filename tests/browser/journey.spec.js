// Whole visits from start to end: watching a run, drawing a chain, exporting it and opening it
// again, with a mouse, by keyboard and by touch.
import { settle } from "./layout.js";
import { expect, test } from "./page.js";

// Two triangles that share node 1: where the five nodes are drawn, and the edges between them.
const PLACES = [
  [520, 420],
  [320, 300],
  [320, 540],
  [720, 300],
  [720, 540],
];
const EDGES = [
  [1, 2],
  [2, 3],
  [3, 1],
  [1, 4],
  [4, 5],
  [5, 1],
];

/** The edges of a game, in the form of EDGES. */
const arcs = (game) =>
  game.edges.map(({ source, target }) => [Number(source), Number(target)]);

test("from Figure 3 to a chain of one's own, exported and opened again", async ({
  app,
  page,
}) => {
  await app.go();
  await expect(app.title).toContainText("Figure 3");
  await expect
    .poll(() => app.mu())
    .toEqual([
      "(0, 1, 0, −1)",
      "(2, 0, 3, −3)",
      "(3, 0, 4, −4)",
      "(6, 0, 0, 0)",
    ]);
  await expect(page.locator(".canvas text.grade")).toHaveText([
    "−",
    "U+",
    "?",
    "+",
    "U+",
  ]);
  await app.press("Next step");
  await expect(app.caption).toContainText("[1,2] takes red");
  await expect(app.caption).toContainText(
    "It earned 0 with blue, and now earns 1, from [1,1].",
  );
  await expect(app.position).toHaveText("step 1 of 5");
  await app.press("Play");
  await expect(app.caption).toContainText("A Nash equilibrium, after 5 steps");
  await expect(page.locator(".canvas text.grade")).toHaveText(
    Array(5).fill("U+"),
  );
  // The exported game holds the start, where [1,2] is blue, and not the step on show.
  expect((await app.game()).nodes[1].strategy).toBe("blue");

  await app.details("Run");
  await expect(page.locator(".facts")).toContainText(/bound\s*1,125/);
  await app.press("Details");

  // In a new game, a click on empty space adds a node.
  await app.press("New");
  for (const place of PLACES) await page.mouse.click(...place);
  // E takes the Edge tool.
  await page.keyboard.press("e");
  for (const [from, to] of EDGES) {
    await app.drag(await app.centre(from), await app.centre(to));
  }
  await expect(
    page.getByRole("img", { name: "Open chain, 2 cycles" }),
  ).toBeVisible();
  await app.more("Last step");
  await expect.poll(() => app.mu("tr.current")).toEqual(["(3, 0, 0, 0)"]);
  const game = await app.game();
  const rows = await app.table.textContent();
  expect(arcs(game)).toEqual(EDGES);

  // Opened in place of another game, the exported file gives the same run.
  await app.go("example=example-1");
  await app.open(JSON.stringify(game));
  await expect(app.table).toHaveText(rows);
  await expect(app.position).toContainText("step 0 of");
  expect(await app.game()).toEqual(game);
});

/** More presses than it takes to reach any control. */
const MAX_TABS = 120;

test("the same by keyboard alone", async ({ app, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < MAX_TABS; presses++) {
      const hasFocus = await target.evaluate(
        (element) => element === document.activeElement,
      );
      if (hasFocus) return;
      await page.keyboard.press("Tab");
    }
    throw new Error("Tab never reaches it");
  };
  const activate = async (name) => {
    await tabTo(app.button(name));
    await page.keyboard.press("Enter");
  };
  await app.go();
  // Each key, and the step that it leads to. Space plays the run to its end.
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["End", 5],
    ["ArrowLeft", 4],
    ["Home", 0],
    ["Space", 5],
  ]) {
    await page.keyboard.press(key);
    await expect(app.position).toContainText(`step ${step} of`);
  }

  // Each A adds a node.
  await activate("New");
  await page.keyboard.type("aaaaa");
  await activate("Details");
  await activate("Game");
  await tabTo(app.field("Edge from"));
  for (const [from, to] of EDGES) {
    // Type over the source, tab to the target, add the edge with Enter, and tab back.
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type(`${from}`);
    await page.keyboard.press("Tab");
    await page.keyboard.type(`${to}\n`);
    await page.keyboard.press("Shift+Tab");
  }

  await activate("Run");
  await page.keyboard.press("End");
  await expect.poll(() => app.mu("tr.current")).toEqual(["(3, 0, 0, 0)"]);
  const download = page.waitForEvent("download");
  await activate("Export JSON");
  expect((await download).suggestedFilename()).toBe("game.json");
  await tabTo(page.getByLabel("Open game"));
});

/** The point that is this share of the way from one point to another. */
function between([x0, y0], [x1, y1], share) {
  return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
}

/**
 * Seconds for which a finger rests at the end of a swipe. Lifted in motion, it would start a fling,
 * and the browser would spend the next tap on stopping that.
 */
const REST = 0.1;

test.describe("on a phone", () => {
  test.use({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });

  test("drawing, pinching and scrubbing work by touch", async ({
    app,
    page,
  }) => {
    const session = await page.context().newCDPSession(page);
    const touch = (type, points, secondsLater = 0) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        timestamp: Date.now() / 1000 + secondsLater,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    // `from` and `to` have a point for each finger.
    const swipe = async (from, to) => {
      await touch("touchStart", from);
      for (const share of [0.3, 0.6, 1]) {
        const fingers = from.map((start, id) => between(start, to[id], share));
        await touch("touchMove", fingers);
      }
      await touch("touchEnd", [], REST);
    };
    await app.go();

    // The slider's thumb is dragged from its left end to its right end.
    const bar = await app.box("input[type=range]");
    await swipe([[bar.x + 9, bar.y + 16]], [[bar.x + bar.width, bar.y + 16]]);
    await expect(app.position).toContainText("step 5 of 5");

    // The five nodes are laid out as in PLACES, but within a phone's screen.
    await app.button("Menu").tap();
    await app.button("New").tap();
    for (const place of [
      [195, 370],
      [80, 300],
      [80, 430],
      [310, 300],
      [310, 430],
    ]) {
      await page.touchscreen.tap(...place);
    }
    // A finger that is held on empty canvas opens its menu.
    await touch("touchStart", [[195, 150]]);
    const drawEdges = page.getByRole("menuitem", { name: "Draw edges" });
    await expect(drawEdges).toBeVisible();
    await touch("touchEnd", []);
    await drawEdges.tap();
    for (const [from, to] of EDGES) {
      await swipe([await app.centre(from)], [await app.centre(to)]);
    }
    await app.button("Menu").tap();
    expect(arcs(await app.game())).toEqual(EDGES);

    // Two fingers pinch from 200 pixels apart to 100, which halves the picture.
    const span = async () =>
      (await app.centre(4))[0] - (await app.centre(2))[0];
    const before = await span();
    await swipe(
      [
        [100, 360],
        [300, 360],
      ],
      [
        [150, 360],
        [250, 360],
      ],
    );
    expect(await span()).toBeCloseTo(before / 2, 0);
  });
});

for (const view of ["Straight", "As drawn"]) {
  test(`going back shows exactly what going forward did: ${view}`, async ({
    app,
    page,
  }) => {
    // A chain from the gallery opens straight.
    const chooseView = async () => {
      if (view !== "Straight") await app.more(view);
      await app.details("Run");
    };
    await app.go("example=slow-chain");
    await chooseView();
    // The picture's markup, and the text around it.
    const snapshot = async () => {
      await settle(page);
      return page.evaluate(() => {
        // `--from` only says where a node glided from when the view last changed.
        const markup = document.querySelector(".canvas").innerHTML;
        const picture = markup.replaceAll(/ style="--from:[^"]*"/g, "");
        const parts = [
          ...document.querySelectorAll(".column, .history, .timeline"),
        ];
        return picture + parts.map((part) => part.textContent).join();
      });
    };
    const seen = [];
    for (let step = 0; step < 14; step++) {
      seen.push(await snapshot());
      await app.press("Next step");
    }
    for (const expected of seen.reverse()) {
      await app.press("Previous step");
      expect(await snapshot()).toBe(expected);
    }

    // A page that was updated step by step shows the same as one that is loaded at that step.
    await page.getByRole("slider").fill("31");
    const afterUpdates = await snapshot();
    await app.go("frame=31&example=slow-chain");
    await page.reload();
    await expect(app.position).toContainText("step 31 of");
    await chooseView();
    expect(await snapshot()).toBe(afterUpdates);
  });
}

test("a fall of μ is shown and explained, and the amended rule is offered", async ({
  app,
  page,
}) => {
  await app.go("example=mu-dip");
  await expect.poll(() => app.mu("tr.falls")).toEqual(["(0, 0, 1, −1)"]);
  await expect(page.getByText("it also lies on cycle 1")).toBeVisible();
  await app.press("Use the amended rule");
  await expect.poll(async () => (await app.mu())[1]).toBe("(0, 1, 0, −2)");
  await expect(app.table.locator("tr.falls")).toHaveCount(0);
});

test("Space plays the example that was just chosen", async ({ app, page }) => {
  await app.go();
  await app.press("Examples");
  await page.getByRole("button", { name: "Example 25" }).click();
  await page.keyboard.press("Space");
  await expect(app.position).toContainText("step 1 of 1");
});

test("a bad file names its fault, and a dropped file opens", async ({
  app,
  page,
}) => {
  await app.go("frame=2&example=figure-3");
  await app.open(
    '{"nodes": [{"id": "a"}], "edges": [{"source": "a", "target": "b"}]}',
    "bad.json",
  );
  await expect(page.getByRole("alert")).toContainText(
    'bad.json, line 1, column 36, edges[0]: there is no node "b"',
  );
  await expect(app.position).toContainText("step 2 of 5");

  // A DOT file is dropped on the canvas.
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["graph { a -- b; b -- b }"], "pair.dot"));
    return transfer;
  });
  await page.dispatchEvent(".canvas", "drop", { dataTransfer });
  await expect(app.nodes).toHaveCount(2);
  await expect(page.locator(".notice")).toContainText("1 self-loop dropped");
});
