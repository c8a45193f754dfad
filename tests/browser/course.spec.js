// The first course and the proof, as a student takes them. docs/lessons.md describes their screens
// and tasks.
import { readFile } from "node:fs/promises";
import { settle } from "./layout.js";
import { overprints } from "./overprint.js";
import { expect, test } from "./page.js";

async function screensOf(lesson) {
  const file = await readFile(`www/lessons/${lesson}.json`, "utf8");
  return JSON.parse(file).screens;
}

const LESSONS = {
  idea: await screensOf("idea"),
  grades: await screensOf("grades"),
};

// The page's response to an answer.
const RIGHT = ".response.right";
const WRONG = ".response.wrong";

// The answers that the lesson's file does not hold, worked out from the pictures. Under a screen's
// title is a pair [wrong, right] for each of its `ask` tasks, in order.
const ANSWERS = {
  "A node that earns stays put": [["[1,1]", "[2,2]"]],
  "One cycle at a time": [["cycle 4", "cycle 3"]],
  "Trouble walks left": [["cycle 4", "cycle 1"]],
  "A wall stops it": [["cycle 1", "cycle 3"]],
  "Walls only advance": [["cycle 1", "cycle 4"]],
  "The next walk starts further right": [["cycle 3", "cycle 4"]],
  "Keeping score": [["prefix", "−NBR"]],
  "One complication": [["cycle 1", "cycle 2"]],
  "A chain you have not seen": [["cycle 2", "cycle 4"]],
  "The theorem": [["[2,2]", "[2,1]"]],
  "Three laps at most": [["[2,1]", "[2,4]"]],
  "Five grades": [
    ["−", "U−"],
    ["−", "?"],
    ["U−", "−"],
  ],
  "How far the damage goes": [["?", "−"]],
  "Follow NBR": [["row 1", "row 2"]],
  "Follow the guard": [["row 1", "row 2"]],
  "The prefix": [["cycle 4", "cycle 3"]],
  "The measure μ": [["cycle 1", "cycle 4"]],
  "A wave": [["prefix", "−NBR"]],
  "A wave keeps a promise": [
    ["+", "U+"],
    ["cycle 1", "cycle 2"],
  ],
  "A catch": [["−", "U−"]],
  "A sweep": [["guard", "prefix"]],
  "Every value of μ": [["(0, 0, 3, −1)", "(0, 0, 3, −3)"]],
  "The gap is closed": [["?", "+"]],
  // In an `adversary` task the student chooses the row of grades that each repair leaves. The first
  // row here is refused, and the others win when they are played in order.
  "Try to make μ fall": [["U+ + − +", "U+ + + ?"]],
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
  const withoutMarkup = (text) => text.replaceAll(/[$*`]/g, "");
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

/** Expects that the question and all its answers can be seen without scrolling. */
async function expectTaskInView(page, title) {
  for (const part of await page.locator(".task, .answers button").all()) {
    await expect.soft(part, title).toBeInViewport({ ratio: 0.95 });
  }
}

/** Does the open screen's tasks, each wrongly at first. */
async function doTasks(app, { title, tasks = [] }, hasRoom) {
  const { page } = app;
  const unusedAnswers = [...(ANSWERS[title] ?? [])];
  for (const [index, question] of tasks.entries()) {
    if (index > 0) await app.press("Next question");
    if (hasRoom) await expectTaskInView(page, title);
    const { wrong, right } = attempts(app, question, unusedAnswers);
    await wrong();
    await expect(page.locator(WRONG), title).toBeInViewport();
    await right();
    await expect(page.locator(".turn .primary"), title).toBeInViewport();
  }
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
    const isEmbedded = name === "course page";
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize(viewport);
    await app.go(isEmbedded ? "embed&lesson=idea" : "lesson=idea");
    await expect(app.button("Export JSON")).toHaveCount(0);
    // The first two screens have a `task` that is done on the game, and not answered.
    const openingTasks = [
      () => app.more("Last step"),
      () => moveByHand(app, 4),
    ];
    for (const screens of [LESSONS.idea, LESSONS.grades]) {
      // The last screen is a summary, with nothing to do.
      for (const [index, screen] of screens.slice(0, -1).entries()) {
        await expect(page.locator(".lesson h2")).toHaveText(screen.title);
        await expect(page.locator(".counter")).toHaveText(
          `${index + 1} of ${screens.length}`,
        );
        expect.soft(await overprints(page), screen.title).toEqual([]);
        if (screen.task) {
          const doTask = openingTasks.shift();
          await doTask();
        }
        await doTasks(app, screen, !isEmbedded);
        await expect(page.locator(RIGHT), screen.title).toBeInViewport();
        await app.press("Continue");
      }
      await app.press(/Contents/);
      await expect(page.locator(".contents .done")).toHaveCount(screens.length);
      await app.press("Close");
      if (screens === LESSONS.idea) await app.press("On to the proof");
    }
  });
}

test("a prediction is made on the picture, and the run shows nothing before it", async ({
  app,
  page,
}) => {
  await app.go("lesson=grades");
  const rows = app.table.locator("tbody tr");
  // The run does not advance while a question is open.
  await app.more("Last step");
  await expect(rows).toHaveCount(1);
  // The answer is picked on the canvas: a wrong node, and then the right one.
  await page.mouse.click(...(await app.centre("3,2")));
  await expect(page.locator(WRONG)).toContainText(
    "only the nodes of cycle 2 move",
  );
  await expect(page.locator(".canvas .lit")).toHaveCount(1);
  await page.mouse.click(...(await app.centre("2,1")));
  await expect(app.position).toHaveText("step 3 of 3 so far");
  await expect(rows).toHaveCount(2);

  // A cycle is picked in the table, and what we know grows.
  await app.go("at=trouble-walks-left&lesson=idea");
  const known = page.getByRole("region", { name: "What we know" });
  await expect(known.getByRole("listitem")).toHaveCount(3);
  await app.table.locator("tr.current td.cycle").first().click();
  await expect(known.getByRole("listitem")).toHaveCount(4);

  // The grade that is asked for is not on show, and those in the text have spoken names.
  await app.go("at=five-grades&lesson=grades");
  await expect(
    page.locator("main > :is(.canvas, .history, .caption)", { hasText: "U−" }),
  ).toHaveCount(0);
  await expect(page.getByRole("img", { name: "query" })).toHaveText("?");

  // Answers are also picked on a component of μ, on the odometer and on a row of the table.
  await app.go("at=keeping-score&lesson=idea");
  const minusNbr = app.table.locator("tr.current .mu").last();
  await minusNbr.click();
  await expect(page.locator(RIGHT)).toBeVisible();
  await app.go("at=every-value-of&lesson=grades");
  await page.getByTitle("μ = (0, 1, 0, −3)").click();
  await expect(page.locator(WRONG)).toContainText("skips 3 values");
  await app.go("at=follow-nbr&lesson=grades");
  await expect(app.table.locator(".fell")).toHaveCount(0);
  await rows.nth(2).click();
  await expect(app.table.locator(".fell")).toHaveCount(1);
});

test("a first visit offers the course, and a later one the place where it was left", async ({
  app,
  page,
}) => {
  await app.go();
  await expect(page.locator("dialog[open]")).toHaveCount(0);
  // The student does the first screen, jumps to another, and leaves the page.
  await app.press("Take the course");
  await app.more("Last step");
  await app.press(/Contents/, /Keeping score/);
  await page.goto("about:blank");
  await app.go();
  await app.press("Learn");
  await expect(page.getByRole("dialog")).toContainText(
    "You have done 1 of 12 screens",
  );
  await app.press("Close", "Continue the course");
  await expect(page.locator(".lesson h2")).toHaveText("Keeping score");

  // The offer gives way to the caption at the first step.
  await app.press("Leave", "Next step");
  await expect(app.table).toBeVisible();
  await expect(app.button("Continue the course")).toHaveCount(0);
});

test("the course ends in five lines, and offers a chain of one's own", async ({
  app,
  page,
}) => {
  await app.go("screen=12&lesson=idea");
  await expect(page.locator(".leaf p")).toHaveCount(5);
  await app.press("Draw a chain");
  const canvas = await app.box(".canvas");
  await page.mouse.click(...canvas.centre);
  await expect(app.nodes).toHaveCount(3);
});

test("a term opens its definition, and leaves the lesson as it was", async ({
  app,
  page,
}) => {
  await app.go("at=a-wave-keeps-a-promise&lesson=grades");
  await app.press("U+", "Next question");
  // A wrong answer, whose response must still be there after the definitions close.
  await app.press("cycle 1");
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
  await expect(page.locator(WRONG)).toContainText("Cycle 1 will be a wall");
  await expect(page.locator("dialog[open]")).toHaveCount(0);

  // Outside the course, a term in a caption opens its definition too.
  await app.go("frame=2&example=catch");
  await app.caption.getByRole("link", { name: "catch" }).click();
  await expect(page.getByRole("dialog", { name: "catch" })).toBeVisible();
});

// A clicker is a presenter's remote control. Its forward button sends PageDown.
for (const [lesson, screens] of Object.entries(LESSONS)) {
  test(`a clicker goes through all of ${lesson}`, async ({ app, page }) => {
    await app.go(`lesson=${lesson}`);
    await app.press(/Contents/, "Present");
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
}

test("the whole argument prints on one page", async ({ app, page }) => {
  await app.go("at=the-whole-argument&lesson=grades");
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
