// How much the page shows, how large, and that all of it can be read.
import { readdirSync } from "node:fs";
import { settle } from "./layout.js";
import { overprints } from "./overprint.js";
import { expect, test } from "./page.js";

const GALLERY = readdirSync("www/games").map((file) =>
  file.replace(".json", ""),
);

const LAPTOP = { width: 1366, height: 768 };
const PROJECTOR = { width: 1280, height: 720 };
const PHONE = { width: 390, height: 844 };
const ZOOMED_LAPTOP = { width: 683, height: 325 };

const SCREENS = [
  { viewport: LAPTOP },
  { viewport: PROJECTOR, presents: true },
  { viewport: { width: 1024, height: 768 } },
  { viewport: { width: 1024, height: 768 }, presents: true },
  { viewport: { width: 960, height: 475 } },
  { viewport: ZOOMED_LAPTOP },
  { viewport: PHONE },
];

for (const { viewport, presents } of SCREENS) {
  const size = `${viewport.width}×${viewport.height}`;
  const where = presents ? `presenting at ${size}` : `at ${size}`;

  test(`no text overlaps or is cut off, ${where}`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize(viewport);
    await app.go();
    if (presents) await page.keyboard.press("p");
    const faults = [];
    const look = async (example) => {
      for (const fault of await overprints(page)) {
        const step = await app.position.textContent();
        faults.push(`${example}, ${step}: ${fault}`);
      }
    };
    for (const example of GALLERY) {
      await app.go(`example=${example}`);
      await look(example);
      for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "End"]) {
        await page.keyboard.press(key);
        await look(example);
      }
    }
    await app.go("frame=20&example=slow-chain");
    await app.more("Whole run");
    await look("the whole run");
    expect(faults).toEqual([]);
  });
}

test("the first view has at most 24 controls outside the table", async ({
  app,
  page,
}) => {
  await page.setViewportSize(LAPTOP);
  await app.go();
  const controls = page
    .locator("button, input, select, a, [role=link], [role=button]")
    .and(page.locator(":not(table *)"))
    .filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(24);
  for (const name of ["Watch it", "Take the course"]) {
    await expect(app.button(name)).toBeInViewport({ ratio: 1 });
  }
});

test("presenting Waves, every node is in view and large, with its letter and name", async ({
  app,
  page,
}) => {
  await page.setViewportSize(PROJECTOR);
  await app.go("example=waves");
  await app.press("Present");
  const canvas = await app.box(".canvas");
  const discs = await app.boxes(".canvas .disc");
  expect(discs).toHaveLength(12);
  for (const disc of discs) {
    expect(disc.width).toBeGreaterThanOrEqual(48);
    expect(disc.left).toBeGreaterThan(canvas.left);
    expect(disc.right).toBeLessThan(canvas.right);
  }
  await expect(app.nodes).toHaveText(Array(12).fill(/^[rgb]\[\d,\d\]/));
});

for (const [viewport, least] of [
  [PHONE, 32],
  [ZOOMED_LAPTOP, 24],
]) {
  test(`at ${viewport.width}×${viewport.height} the first view has nodes of ${least} px, μ and the way on`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.go();
    const disc = await app.box(".canvas .disc");
    expect(disc.width).toBeGreaterThanOrEqual(least);
    for (const part of [
      page.locator(".canvas"),
      page.locator(".history"),
      app.button("Watch it"),
      app.button("Next step"),
    ]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  });
}

test("on a phone the view follows the moves along a long chain", async ({
  app,
  page,
}) => {
  await page.setViewportSize(PHONE);
  await app.go("example=waves");
  for (let step = 1; step <= 16; step += 1) {
    await app.press("Next step");
    const mover = await app.box(".canvas .mover");
    expect(mover.left).toBeGreaterThanOrEqual(0);
    expect(mover.right).toBeLessThanOrEqual(PHONE.width);
  }
});

/** The colour on the screen at a point, as `[red, green, blue]`. */
async function pixelAt(page, x, y) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context.drawImage(image, 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    },
    [...png],
  );
}

for (const colorScheme of ["light", "dark"]) {
  test(`with forced ${colorScheme} colours, the wall, the prefix and the slider stay`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await app.go("frame=2&example=figure-3");
    await settle(page);
    const wall = await app.box(".canvas .wall");
    const guard = await app.box(".history .current .guard");
    const prefix = await app.box(".history .current .prefix");
    const slider = await app.box(".scrubber");
    const points = {
      wall: [wall.centre[0], wall.top + 10],
      "wall in the table": [guard.right - 1, guard.centre[1]],
      prefix: [prefix.left + 10, prefix.centre[1]],
      slider: [slider.right - 30, slider.centre[1]],
    };
    const [background] = await pixelAt(page, 2, prefix.centre[1]);
    for (const [name, point] of Object.entries(points)) {
      const [red] = await pixelAt(page, ...point);
      expect(Math.abs(red - background), name).toBeGreaterThan(40);
    }
  });
}
