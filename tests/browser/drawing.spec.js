// Drawing on the canvas itself: with a mouse, by touch and by keyboard. docs/drawing.md lists the
// keys and gestures. The game `example-6` is the triangle 1 → 2 → 3 → 1.
import { settle } from "./layout.js";
import { drive, expect, test } from "./page.js";

const middle = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** The edges of a game, each written like "1>2". */
const arcs = (game) =>
  game.edges.map(({ source, target }) => `${source}>${target}`);

const menuItem = (page, name) =>
  page.getByRole("menuitem", { name, exact: true });

/** A point at the bottom of a node's ring, where no chip lies. A drag from there draws an edge. */
async function rim(app, id) {
  const disc = await app.box(`.canvas .node[data-id="${id}"] .disc`);
  return [disc.centre[0], disc.bottom];
}

// A chip is the letter on a node's ring for a colour that it offers. These are their indices on a node
// that offers red and blue.
const RED_CHIP = 0;
const BLUE_CHIP = 1;

/**
 * Hovers over a node, which shows its chips, and returns the middle of one of them. A click there
 * makes the node take that colour.
 */
async function chip(app, id, index) {
  await app.page.mouse.move(...(await app.centre(id)));
  const chips = await app.boxes(`.canvas .node[data-id="${id}"] .chip`);
  return chips[index].centre;
}

test("a chain of three triangles, with colours, a bonus and a weight, takes at most 20 gestures", async ({
  app,
  page,
}) => {
  await app.go();
  // A click, a double-click, a drag and a key count one each.
  const { mouse, keyboard } = page;
  const gestures = [
    () => app.press("New"),
    // Edits 1 to 3: each C adds a triangle, linked to the one before.
    () => keyboard.press("c"),
    () => keyboard.press("c"),
    () => keyboard.press("c"),
    // Edit 4: node 6, which is left selected, takes a new third colour, green.
    () => keyboard.press("3"),
    // Edit 5: node 1 starts on blue.
    async () => mouse.click(...(await chip(app, 1, BLUE_CHIP))),
    // Edit 6: node 2's menu withdraws blue, since the item toggles the offer.
    async () => mouse.click(...(await app.centre(2)), { button: "right" }),
    () => menuItem(page, "Offer blue").click(),
    // Edit 7: node 5's editor gives it a bonus of 2.
    async () => mouse.click(...(await app.centre(5))),
    () => app.field("Bonus for blue").click(),
    () => keyboard.press("2"),
    () => keyboard.press("Enter"),
    // Edit 8: the edge 1 → 2 is selected, and its weight is typed.
    async () =>
      mouse.click(...middle(await app.centre(1), await app.centre(2))),
    () => keyboard.press("4"),
    () => keyboard.press("Enter"),
  ];
  const editCount = 8;
  for (const gesture of gestures) await gesture();
  expect(gestures.length).toBeLessThanOrEqual(20);

  const game = await app.game();
  const node = (id) => game.nodes.find((other) => other.id === id);
  expect(game.graph.chain.map((cycle) => cycle.length)).toEqual([3, 3, 3]);
  expect(node("1").strategy).toBe("blue");
  expect(node("2").colours).toEqual(["red"]);
  expect(node("5").bonuses).toEqual({ blue: 2 });
  expect(node("6")).toMatchObject({
    colours: ["red", "blue", "green"],
    strategy: "green",
  });
  expect(game.edges.filter((edge) => edge.weight)).toEqual([
    { source: "1", target: "2", weight: 4 },
  ]);

  // Each edit is one undo step.
  for (let edit = 0; edit < editCount; edit++) await app.press("Undo");
  await expect(app.nodes).toHaveCount(0);
  await expect(app.button("Undo")).toBeDisabled();
});

test("a rim draws edges with the Select tool, and the canvas says what keeps them from a chain", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  // Hovering over the rim shows the handles from which an edge is dragged.
  await page.mouse.move(...(await rim(app, 1)));
  await expect(page.locator(".canvas .handle")).toHaveCount(4);
  await expect(page.locator(".canvas")).toHaveCSS("cursor", "crosshair");

  // A drag that ends on empty space adds a node: these two draw 1 → 4 and 4 → 5.
  const [x, y] = await app.centre(1);
  await app.drag(await rim(app, 1), [x + 250, y]);
  await app.drag(await rim(app, 4), [x + 330, y + 160]);
  await expect(page.locator(".canvas .tip")).toHaveText("missing");
  await expect(page.locator(".near")).toContainText(
    "the edge 5 → 1 is missing",
  );

  // The second triangle needs 5 → 1, and this draws 1 → 5.
  await app.drag(await rim(app, 1), await app.centre(5));
  await expect(page.locator(".canvas .tip")).toHaveText("wrong way");
  await app.press("Mend it");
  const afterFirstTriangle = arcs(await app.game()).slice(3);
  expect(afterFirstTriangle).toEqual(["1>4", "4>5", "5>1"]);
  await expect(
    page.getByRole("img", { name: "Open chain, 2 cycles" }),
  ).toBeVisible();
});

