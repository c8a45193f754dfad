// Drawing on the canvas itself: with a mouse, by touch and by keyboard.
import { settle } from "./layout.js";
import { drive, expect, test } from "./page.js";

const middle = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const arcs = (game) =>
  game.edges.map(({ source, target }) => `${source}>${target}`);
const item = (page, name) => page.getByRole("menuitem", { name, exact: true });

/** A point just inside the right edge of a node's disc. */
async function rim(app, id) {
  const disc = await app.box(`.canvas .node[data-id="${id}"] .disc`);
  return [disc.x + 0.99 * disc.width, disc.centre[1]];
}

/** The middle of one of the colours that a node offers. */
async function chip(app, id, index) {
  const chips = await app.boxes(`.canvas .node[data-id="${id}"] .chip`);
  return chips[index].centre;
}

test("a chain of three triangles, with colours, a bonus and a weight, takes at most 20 gestures", async ({
  app,
  page,
}) => {
  await app.go();
  await page.addStyleTag({ content: ".side { visibility: hidden }" });
  // A click, a double-click, a drag and a key count one each.
  const { mouse, keyboard } = page;
  const gestures = [
    () => app.press("New"),
    () => keyboard.press("c"),
    () => keyboard.press("c"),
    () => keyboard.press("c"),
    () => keyboard.press("3"),
    async () => mouse.click(...(await chip(app, 1, 1))),
    async () => mouse.click(...(await app.centre(2)), { button: "right" }),
    () => item(page, "Offer blue").click(),
    async () => mouse.dblclick(...(await app.centre(5))),
    () =>
      page
        .getByRole("dialog")
        .getByLabel("Bonus for blue")
        .click({ clickCount: 3 }),
    () => keyboard.press("2"),
    () => keyboard.press("Enter"),
    async () =>
      mouse.click(...middle(await app.centre(1), await app.centre(2))),
    () => keyboard.press("4"),
    () => keyboard.press("Enter"),
  ];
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
  for (let edit = 0; edit < 8; edit++) await app.press("Undo");
  await expect(app.nodes).toHaveCount(0);
  await expect(app.button("Undo")).toBeDisabled();
});

test("a rim draws edges with the Select tool, and the canvas says what keeps them from a chain", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  await page.mouse.move(...(await rim(app, 1)));
  await expect(page.locator(".canvas .handle")).toHaveCount(4);
  await expect(page.locator(".canvas")).toHaveCSS("cursor", "crosshair");
  const [x, y] = await app.centre(1);
  await app.drag(await rim(app, 1), [x + 250, y]);
  await app.drag(await rim(app, 4), [x + 330, y + 160]);
  await expect(page.locator(".canvas .tip")).toHaveText("missing");
  await expect(page.locator(".near")).toContainText(
    "the edge 5 → 1 is missing",
  );
  await app.drag(await rim(app, 1), await app.centre(5));
  await expect(page.locator(".canvas .tip")).toHaveText("wrong way");
  await app.press("Mend it");
  expect(arcs(await app.game()).slice(3)).toEqual(["1>4", "4>5", "5>1"]);
  await expect(
    page.getByRole("heading", { name: "Open chain, 2 cycles" }),
  ).toBeVisible();
});

