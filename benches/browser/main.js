// The page beside Cytoscape.js, and the wasm core beside the native one, in one Chromium.
//   node benches/browser/main.js SITE CYTOSCAPE_SCRIPT
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/lib/chromium.js";
import { gzippedSize, siteFiles } from "../../scripts/lib/site-size.js";
import { besideNative } from "./core.js";
import { besideCytoscape } from "./drawing.js";
import { heading, row } from "./product.js";
import { seeking } from "./seeking.js";

const [site, cytoscapeScript] = process.argv.slice(2);

// Without these flags, everything quicker than a screen's refresh would measure the same.
const args = [
  ...launchOptions.args,
  "--disable-frame-rate-limit",
  "--disable-gpu-vsync",
];
const browser = await chromium.launch({ ...launchOptions, args });

/** @type {import("./product.js").OpenPage} */
async function open(game) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
  });
  await page.goto(site);
  if (game) {
    const file = {
      name: "game",
      mimeType: "text/plain",
      buffer: Buffer.from(game),
    };
    await page.getByLabel("Open game").setInputFiles(file);
    await page.waitForFunction(() => !document.title.includes("Figure 3"));
  }
  return page;
}

async function download() {
  heading("Download, gzipped", "first view", "whole site");
  const page = await open();
  await page.waitForLoadState("networkidle");
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType("resource").map((entry) => entry.name),
  );
  const fetched = addresses.map((address) => address.slice(site.length));
  const firstView = await gzippedSize(new Set(["index.html", ...fetched]));
  const wholeSite = await gzippedSize(await siteFiles());
  row(
    `${Math.round(firstView / 1000)} KB`,
    `${Math.round(wholeSite / 1000)} KB`,
  );
}

await besideCytoscape(open, cytoscapeScript);
await seeking(open);
await besideNative(open);
await download();
await browser.close();
