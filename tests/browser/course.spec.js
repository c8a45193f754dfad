// The course, as a student takes it.
import { readFile } from "node:fs/promises";
import { settle } from "./layout.js";
import { expect, test } from "./page.js";

const { screens } = JSON.parse(
  await readFile("www/lessons/grades.json", "utf8"),
);
const at = (title) =>
  `screen=${screens.findIndex((screen) => screen.title === title) + 1}&lesson=grades`;
const RIGHT = ".response.right";
const WRONG = ".response.wrong";

// Worked out from the pictures, screen by screen: a wrong answer and the right one to each question that the run marks.
const ANSWERS = {
  "Where a repair starts": [
    ["cycle 3", "cycle 2"],
    ["[2,2]", "[2,1]"],
    ["cycle 3", "cycle 1"],
  ],
  "Why one repair ends": [["[2,4]", "[2,2]"]],
  "Three laps at most": [["[2,1]", "[2,4]"]],
  "Count the settled cycles": [["row 2", "row 1"]],
  "Follow NBR": [["row 3", "row 4"]],
  "Two ways to be settled": [
    ["U+", "+"],
    ["+", "U+"],
  ],
  "Three ways to be unsettled": [
    ["−", "U−"],
    ["−", "?"],
    ["U−", "−"],
  ],
  "How far the damage goes": [["?", "−"]],
  "U+ is a wall": [["[1,1]", "[2,2]"]],
  "The guard": [["cycle 4", "cycle 1"]],
  "Follow the guard": [["row 6", "row 2"]],
  "The prefix": [
    ["cycle 3", "cycle 2"],
    ["cycle 1", "cycle 2"],
  ],
  "Three numbers together": [
    ["−NBR", "prefix"],
    ["prefix", "−NBR"],
  ],
  "One run defeats it": [["row 2", "row 1"]],
  "The promise": [
    ["+", "U+"],
    ["?", "U+"],
  ],
  "Spot the promise": [["cycle 1", "cycle 4"]],
  "The measure μ": [["−NBR", "promise"]],
  "A wave": [
    ["guard", "prefix"],
    ["prefix", "−NBR"],
  ],
  "Another wave": [["−NBR", "promise"]],
  "A wave keeps a promise": [
    ["guard", "−NBR"],
    ["promise", "guard"],
  ],
  "A catch": [["−", "U−"]],
  "A catch after a promise": [["promise", "−NBR"]],
  "A sweep": [
    ["guard", "prefix"],
    ["prefix", "−NBR"],
  ],
  "A chain you have not seen": [
    ["catch", "wave"],
    ["−NBR", "prefix"],
    ["wave", "catch"],
    ["guard", "promise"],
  ],
  "An odometer": [["(0, 0, 3, −1)", "(0, 0, 3, −3)"]],
  "A gap in the paper": [["row 2", "row 1"]],
  "The gap is closed": [["?", "+"]],
  // The adversary's rows: one that is refused, and then those that win.
  "Try to make μ fall": [["U+ + − +", "U+ + + ?"]],
  "Keep it going": [["? ? ?", "+ ? ?", "− + ?", "+ + ?", "+ − +", "− + +"]],
  "Without the wall": [["? + +", "− + +"]],
  "If waves spilt over": [["? + +", "− + ?"]],
};

async function playRow(app, row) {
  for (const [j, grade] of row.split(" ").entries()) {
    await app.page
      .getByRole("group", { name: `Cycle ${j + 1}` })
      .getByRole("button", { name: grade, exact: true })
      .click();
  }
  await app.press("Play this row");
}

async function moveByHand(app, ...ids) {
  for (const id of ids) {
    await app.page.mouse.click(...(await app.centre(id)));
    await app.press("Move to red");
  }
}

// The wrong answer and the right one, each as something to do.
function attempts(app, task, known) {
  const inPanel = (name) => () =>
    app.page
      .locator(".answers")
      .getByRole("button", { name, exact: true })
      .click();
  const written = (choice) => choice.text.replaceAll(/[$*]/g, "");
  const card = (step) =>
    app.page.locator(".pile button", { hasText: written(step) }).click();
  if (task.ask) return known.shift().map(inPanel);
  if (task.choices) {
    const nth = (wrong) => () =>
      app.page
        .locator(".answers button")
        .nth(task.choices.findIndex((choice) => "wrong" in choice === wrong))
        .click();
    return [nth(true), nth(false)];
  }
  if (task.proof) {
    return [
      () => card(task.proof.find((step) => step.wrong)),
      async () => {
        for (const step of task.proof.filter((step) => !step.wrong)) {
          await card(step);
        }
      },
    ];
  }
  const [refused, ...rows] = known.shift();
  return [
    () => playRow(app, refused),
    async () => {
      for (const row of rows) await playRow(app, row);
    },
  ];
}