test("a chip edits the start or makes a move, as the node's editor says", async ({
  app,
  page,
}) => {
  await app.go("example=figure-3");
  const original = await app.game();
  const editor = page.locator(".inspector");
  const tip = page.locator(".canvas .tip");

  // Past step 0, a chip makes a move by hand, which leaves the game's file as it was.
  await app.press("Next step");
  await page.mouse.click(...(await app.centre("5,2")));
  await expect(editor).toContainText("makes a move of your own, after step 1");
  await page.mouse.move(...(await chip(app, "5,2", BLUE_CHIP)));
  await expect(tip).toHaveText("Move to blue: payoff 1 → 0");
  await page.mouse.click(...(await chip(app, "5,2", BLUE_CHIP)));
  await expect(app.caption).toContainText("not profitable");
  expect(await app.game()).toEqual(original);

  // At the start, a chip changes the colour on which its node starts.
  await app.press("Back to the original run");
  await expect(app.position).toContainText("step 0");
  await page.mouse.click(...(await app.centre("1,2")));
  await expect(editor).toContainText("changes how the game starts");
  await page.mouse.move(...(await chip(app, "1,2", RED_CHIP)));
  await expect(tip).toHaveText("Start on red");
  await page.mouse.click(...(await chip(app, "1,2", RED_CHIP)));
  expect((await app.game()).nodes[1].strategy).toBe("red");
});

test("the keyboard alone draws, and works the menus", async ({ app, page }) => {
  await app.go();
  await app.button("New").press("Enter");
  const keys = async (...all) => {
    for (const key of all) {
      await page.keyboard.press(key);
      await settle(page);
    }
  };

  // A adds a node, and D then A draws an edge to a new one. This makes 1 → 2 → 3.
  await keys("a", "d", "a", "d", "a");
  // D starts another edge, and the full stop picks node 1 as its target.
  await keys("d", ".", "Enter");
  // The new edge 3 → 1 is selected, so typing sets its weight.
  await keys("3", "/", "2", "Enter");
  // "<" selects the previous edge. A weight for it is begun and cancelled.
  await keys("<", "7", "Escape");
  // The full stop selects a node, and C hangs a triangle on it. That selects the new node 4.
  await keys(".", "c");
  // Shift+1 toggles whether node 4 offers the first colour.
  await keys("Shift+Digit1");

  // M opens the node's menu.
  await keys("m");
  await expect(menuItem(page, "Edit…")).toBeFocused();
  // The menu ends with Cycle 2…, Copy, Duplicate and Delete.
  await keys("End", "ArrowUp", "ArrowUp", "ArrowUp", "Enter");
  await expect(page.getByRole("menu", { name: "Cycle 2" })).toBeVisible();
  // The grades are the third line of the cycle's menu, and U− is the third of them.
  await keys("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight");
  await expect(menuItem(page, "Set up grade U−")).toBeFocused();
  await keys("Enter");
  await expect(page.getByText("Cycle 2 starts with grade U−.")).toBeVisible();

  // Enter opens the node's editor at its name. Escape drops what was typed and returns to the
  // canvas, and Enter keeps it.
  await keys("Enter", "x", "y", "Escape");
  await expect(
    page.getByRole("heading", { name: "Node 4 [2,1]" }),
  ).toBeVisible();
  await keys("Enter", "z", "Enter", "Escape");
  await expect(page.locator(".canvas")).toBeFocused();
  const game = await app.game();
  expect(game.edges.filter((edge) => edge.weight)).toEqual([
    { source: "3", target: "1", weight: 1.5 },
  ]);
  expect(game.nodes.map((node) => node.id)).toEqual(["1", "2", "3", "z", "5"]);
});

// Times between touches, in seconds. A double tap is two taps within 0.35 seconds.
const AT_ONCE = 0.02;
const BEFORE_HOLD = 1;
const HOLD = 1;
const BEFORE_DOUBLE_TAP = 5;
const BETWEEN_TAPS = 0.1;

