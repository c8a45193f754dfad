// The page as a user meets it. Every test fails on a console error, or on a request to another origin.
import { test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";

export function drive(page) {
  const app = {
    page,
    button: (name) => page.getByRole("button", { name, exact: true }),
    press: async (...names) => {
      for (const name of names) await app.button(name).first().click();
    },
    field: (name) => page.getByRole("textbox", { name, exact: true }).first(),
    enter: async (name, text) => {
      await app.field(name).fill(text);
      await app.field(name).press("Enter");
    },
    go: async (fragment = "") => {
      await page.goto(`./#${fragment}`);
      await expect(
        page.locator(".canvas svg > g, .desktop, .comparison"),
      ).toBeAttached();
    },
    title: page.locator(".heading h1"),
    caption: page.locator(".caption"),
    position: page.locator(".position"),
    table: page.getByRole("table", { name: "Grades and μ" }),
    // Each value of μ in these rows, as the paper writes it.
    mu: (rows = "tbody tr[aria-rowindex]") =>
      app.table
        .locator(rows)
        .evaluateAll((all) =>
          all.map(
            (row) =>
              `(${[...row.querySelectorAll(".mu")].map((cell) => cell.textContent).join(", ")})`,
          ),
        ),
    nodes: page.locator(".canvas .node"),
    centre: async (id) => {
      const box = await page
        .locator(`.canvas .node[data-id="${id}"] .disc`)
        .boundingBox();
      return [box.x + box.width / 2, box.y + box.height / 2];
    },
    drag: async (from, to) => {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 5 });
      await page.mouse.up();
    },
    download: async (button) => {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        button.click(),
      ]);
      return readFile(await download.path());
    },
    game: async () => JSON.parse(await app.download(app.button("Export JSON"))),
    open: (content, name = "game.json") =>
      page
        .getByLabel("Open game")
        .setInputFiles({
          name,
          mimeType: "text/plain",
          buffer: Buffer.from(content),
        }),
  };
  return app;
}

export const test = base.extend({
  expectsErrors: [false, { option: true }],
  app: async ({ page, expectsErrors }, use) => {
    const faults = [];
    page.on(
      "console",
      (message) => message.type() === "error" && faults.push(message.text()),
    );
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) =>
        /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) &&
        faults.push(request.url()),
    );
    await use(drive(page));
    if (!expectsErrors) expect(faults).toEqual([]);
  },
});

export { expect };
