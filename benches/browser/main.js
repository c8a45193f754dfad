// Runs all the benchmarks of the page, in one Chromium.
//   node benches/browser/main.js SITE CYTOSCAPE_SCRIPT
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/lib/chromium.js";
import { besideNative } from "./core.js";
import { besideCytoscape } from "./drawing.js";
import { downloadSize } from "./download.js";
import { seeking } from "./seeking.js";

const [site, cytoscapeScript] = process.argv.slice(2);

// Without these flags, everything quicker than a screen's refresh would measure the same.
const args = [
  ...launchOptions.args,
  "--disable-frame-rate-limit",
  "--disable-gpu-vsync",
];
const browser = await chromium.launch({ ...launchOptions, args });

/** @type {import("./frames.js").OpenPage} */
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
    // The page starts on Figure 3, so another title means that the file has been read.
    await page.waitForFunction(() => !document.title.includes("Figure 3"));
  }
  return page;
}

await besideCytoscape(open, cytoscapeScript);
await seeking(open);
await besideNative(open);
await downloadSize(open);
await browser.close();
