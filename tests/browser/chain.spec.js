// The screen for an open chain: the chain laid out straight, over a table that has a row of grades
// for each iteration. An iteration repairs one cycle, and the measure μ = (guard, promise, prefix,
// −NBR) should rise with each. www/lessons/glossary.json defines these terms.
import { settle } from "./layout.js";
import { expect, test } from "./page.js";

/** Generates the chain of this many cycles whose run is a series of waves, cycles² steps in all. */
async function generateWaves(app, cycles) {
  await app.go();
  await app.press("Examples", /Generate a game/);
  await app.enter("Length", `${cycles}`);
  await expect(app.position).toHaveText(
    `step 0 of ${(cycles * cycles).toLocaleString("en")}`,
  );
}

/** The grade that is written on each cycle of the picture. */
const GRADES = ".canvas text.grade";
/** The words over the chain, which name the guard and the prefix. */
const MARKS = ".canvas text.strong";

/** How far from the left the middle of each match is. */
async function middles(app, selector) {
  const boxes = await app.boxes(selector);
  return boxes.map((box) => box.centre[0]);
}

/**
 * The greatest sideways distance between a cycle and its column of the table. Cycles that are out
 * of view may not be drawn, so they are counted from cycle 6, whose grade lies under node [6,4].
 */
async function misalignment(app) {
  const columns = await middles(app, ".grades thead .cycle");
  const cycles = await middles(app, GRADES);
  const [sixth] = await app.centre("6,4");
  const first = 5 - cycles.findIndex((x) => Math.abs(x - sixth) < 1);
  return Math.max(...cycles.map((x, j) => Math.abs(x - columns[first + j])));
}

/** The heading of a cell's column, where the table has a cell for every cycle. */
function headingOver(cell) {
  return cell.evaluate(
    (cell) => cell.closest("table").rows[0].cells[cell.cellIndex].textContent,
  );
}