test("fingers draw, hold for a menu, and tap twice to edit", async ({
  browser,
}) => {
  const context = await browser.newContext({
    hasTouch: true,
    isMobile: true,
    viewport: { width: 820, height: 1180 },
  });
  const page = await context.newPage();
  const app = drive(page);
  const session = await page.context().newCDPSession(page);
  // Each touch carries a made-up time, so that a slow machine cannot turn a double tap into two
  // single taps.
  let timestamp = Date.now() / 1000;
  const touch = (type, point, secondsLater = AT_ONCE) => {
    timestamp += secondsLater;
    const touchPoints = point ? [{ x: point[0], y: point[1] }] : [];
    return session.send("Input.dispatchTouchEvent", {
      type,
      timestamp,
      touchPoints,
    });
  };
  await app.go("example=example-6");

  // A drag from the rim of node 1 to empty space adds node 4.
  const [x, y] = await app.centre(1);
  await touch("touchStart", await rim(app, 1));
  await touch("touchMove", [x + 200, y]);
  await touch("touchEnd");
  await expect(app.nodes).toHaveCount(4);

  // The finger stays on node 4 until its menu opens, and the menu deletes it.
  await touch("touchStart", await app.centre(4), BEFORE_HOLD);
  await expect(page.getByRole("menu", { name: "Node 4" })).toBeVisible();
  await touch("touchEnd", null, HOLD);
  await menuItem(page, "Delete").tap();

  // A double tap on node 2 opens its editor, and adds no node.
  for (const pause of [BEFORE_DOUBLE_TAP, BETWEEN_TAPS]) {
    await touch("touchStart", await app.centre(2), pause);
    await touch("touchEnd");
  }
  await expect(page.getByRole("region", { name: "Node 2" })).toBeVisible();
  await expect(app.nodes).toHaveCount(3);

  // A tap on a dialog's backdrop closes it, and does not reach the button beneath.
  const buttons = await app.boxes("header button");
  const newButton = buttons.find(({ text }) => text === "New");
  await app.button("Share").tap();
  await app.button("A link to this step…").tap();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.touchscreen.tap(...newButton.centre);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.nodes).toHaveCount(3);
  await context.close();
});

test("selecting text past a dialog's edge does not close it", async ({
  app,
}) => {
  await app.go();
  await app.generator();
  await app.field("Formula").fill("(p | q)");
  const field = await app.box("#dialog :focus");
  const onBackdrop = [5, 400];
  await app.drag(field.centre, onBackdrop);
  await expect(app.field("Formula")).toHaveValue("(p | q)");
});

test("a pointer that is lost ends its drag", async ({ app, page }) => {
  await app.go("example=example-6");
  const [x, y] = await app.centre(1);
  for (const loss of [
    "contextmenu",
    "lostpointercapture",
    "pointercancel",
    "blur",
  ]) {
    // Node 1 is dragged, and the event comes while the button is still down.
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 60, y);
    await expect.poll(() => app.centre(1)).not.toEqual([x, y]);
    await page.evaluate((type) => {
      const canvas = document.querySelector(".canvas");
      const target = type === "blur" ? window : canvas;
      target.dispatchEvent(
        new PointerEvent(type, { pointerId: 1, bubbles: true }),
      );
    }, loss);
    // The node goes back to its place, whatever the mouse does next.
    await page.mouse.move(x - 90, y);
    await page.mouse.up();
    await expect.poll(() => app.centre(1)).toEqual([x, y]);
    // This closes the menu, if the event opened one.
    await page.keyboard.press("Escape");
  }
  // Undo appears with the first edit.
  await expect(app.button("Undo")).toHaveCount(0);
});

test("a picked shade is kept, and goes with a copy into another tab", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.go("example=example-6");
  await app.details("Game");
  await page.getByLabel("Shade of b").fill("#123456");
  await page.keyboard.press("Escape");

  // The whole game is selected and copied.
  await page.keyboard.press("ControlOrMeta+a");
  await expect(
    page.getByRole("heading", { name: "3 nodes, 3 edges" }),
  ).toBeVisible();
  await page.mouse.click(...(await app.centre(1)), { button: "right" });
  await menuItem(page, "Copy").click();
  await expect(page.getByText("Copied.")).toBeVisible();

  // Another tab pastes it from the menu of its empty canvas.
  const other = drive(await context.newPage());
  await other.go();
  await other.press("New");
  await other.page.mouse.click(400, 400, { button: "right" });
  await menuItem(other.page, "Paste").click();
  await expect(other.nodes).toHaveCount(3);

  // Ctrl+D duplicates the three pasted nodes. All six, and the shade, survive a reload.
  await other.page.keyboard.press("ControlOrMeta+d");
  await other.page.reload();
  await expect(other.nodes).toHaveCount(6);
  await expect(
    other.page.locator('.canvas [fill="#123456"]').first(),
  ).toBeVisible();
  expect((await other.game()).graph.palette).toEqual({ b: "#123456" });
});
