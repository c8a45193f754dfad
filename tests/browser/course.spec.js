// The course on grades, as a student takes it. docs/lessons.md describes its screens and tasks.
import { readFile } from "node:fs/promises";
import { settle } from "./layout.js";
import { expect, test } from "./page.js";

const { screens } = JSON.parse(
  await readFile("www/lessons/grades.json", "utf8"),
);

/** The URL fragment that opens the screen with this title. */
const screenLink = (title) =>
  `screen=${screens.findIndex((screen) => screen.title === title) + 1}&lesson=grades`;

// The page's response to an answer.
const RIGHT = ".response.right";
const WRONG = ".response.wrong";

// The answers that the lesson's file does not hold, worked out from the pictures. Under a screen's
// title is a pair [wrong, right] for each of its `ask` tasks, in order.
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
  // In an `adversary` task the student chooses the row of grades that each repair leaves. The first
  // row here is refused, and the others win when they are played in order.
  "Try to make μ fall": [["U+ + − +", "U+ + + ?"]],
  "Keep it going": [["? ? ?", "+ ? ?", "− + ?", "+ + ?", "+ − +", "− + +"]],
  "Without the wall": [["? + +", "− + +"]],
  "If waves spilt over": [["? + +", "− + ?"]],
};

/** Plays a row of grades, such as "U+ + ?", as the adversary. */
async function playRow(app, row) {
  for (const [j, grade] of row.split(" ").entries()) {
    await app.page
      .getByRole("group", { name: `Cycle ${j + 1}` })
      .getByRole("button", { name: grade, exact: true })
      .click();
  }
  await app.press("Play this row");
}

/** Moves each of these nodes to red. */
async function moveByHand(app, ...ids) {
  for (const id of ids) {
    await app.page.mouse.click(...(await app.centre(id)));
    await app.press("Move to red");
  }
}

/** A question that is answered by the button with the answer's name. */
function askAttempts(app, [wrongAnswer, rightAnswer]) {
  const answer = (name) =>
    app.page
      .locator(".answers")
      .getByRole("button", { name, exact: true })
      .click();
  return { wrong: () => answer(wrongAnswer), right: () => answer(rightAnswer) };
}

/** A multiple choice. The lesson's file gives each wrong choice a key `wrong`. */
function choiceAttempts(app, choices) {
  const choose = (index) =>
    app.page.locator(".answers button").nth(index).click();
  const isWrong = (choice) => "wrong" in choice;
  return {
    wrong: () => choose(choices.findIndex(isWrong)),
    right: () => choose(choices.findIndex((choice) => !isWrong(choice))),
  };
}

/** A proof that is put together from a pile of steps, some of them false. */
function proofAttempts(app, steps) {
  const withoutMarkup = (text) => text.replaceAll(/[$*]/g, "");
  const pick = (step) =>
    app.page
      .locator(".pile button", { hasText: withoutMarkup(step.text) })
      .click();
  return {
    wrong: () => pick(steps.find((step) => step.wrong)),
    right: async () => {
      for (const step of steps.filter((step) => !step.wrong)) await pick(step);
    },
  };
}

function adversaryAttempts(app, [refusedRow, ...winningRows]) {
  return {
    wrong: () => playRow(app, refusedRow),
    right: async () => {
      for (const row of winningRows) await playRow(app, row);
    },
  };
}

/**
 * Two functions, `wrong` and `right`, that answer a task. `unusedAnswers` is what is left of the
 * screen's entry in ANSWERS; a task that needs an answer removes the first.
 */
function attempts(app, task, unusedAnswers) {
  if (task.ask) return askAttempts(app, unusedAnswers.shift());
  if (task.choices) return choiceAttempts(app, task.choices);
  if (task.proof) return proofAttempts(app, task.proof);
  return adversaryAttempts(app, unusedAnswers.shift());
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
    // Each of the first three screens has one `task`, which is done on the game and not answered.
    const openingTasks = [
      () => moveByHand(app, 4),
      () => moveByHand(app, 2, 3),
      () => app.more("Last step"),
    ];
    // The last screen is a summary, with nothing to do.
    for (const { title, tasks = [], task } of screens.slice(0, -1)) {
      await expect(page.locator(".lesson h2")).toHaveText(title);
      const unusedAnswers = [...(ANSWERS[title] ?? [])];
      if (task) {
        const doTask = openingTasks.shift();
        await doTask();
      }
      for (const [index, question] of tasks.entries()) {
        if (index > 0) await app.press("Next question");
        const { wrong, right } = attempts(app, question, unusedAnswers);
        await wrong();
        await expect(page.locator(WRONG), title).toBeInViewport();
        await right();
        await expect(page.locator(".turn .primary"), title).toBeInViewport();
      }
      await expect(page.locator(RIGHT), title).toBeInViewport();
      await app.press("Continue");
    }

    // The progress bar marks every screen as done, and only the first view offers the course.
    await expect(page.locator(".strokes .done")).toHaveCount(screens.length);
    await app.go("example=catch");
    await expect(page.getByRole("button", { name: /the course/ })).toHaveCount(
      0,
    );
  });
}

