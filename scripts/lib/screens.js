// Photographs the page's main views, and lays them out on one sheet.
//   node scripts/lib/screens.js SITE FILE.png
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {{ width: number, height: number }} viewport
 * @property {string} fragment
 * @property {(page: Page) => Promise<void>} [act] what is done before the picture is taken
 */

const LAPTOP = { width: 1366, height: 768 };
const PROJECTOR = { width: 1280, height: 720 };
const PHONE = { width: 390, height: 844 };

/** @type {View[]} */
const VIEWS = [
  { name: "First view", viewport: LAPTOP, fragment: "" },
  { name: "Any game", viewport: LAPTOP, fragment: "example=example-1" },
  { name: "Phone", viewport: PHONE, fragment: "frame=6&example=waves" },
  {
    name: "Editing",
    viewport: LAPTOP,
    fragment: "example=example-6",
    act: (page) => page.keyboard.press("."),
  },
  {
    name: "Presenting",
    viewport: PROJECTOR,
    fragment: "frame=6&example=waves",
    act: (page) => page.keyboard.press("p"),
  },
  { name: "Phone, first view", viewport: PHONE, fragment: "" },
  {
    name: "A long chain",
    viewport: { width: 1024, height: 768 },
    fragment: "frame=20&example=slow-chain",
  },
  { name: "The course", viewport: LAPTOP, fragment: "screen=5&lesson=idea" },
  { name: "Phone, any game", viewport: PHONE, fragment: "example=example-1" },
];

const STYLE = `
  body { margin: 0; display: flex; font: 600 22px sans-serif; }
  section { display: grid; grid-template-columns: repeat(3, auto); gap: 28px; padding: 28px; }
  .light { background: #d8d6cf; }
  .dark { background: #45454c; color: white; }
  figure { margin: 0; }
  img { display: block; margin-top: 8px; border-radius: 8px; }`;

const [site, file] = process.argv.slice(2);
const browser = await chromium.launch(launchOptions);

/**
 * @param {View} view
 * @param {"light" | "dark"} colorScheme
 */
async function figure({ name, viewport, fragment, act }, colorScheme) {
  const page = await browser.newPage({
    viewport,
    colorScheme,
    reducedMotion: "reduce",
  });
  await page.goto(`${site}#${fragment}`);
  await page.locator(".canvas .node").first().waitFor();
  await act?.(page);
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
  const png = await page.screenshot();
  await page.close();
  const source = `data:image/png;base64,${png.toString("base64")}`;
  return `<figure>${name}<img src="${source}"></figure>`;
}

/** @param {"light" | "dark"} colorScheme */
async function section(colorScheme) {
  let figures = "";
  for (const view of VIEWS) {
    figures += await figure(view, colorScheme);
  }
  return `<section class="${colorScheme}">${figures}</section>`;
}

const light = await section("light");
const dark = await section("dark");
const sheet = await browser.newPage();
await sheet.setContent(`<!doctype html><style>${STYLE}</style>${light}${dark}`);
await sheet.screenshot({ path: file, fullPage: true });
await browser.close();
console.log(`Wrote ${file}`);