test("a chip edits the start or makes a move, as the switch says", async ({
  app,
  page,
}) => {
  await app.go("example=figure-3");
  const original = await app.game();
  await app.press("Next step");
  await expect(app.button("makes a move")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await page
    .getByTitle(/^Move to blue/)
    .last()
    .click();
  await expect(app.caption).toContainText("not profitable");
  expect(await app.game()).toEqual(original);
  await app.press("edits the start", "As drawn");
  await expect(app.position).toContainText("step 0");
  await page.mouse.move(...(await chip(app, "1,2", 0)));
  await expect(page.locator(".canvas .tip")).toHaveText("Edit: start on red");
  await page.mouse.click(...(await chip(app, "1,2", 0)));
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
  // A triangle: add a node and draw an edge from it, three times, and end on the first node.
  await keys("a", "d", "a", "d", "a", "d", ".", "Enter");
  // The last edge gets the weight 3/2, and a weight for another is begun and cancelled.
  await keys("3", "/", "2", "Enter", "<", "7", "Escape");
  // A second triangle hangs on a node, the first colour is toggled, and the menu opens.
  await keys(".", "c", "Shift+Digit1", "m");
  await expect(item(page, "Edit…")).toBeFocused();
  await keys("End", "ArrowUp", "ArrowUp", "ArrowUp", "Enter");
  await expect(page.getByRole("menu", { name: "Cycle 2" })).toBeVisible();
  await keys("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight");
  await expect(item(page, "Set up grade U−")).toBeFocused();
  await keys("Enter");
  await expect(page.getByText("Cycle 2 starts with grade U−.")).toBeVisible();
  await keys("Enter", "x", "y", "Escape");
  await expect(
    page.getByRole("heading", { name: "Node 4 [2,1]" }),
  ).toBeVisible();
  await keys("Enter", "z", "Enter");
  await expect(page.locator(".canvas")).toBeFocused();
  const game = await app.game();
  expect(game.edges.filter((edge) => edge.weight)).toEqual([
    { source: "3", target: "1", weight: 1.5 },
  ]);
  expect(game.nodes.map((node) => node.id)).toEqual(["1", "2", "3", "z", "5"]);
});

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
  let timestamp = Date.now() / 1000;
  const touch = (type, point, secondsLater = 0.02) => {
    timestamp += secondsLater;
    const touchPoints = point ? [{ x: point[0], y: point[1] }] : [];
    return session.send("Input.dispatchTouchEvent", {
      type,
      timestamp,
      touchPoints,
    });
  };
  await app.go("example=example-6");
  const [x, y] = await app.centre(1);
  await touch("touchStart", await rim(app, 1));
  await touch("touchMove", [x + 200, y]);
  await touch("touchEnd");
  await expect(app.nodes).toHaveCount(4);
  await touch("touchStart", await app.centre(4), 1);
  await expect(page.getByRole("menu", { name: "Node 4" })).toBeVisible();
  await touch("touchEnd", null, 1);
  await item(page, "Delete").tap();
  for (const pause of [5, 0.1]) {
    await touch("touchStart", await app.centre(2), pause);
    await touch("touchEnd");
  }
  await expect(page.getByRole("dialog", { name: "Node 2" })).toBeVisible();
  await expect(app.nodes).toHaveCount(3);

  // A tap on a dialog's backdrop closes it, and does not reach the button beneath.
  const buttons = await app.boxes("header button");
  const button = buttons.find(({ text }) => text === "New");
  await app.button("Generate").tap();
  await page.touchscreen.tap(...button.centre);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.nodes).toHaveCount(3);
});

test("selecting text past a dialog's edge does not close it", async ({
  app,
}) => {
  await app.go();
  await app.press("Generate");
  await app.field("Formula").fill("(p | q)");
  const field = await app.box("#dialog :focus");
  await app.drag(field.centre, [5, 400]);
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
    await page.mouse.move(x - 90, y);
    await page.mouse.up();
    await expect.poll(() => app.centre(1)).toEqual([x, y]);
    await page.keyboard.press("Escape");
  }
  await expect(app.button("Undo")).toBeDisabled();
});

test("a picked shade is kept, and goes with a copy into another tab", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.go("example=example-6");
  await app.press("Edit the colours");
  await page.getByLabel("Shade of b").fill("#123456");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ControlOrMeta+a");
  await expect(
    page.getByRole("heading", { name: "3 nodes, 3 edges" }),
  ).toBeVisible();
  await page.mouse.click(...(await app.centre(1)), { button: "right" });
  await item(page, "Copy").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const other = drive(await context.newPage());
  await other.go();
  await other.press("New");
  await other.page.mouse.click(400, 400, { button: "right" });
  await item(other.page, "Paste").click();
  await expect(other.nodes).toHaveCount(3);
  await other.page.keyboard.press("ControlOrMeta+d");
  await other.page.reload();
  await expect(other.nodes).toHaveCount(6);
  await expect(
    other.page.locator('.canvas [fill="#123456"]').first(),
  ).toBeVisible();
  expect((await other.game()).graph.palette).toEqual({ b: "#123456" });
});