test("a prediction is made on the picture, and the run shows nothing before it", async ({
  app,
  page,
}) => {
  await app.go(screenLink("Where a repair starts"));
  const rows = app.table.locator("tbody tr");
  // The run does not advance while a question is open.
  await app.more("Last step");
  await expect(rows).toHaveCount(1);
  // The first answer is cycle 2, picked in the table.
  await rows.locator("td.cycle").nth(1).click();
  await app.press("Next question");
  // The second is picked on the canvas: a wrong node, and then the right one.
  await page.mouse.click(...(await app.centre("3,2")));
  await expect(page.locator(WRONG)).toContainText(
    "only the nodes of cycle 2 move",
  );
  await expect(page.locator(".canvas .lit")).toHaveCount(1);
  await page.mouse.click(...(await app.centre("2,1")));
  await expect(app.position).toHaveText("step 3 of 3 so far");
  await expect(rows).toHaveCount(2);

  // The grade that is asked for is not on show.
  await app.go(screenLink("Two ways to be settled"));
  await expect(
    page.locator("main > :is(.canvas, .history, .caption)", { hasText: "U+" }),
  ).toHaveCount(0);
  // Answers are also picked on a component of μ, on the odometer and on a row of the table.
  await app.go(screenLink("The measure μ"));
  const promise = app.table.locator("tr.current .mu").nth(1);
  await promise.click();
  await expect(promise).toHaveAttribute("title", "rises");
  await app.go(screenLink("An odometer"));
  await page.getByTitle("μ = (0, 1, 0, −3)").click();
  await expect(page.locator(WRONG)).toContainText("skips 3 values");
  await app.go(screenLink("Follow NBR"));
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
  // The student does the first screen, jumps to another, and leaves the page.
  await app.press("Take the course");
  await moveByHand(app, 4);
  await app.press(/Contents/, /The promise/);
  await page.goto("about:blank");
  await app.go();
  await app.press("Learn");
  await expect(page.getByRole("dialog")).toContainText(
    `You have done 1 of ${screens.length} screens`,
  );
  await app.press("Close", "Continue the course");
  await expect(page.locator(".lesson h2")).toHaveText("The promise");

  // The offer gives way to the caption at the first step.
  await app.press("Leave", "Next step");
  await expect(app.table).toBeVisible();
  await expect(app.button("Continue the course")).toHaveCount(0);
});

test("a term opens its definition, and leaves the lesson as it was", async ({
  app,
  page,
}) => {
  await app.go(screenLink("The guard"));
  // A wrong answer, whose response must still be there after the definitions close.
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

  // Outside the course, a term in a caption opens its definition too.
  await app.go("frame=2&example=catch");
  await app.caption.getByRole("link", { name: "catch" }).click();
  await expect(page.getByRole("dialog", { name: "catch" })).toBeVisible();
});

// A clicker is a presenter's remote control. Its forward button sends PageDown.
test("a clicker goes through all of it", async ({ app, page }) => {
  await app.go("lesson=grades");
  await app.press("Present");
  await expect(page.locator("header")).toHaveCount(0);
  const maxPresses = 400;
  const seen = new Set();
  for (
    let presses = 0;
    presses < maxPresses && seen.size < screens.length;
    presses++
  ) {
    seen.add(await page.locator(".lesson h2").textContent());
    await page.keyboard.press("PageDown");
    await settle(page);
  }
  expect([...seen]).toEqual(screens.map((screen) => screen.title));
});

test("the whole argument prints on one page", async ({ app, page }) => {
  await app.go(screenLink("The whole argument"));
  for (const format of ["A4", "Letter"]) {
    const pdf = await page.pdf({
      format,
      margin: { top: "1cm", bottom: "1cm", left: "1cm", right: "1cm" },
    });
    const pdfPages = pdf.toString("latin1").match(/\/Type \/Page\b/g);
    expect(pdfPages).toHaveLength(1);
  }
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".leaf > div").last()).toBeVisible();
  await expect(page.locator(".column")).toBeHidden();
});
