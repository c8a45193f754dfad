// Editing a game with the column, the clipboard and the text pane, and games with odd names or
// very many nodes. Drawing on the canvas itself is in drawing.spec.js.
import { expect, test } from "./page.js";

test("nodes, edges and colours are edited, and each gesture is one undo step", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  const original = await app.game();

  // Five edits of node 1. Dragging it also selects it, which shows its fields.
  const [x, y] = await app.centre(1);
  await app.drag([x, y], [x + 90, y + 20]);
  await app.enter("Node name", "top");
  await app.enter("Bonus for b", "4");
  await page.getByLabel("Start on b").click();
  await page.getByLabel("Offer c").click();
  // Two edits of the edge 2 → 3, which is level and is selected by a click on its middle.
  const from = await app.centre(2);
  const to = await app.centre(3);
  await page.mouse.click((from[0] + to[0]) / 2, from[1]);
  await app.enter("Weight", "1/3");
  await app.press("Reverse");
  // One edit of the game: the colour a is renamed.
  await app.details("Game");
  await app.enter("Name of colour 1", "red");
  const editCount = 8;

  const game = await app.game();
  expect(game.nodes[0]).toMatchObject({
    id: "top",
    colours: ["red", "b", "c"],
    strategy: "b",
    bonuses: { red: 1, b: 4 },
  });
  expect(game.edges[1]).toEqual({ source: "3", target: "2", weight: "1/3" });
  for (let step = 0; step < editCount; step++) {
    await page.keyboard.press("ControlOrMeta+z");
  }
  expect(await app.game()).toEqual(original);
  await expect(app.button("Undo")).toBeDisabled();
});

test("a field that is left by clicking another node is saved to its own node", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  await page.mouse.click(...(await app.centre(1)));
  await app.field("Node name").fill("first");
  await page.mouse.click(...(await app.centre(2)));
  await expect(app.field("Node name")).toHaveValue("2");
  expect((await app.game()).nodes.map((node) => node.id)).toEqual([
    "first",
    "2",
    "3",
  ]);
});

test("a chain is generated, lengthened and flipped", async ({ app, page }) => {
  await app.go();
  await app.generator();
  await app.field("Cycles").fill("1");
  await app.press("New open chain");
  await expect(page.getByRole("alert")).toContainText(
    "cycles: 1 is not between 2",
  );
  await app.enter("Cycles", "3");
  await app.details("Game");
  await app.press("Add a cycle to this chain");
  const { chain } = (await app.game()).graph;
  await app.press("Flip the chain");
  const members = (cycles) => cycles.map((cycle) => cycle.toSorted());
  expect(members((await app.game()).graph.chain)).toEqual(
    members(chain).reverse(),
  );
  expect(chain).toHaveLength(4);
});

test("a box is copied and pasted, also on a Russian keyboard", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.go("example=example-25");
  await page.mouse.click(200, 200, { button: "right" });
  await page.getByRole("menuitem", { name: "Select with a box" }).click();
  // The box surrounds nodes 1 and 2, the top two of the four.
  const left = await app.centre(1);
  const right = await app.centre(2);
  await app.drag([left[0] - 70, left[1] - 50], [right[0] + 70, right[1] + 70]);
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.nodes).toHaveCount(6);
  // Ctrl+Z, as a Russian layout sends it, undoes the paste.
  await page.dispatchEvent("body", "keydown", {
    key: "я",
    code: "KeyZ",
    ctrlKey: true,
  });
  await expect(app.nodes).toHaveCount(4);
});

test("the text pane follows the canvas both ways, and shortcuts stay out of it", async ({
  app,
  page,
}) => {
  await app.go();
  await app.press("New");
  await app.details("Text");
  // The text is typed key by key, and many of its letters are shortcuts on the canvas.
  await app
    .field("The game as text")
    .pressSequentially("ant: red blue*\nant -> bee -> ant");
  await expect(app.nodes).toHaveCount(2);
  await expect(app.field("The game as text")).toHaveValue(
    "ant: red blue*\nant -> bee -> ant",
  );
  // This makes the second line invalid.
  await page.keyboard.type(" : x");
  await expect(page.getByRole("alert")).toContainText("line 2");
  // A click on empty canvas adds node 3, and the text is written anew from the game.
  await page.mouse.click(150, 200);
  await expect(app.field("The game as text")).toHaveValue(/^3: red\* blue$/m);
});

test("names stay text in the page and in its pictures", async ({
  app,
  page,
}) => {
  // Each has a special meaning in HTML, TeX or a spreadsheet. They name the nodes and the colours.
  const ids = [
    "<b>x</b>",
    'a"b',
    "50%_&",
    "=1+1",
    "<img src=x onerror=alert(1)>",
  ];
  await app.go();
  await app.open(
    JSON.stringify({
      graph: { title: ids[4] },
      nodes: ids.map((id, at) => ({ id, colours: ids, strategy: ids[at] })),
      edges: ids.slice(1).map((target) => ({ source: ids[0], target })),
    }),
  );
  await app.press("Next step");
  // The full stop selects a node, so that its fields are drawn too.
  await page.keyboard.press(".");
  await expect(app.caption).toContainText(`Node a"b takes <b>x</b>`);
  await expect(app.caption).toContainText(`It earned 0 with a"b`);
  await expect(app.nodes.first().locator("text.name").first()).toHaveText(
    ids[0],
  );
  await app.press("Share", "Slides, pictures and files…");
  const png = await app.download(page.getByRole("button", { name: /^PNG/ }));
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  const pngWidth = png.readUInt32BE(16);
  expect(pngWidth).toBeGreaterThan(600);
  await page.getByRole("button", { name: "Handout" }).click();
  await expect(page.locator(".handout .picture")).toHaveCount(5);
  // No name has become an element.
  await expect(page.locator("b, img")).toHaveCount(0);
});

test("ten thousand nodes pan, zoom and step, with little of them in the page", async ({
  app,
  page,
}) => {
  await app.go();
  await app.generator();
  await app.field("Sizes").fill("3");
  await app.enter("Cycles", "5000");
  await app.more("As drawn");
  await app.more("Fit to view");
  await expect(
    page.getByRole("img", { name: "Open chain, 5,000 cycles" }),
  ).toBeVisible();

  // With the whole chain in view, no node is an element of its own. A drag pans the view.
  await expect(app.nodes).toHaveCount(0);
  const view = () => page.locator(".canvas svg > g").getAttribute("style");
  const fitted = await view();
  await app.drag([180, 200], [280, 260]);
  expect(await view()).not.toBe(fitted);

  // Following the moves keeps the moving node and its row in view, and little else in the page.
  await app.more();
  await page.getByLabel("Follow the moves").check();
  await app.press("Next step");
  await expect(app.position).toContainText("step 1 of");
  await page.getByRole("slider").fill("2500");
  await expect(page.locator(".canvas .mover")).toBeInViewport();
  await expect(app.table.locator("tr.current")).toBeInViewport();
  expect(await app.nodes.count()).toBeLessThan(400);
  expect(await app.table.locator("tr").count()).toBeLessThan(25);
  await app.table.locator("tbody").evaluate((rows) => rows.scrollTo(0, 0));
  await expect(
    app.table.getByRole("button", { name: "start" }),
  ).toBeInViewport();
  await app.more("Last step");
  await expect.poll(() => app.mu("tr.current")).toEqual(["(5001, 0, 0, 0)"]);
});
