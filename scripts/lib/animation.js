// Photographs a run frame by frame, and lists the frames for ffmpeg's concat reader.
//   node scripts/lib/animation.js SITE FOLDER
import { chromium } from "@playwright/test";
import { writeFile } from "node:fs/promises";
import { launchOptions } from "./chromium.js";

const EXAMPLE = "figure-3";
const STEPS = 5;
// In milliseconds.
const FRAME_TIME = 40;
const MOVE_TIME = 720;
const READING_TIME = 1400;

const [site, folder] = process.argv.slice(2);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });

/** @type {string[]} */
const list = [];

/** @param {number} milliseconds how long the frame stays */
async function takeFrame(milliseconds) {
  const name = `${list.length}.png`;
  await page.screenshot({ path: `${folder}/${name}` });
  list.push(`file ${name}\nduration ${milliseconds / 1000}\n`);
}

/**
 * Shows the page's animations as they are this long after their start.
 * @param {number} milliseconds
 */
function seekAnimations(milliseconds) {
  return page.evaluate((milliseconds) => {
    for (const animation of document.getAnimations()) {
      animation.currentTime = milliseconds;
    }
  }, milliseconds);
}

await page.goto(`${site}#example=${EXAMPLE}`);
await page.locator(".canvas .node").first().waitFor();
// The animations' own clock is stopped, so the film is the same on a slow machine.
const devtools = await page.context().newCDPSession(page);
await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });

await takeFrame(2 * READING_TIME);
for (let step = 1; step <= STEPS; step += 1) {
  await page.keyboard.press("ArrowRight");
  await page.getByText(`step ${step} of ${STEPS}`).waitFor();
  for (let time = 0; time < MOVE_TIME; time += FRAME_TIME) {
    await seekAnimations(time);
    await takeFrame(FRAME_TIME);
  }
  await seekAnimations(MOVE_TIME);
  await takeFrame(READING_TIME);
}
// ffmpeg cuts the last frame short, so the end is there twice.
await takeFrame(READING_TIME);

await writeFile(`${folder}/list.txt`, list.join(""));
await browser.close();