for (const [name, viewport] of [
  ["laptop", { width: 1366, height: 768 }],
  ["phone", { width: 390, height: 844 }],
  ["course page", { width: 700, height: 450 }],
]) {
  test(`on a ${name}, every task says no to a wrong answer and yes to the right one`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.go(`${name === "course page" ? "embed&" : ""}lesson=grades`);
    const alone = [
      () => moveByHand(app, 4),
      () => moveByHand(app, 2, 3),
      () => app.press("Last step"),
    ];
    for (const { title, tasks = [], task } of screens.slice(0, -1)) {
      await expect(page.locator(".lesson h2")).toHaveText(title);
      const known = [...(ANSWERS[title] ?? [])];
      if (task) await alone.shift()();
      for (const [index, one] of tasks.entries()) {
        if (index > 0) await app.press("Next question");
        const [wrong, right] = attempts(app, one, known);
        await wrong();
        await expect(page.locator(WRONG), title).toBeInViewport();
        await right();
        await expect(page.locator(".turn .primary"), title).toBeInViewport();
      }
      await expect(page.locator(RIGHT), title).toBeInViewport();
      await app.press("Continue");
    }
    await expect(page.locator(".strokes .done")).toHaveCount(screens.length);
    await app.go("example=catch");
    await expect(page.locator(".invitation")).toHaveCount(0);
  });
}

test("a prediction is made on the picture, and the run shows nothing before it", async ({
  app,
  page,
}) => {
  await app.go(at("Where a repair starts"));
  const rows = app.table.locator("tbody tr");
  await app.press("Last step");
  await expect(rows).toHaveCount(1);
  await rows.locator("td.cycle").nth(1).click();
  await app.press("Next question");
  await page.mouse.click(...(await app.centre("3,2")));
  await expect(page.locator(WRONG)).toContainText(
    "only the nodes of cycle 2 move",
  );
  await expect(page.locator(".canvas .lit")).toHaveCount(1);
  await page.mouse.click(...(await app.centre("2,1")));
  await expect(app.position).toHaveText("step 3 of 3 so far");
  await expect(rows).toHaveCount(2);

  await app.go(at("Two ways to be settled"));
  await expect(page.locator(".stage")).not.toContainText("U+");
  await app.go(at("The measure μ"));
  await page.locator(".meter").getByRole("button", { name: "promise" }).click();
  await expect(page.locator(".meter .rose")).toContainText("promise");
  await app.go(at("An odometer"));
  await page.getByTitle("μ = (0, 1, 0, −3)").click();
  await expect(page.locator(WRONG)).toContainText("skips 3 values");
  await app.go(at("Follow NBR"));
  await expect(app.table.locator(".fell")).toHaveCount(0);
  await rows.nth(2).click();
  await expect(app.table.locator(".fell")).toHaveCount(3);
});

test("a first visit offers the course, and a later one the place where it was left", async ({
  app,
  page,
}) => {
  await app.go();
  await expect(page.locator("dialog[open]")).toHaveCount(0);
  await app.press("Take the course");
  await moveByHand(app, 4);
  await app.press(/Contents/, /The promise/);
  await page.goto("about:blank");
  await app.go();
  await expect(page.locator(".invitation")).toContainText(
    `1 of ${screens.length} done`,
  );
  await app.press("Continue the course");
  await expect(page.locator(".lesson h2")).toHaveText("The promise");
  await app.press("Leave", "Hide the offer of the course");
  await page.reload();
  await expect(app.table).toBeVisible();
  await expect(page.locator(".invitation")).toHaveCount(0);
});

test("a term opens its definition, and leaves the lesson as it was", async ({
  app,
  page,
}) => {
  await app.go(at("The guard"));
  await app.press("cycle 2");
  await page
    .locator(".task")
    .getByRole("link", { name: "guard" })
    .press("Enter");
  await expect(
    page.getByRole("dialog", { name: "guard" }).locator("td.guard"),
  ).toHaveText("U+");
  await page.getByRole("dialog").getByRole("link", { name: "wall" }).click();
  await expect(
    page.getByRole("dialog", { name: "wall" }).locator("svg .node"),
  ).toHaveCount(5);
  await page.keyboard.press("Escape");
  await expect(page.locator(WRONG)).toContainText("only a U+ is a wall");
  await expect(page.locator("dialog[open]")).toHaveCount(0);

  await app.go("frame=2&example=catch");
  await app.caption.getByRole("link", { name: "catch" }).click();
  await expect(page.getByRole("dialog", { name: "catch" })).toBeVisible();
});

test("a clicker goes through all of it", async ({ app, page }) => {
  await app.go("lesson=grades");
  await app.press("Present");
  await expect(page.locator("header")).toHaveCount(0);
  const seen = new Set();
  for (
    let presses = 0;
    presses < 400 && seen.size < screens.length;
    presses++
  ) {
    seen.add(await page.locator(".lesson h2").textContent());
    await page.keyboard.press("PageDown");
    await settle(page);
  }
  expect([...seen]).toEqual(screens.map((screen) => screen.title));
});

test("the whole argument prints on one page", async ({ app, page }) => {
  await app.go(at("The whole argument"));
  for (const format of ["A4", "Letter"]) {
    const pdf = await page.pdf({
      format,
      margin: { top: "1cm", bottom: "1cm", left: "1cm", right: "1cm" },
    });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".leaf > div").last()).toBeVisible();
  await expect(page.locator(".side")).toBeHidden();
});
