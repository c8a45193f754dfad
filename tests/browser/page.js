// The page as a user meets it. Every test fails on a console error, or on a request to another
// origin.
import { test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { measure, settle } from "./layout.js";

/** Each action returns once the page has drawn its result. */
class App {
  constructor(page) {
    this.page = page;
    this.title = page.locator(".heading h1");
    this.caption = page.locator(".caption");
    this.position = page.locator(".position");
    this.table = page.getByRole("table", { name: "Grades and μ" });
    this.nodes = page.locator(".canvas .node");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true }).first();
  }

  async go(fragment = "") {
    await this.page.goto(`./#${fragment}`);
    const content = this.page.locator(".canvas svg > g, .desktop, .comparison");
    await expect(content).toBeAttached();
    await settle(this.page);
  }

  async press(...names) {
    for (const name of names) {
      await this.button(name).first().click();
      await settle(this.page);
    }
  }

  /** Presses a button that unfolds something, unless that is open already. */
  async unfold(name) {
    const state = await this.button(name).getAttribute("aria-expanded");
    if (state !== "true") await this.press(name);
  }

  /** Shows a tab of the details: Answers, Run, Theorems, Game or Text. */
  async details(tab) {
    await this.unfold("Details");
    await this.page
      .locator(".details")
      .getByRole("button", { name: tab, exact: true })
      .click();
    await settle(this.page);
  }

  /** Opens the menu at the end of the timeline, and presses its button of this name, if any. */
  async more(name) {
    await this.unfold("More");
    if (name === undefined) return;
    await this.page
      .locator(".timeline .dropdown-panel")
      .getByRole("button", { name, exact: true })
      .click();
    await settle(this.page);
  }

  /** Opens the dialog that generates games. */
  async generator() {
    await this.press("Examples");
    await this.page.getByRole("button", { name: "Generate a game" }).click();
    await settle(this.page);
  }

  async enter(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
    await settle(this.page);
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 5 });
    await this.page.mouse.up();
    await settle(this.page);
  }

  /** Opens a file, and waits until the page shows its game, its preview or its error. */
  async open(content, name = "game.json") {
    const before = await this.page.locator("#app").textContent();
    const file = { name, mimeType: "text/plain", buffer: Buffer.from(content) };
    await this.page.getByLabel("Open game").setInputFiles(file);
    await this.page.waitForFunction((before) => {
      const now = document.querySelector("#app").textContent;
      return now !== before && !now.includes("Reading…");
    }, before);
    await settle(this.page);
  }

  /** The content of the file that a click on this button downloads. */
  async download(button) {
    const started = this.page.waitForEvent("download");
    await button.click();
    const download = await started;
    return readFile(await download.path());
  }

  /** The game, as it is exported. */
  async game() {
    return JSON.parse(await this.download(this.button("Export JSON")));
  }

  /** Each value of μ in these rows of the table, as the paper writes it. */
  mu(rows = "tbody tr[aria-rowindex]") {
    return this.table.locator(rows).evaluateAll((found) =>
      found.map((row) => {
        const cells = [...row.querySelectorAll(".mu")];
        return `(${cells.map((cell) => cell.textContent).join(", ")})`;
      }),
    );
  }

  /** The boxes of all that matches a CSS selector. */
  boxes(selector) {
    return measure(this.page, selector);
  }

  /** The box of the first match. */
  async box(selector) {
    const [first] = await this.boxes(selector);
    return first;
  }

  /** The middle of a node's disc, as `[x, y]`. */
  async centre(id) {
    const disc = await this.box(`.canvas .node[data-id="${id}"] .disc`);
    return disc.centre;
  }
}

export function drive(page) {
  return new App(page);
}

const OTHER_ORIGIN = /^https?:\/\/(?!127\.0\.0\.1)/;

export const test = base.extend({
  expectsErrors: [false, { option: true }],
  app: async ({ page, expectsErrors }, use) => {
    const faults = [];
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (OTHER_ORIGIN.test(request.url())) faults.push(request.url());
    });
    await use(drive(page));
    if (!expectsErrors) expect(faults).toEqual([]);
  },
});

export { expect };