test.describe("on a laptop", () => {
  test.use({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });

  test("twelve cycles can be fitted in view, each over its column, and stay so as the chain is zoomed and panned", async ({
    app,
    page,
  }) => {
    await generateWaves(app, 12);
    await page.getByRole("slider").fill("31");
    await app.press("Fit to view");
    const cycles = Array.from({ length: 12 }, (_, j) => `C${j + 1}`);
    await expect(app.table.getByRole("columnheader")).toHaveText([
      "after",
      ...cycles,
      "guard",
      "promise",
      "prefix",
      "−NBR",
    ]);
    const cells = app.table.locator("tr.current td.cycle");
    const grades = page.locator(GRADES);
    await expect(cells).toHaveText(await grades.allTextContents());
    for (const part of [...(await cells.all()), ...(await grades.all())]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
    expect(await misalignment(app)).toBeLessThan(1.5);

    // Wave 6 has come as far as cycle 3.
    await expect(page.locator(MARKS)).toHaveText(["guard 0", "prefix 6"]);
    expect(await app.mu("tr.current")).toEqual(["(0, 0, 6, −3)"]);
    // The prefix's bracket ends with the sixth column, and NBR's grade stands out over NBR's cell.
    const bracket = await app.box(".bracket");
    const columns = await app.boxes("tr.current td.cycle");
    expect(bracket.right).toBeCloseTo(columns[5].right, 0);
    const [loudGrade] = await middles(app, `${GRADES}.loud`);
    const [nbr] = await middles(app, "tr.current .nbr");
    expect(nbr).toBeCloseTo(columns[2].centre[0], 0);
    expect(loudGrade).toBeCloseTo(nbr, 0);

    // Dragging the table 100 pixels to the left pans the chain too, and does not change the step.
    await app.more("Zoom in");
    await app.more("Zoom in");
    const [before] = await app.centre("6,4");
    const row = await app.box("tr.current");
    await app.drag([700, row.y + 10], [600, row.y + 10]);
    await expect
      .poll(async () => (await app.centre("6,4"))[0])
      .toBeLessThan(before - 80);
    expect(await misalignment(app)).toBeLessThan(1.5);
    await expect(app.position).toContainText("step 31 of");
  });

  test("a long run is a picture that can be clicked, and zoomed until it is the table", async ({
    app,
    page,
  }) => {
    await generateWaves(app, 40);
    await expect(app.table.locator("thead .cycle")).toHaveCount(40);
    await app.press("Whole run");
    const picture = page.getByRole("img", {
      name: "The grades after each of 820 iterations",
    });
    const box = await app.box('[aria-label^="The grades after each"]');
    // Wave k begins after k(k − 1)/2 iterations, and the cycles beyond it are still −.
    // Here x and y are fractions of the picture: cycles run across it, and iterations down it.
    const isMinus = (x, y) =>
      page
        .locator(".cells .minus")
        .first()
        .evaluate(
          (path, at) => path.isPointInFill(new DOMPoint(...at)),
          [x * box.width, y * box.height],
        );
    expect(await isMinus(0.6, 0.25)).toBe(true);
    expect(await isMinus(0.4, 0.25)).toBe(false);
    expect(await isMinus(0.9, 0.9)).toBe(false);

    // A click halfway down goes to about iteration 410 of the 820.
    await page.mouse.click(box.x + 200, box.y + box.height / 2);
    await expect(app.table.locator("tr.current .when")).toHaveText(/^4[01]\d$/);
    await expect(app.caption).toContainText("A wave");

    // The wheel zooms in three quarters of the way down, at iteration 615, until the table appears.
    await page.mouse.move(box.x + 200, box.y + box.height * 0.75);
    for (let turns = 0; turns < 12 && (await picture.count()); turns++) {
      await page.mouse.wheel(0, -200);
      await settle(page);
    }
    await expect(picture).toHaveCount(0);
    await expect(
      app.table.getByRole("button", { name: "615", exact: true }),
    ).toBeInViewport();
    // The page holds only the rows near those in view.
    expect(await app.table.locator("tr").count()).toBeLessThan(25);
    await app.press("Next step");
    await expect(app.table.locator("tr.current")).toBeInViewport();
    await app.more("Whole run");
    await expect(picture).toBeVisible();
  });
});

test("each iteration names its case and the component that rose, and lights what its sentence names", async ({
  app,
  page,
}) => {
  await app.go("example=catch");
  const risen = app.table.locator("tr.current .rose");
  await app.press("Next step", "Next step");
  await expect(app.caption.getByRole("heading")).toHaveText("A catch");
  await expect(app.caption).toContainText(
    /the link \[1,1\] took green from \[1,3\].*promise rises from 0 to 1/,
  );
  await expect(risen).toHaveText("1");
  expect(await headingOver(risen)).toBe("promise");
  // The picture marks the node that moved, and the edge along which its colour came.
  await expect(page.locator(".canvas .mover")).toHaveCount(1);
  await expect(page.locator(".canvas .copied")).toHaveCount(1);

  // Hovering over a node's name in the sentence lights that node alone.
  await app.caption.locator(".mention", { hasText: "[1,3]" }).hover();
  await expect(page.locator(".canvas .lit")).toHaveCount(1);
  const [litX] = await middles(app, ".canvas .lit");
  const [nodeX] = await app.centre("1,3");
  expect(litX).toBeCloseTo(nodeX, 0);

  // A case that has not happened is explained under Learn.
  await app.press("Learn", "sweep");
  await expect(page.getByRole("dialog", { name: "sweep" })).toContainText(
    "graded ?",
  );
  await page.keyboard.press("Escape");
  await app.press("Close");

  // The grades and μ stay as they were while the next repair goes on.
  await app.go("frame=3&example=waves");
  await app.press("Next step", "Next step");
  await expect(app.caption).toContainText("The repair of cycle 3 goes on");
  await expect(risen).toHaveText("3");
  expect(await headingOver(risen)).toBe("prefix");
  await expect(page.locator(".canvas text.grade")).toHaveText([
    "+",
    "+",
    "−",
    "−",
  ]);
  await app.press("Next step");
  await expect(risen).toHaveText("−2");
  expect(await headingOver(risen)).toBe("−NBR");
  await expect(app.caption).toContainText("−NBR rises from −3 to −2");
});

test("the straight chain is only a view", async ({ app, page }) => {
  // Otherwise the nodes would be measured while they glide from one view to the other.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.go("example=figure-3");
  await app.more("As drawn");
  const [x, y] = await app.centre("1,3");
  await app.drag([x, y], [x + 30, y - 40]);
  const drawn = await app.game();

  // In the straight view, dropping a node on another and double-clicking edit nothing.
  await app.press("Lay it straight");
  const from = await app.centre("2,2");
  const to = await app.centre("3,3");
  await app.drag(from, to);
  await page.mouse.dblclick(from[0], to[1]);
  expect(await app.game()).toEqual(drawn);

  // Choosing a drawing tool returns to the drawn view, and keeps the table.
  await app.press("Node tool");
  await expect(app.button("Lay it straight")).toBeVisible();
  await expect(
    app.table.getByRole("columnheader", { name: "promise" }),
  ).toBeVisible();
});

test("a bonus keeps the table, names what it breaks, and goes into the link", async ({
  app,
  page,
}) => {
  await app.go();
  // Two triangles that share node 1. A * marks a starting colour.
  await app.open(
    "1: red* blue\n2: red* blue\n3: red\n4: blue\n5: red* blue\n1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1",
    "chain.txt",
  );
  await expect(app.nodes).toHaveCount(5);
  await page.mouse.click(...(await app.centre(1)));
  await app.enter("Bonus for blue", "1");
  await expect(page.locator(".callout:not(.effect)")).toContainText(
    /allows no bonuses, and 1 \[1,1\] has one.*The wall falls in iteration 1/,
  );
  await expect
    .poll(() => app.mu())
    .toEqual(["(1, 0, 2, −2)", "(0, 1, 0, −1)", "(3, 0, 0, 0)"]);
  expect(page.url()).toContain("algorithm=open-chain&anyway=1");
  await page.reload();
  await app.press("Go to it");
  const fallen = app.table.locator("tr.current .fell");
  await expect(fallen).toHaveText("0");
  expect(await headingOver(fallen)).toBe("guard");
  await expect(app.position).toHaveText("step 2 of 3");

  // An example that breaks the theorem's conditions has no table until it is run anyway.
  await app.go("algorithm=auto&anyway=0&example=repair-never-ends");
  await expect(app.table).toHaveCount(0);
  await app.details("Run");
  await app.press("Run it anyway", "Details", "Go to it");
  await expect(app.caption).toContainText("The repair of cycle 2 never ends");
});

test("every example has a thumbnail, and an empty canvas says how to start", async ({
  app,
  page,
}) => {
  await app.go();
  await app.press("Examples");
  await expect(page.locator(".card:has(> svg circle)")).toHaveCount(19);
  await app.press("Close", "New");
  await expect(
    page.getByRole("heading", { name: "Draw a game" }),
  ).toBeVisible();
  await expect(page.locator("main")).not.toContainText("Theorem");
});

test("the first caption is whole on a desktop, and on a phone the promise leaves the guard clear", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await app.go();
  await expect(app.caption).toContainText("Everyone wants to match");
  const hiddenHeight = await page
    .locator(".column")
    .evaluate((column) => column.scrollHeight - column.clientHeight);
  expect(hiddenHeight).toBe(0);

  await page.setViewportSize({ width: 390, height: 844 });
  const [guard, promise] = await app.boxes(MARKS);
  expect(guard.text).toBe("guard 0");
  expect(promise.text).toContain("promise");
  expect(guard.right).toBeLessThanOrEqual(promise.left);
});
