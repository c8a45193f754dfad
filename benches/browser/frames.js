// Timing an action until its frame is drawn.

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(game?: string) => Promise<Page>} OpenPage A new tab with the page, and this game. */

export const ROUNDS = 60;

export const NEXT_STEP = `document.querySelector('[aria-label="Next step"]').click()`;

/** Runs in the page. A message that is posted during a frame arrives when the frame is drawn. */
function frameDrawn() {
  return new Promise((done) => {
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = done;
      channel.port2.postMessage(0);
    });
  });
}

/**
 * Milliseconds per round of: do this, then wait until the frame is drawn.
 * @param {Page} page
 * @param {string} action JavaScript, in which `round` counts up
 */
export async function timeAction(page, action) {
  const elapsed = await page.evaluate(`(async () => {
    ${frameDrawn}
    const start = performance.now();
    for (let round = 0; round < ${ROUNDS}; round++) {
      ${action};
      await frameDrawn();
    }
    return performance.now() - start;
  })()`);
  return Number(elapsed) / ROUNDS;
}

/**
 * The same for moves of the real mouse, with the node at this place held.
 * @param {Page} page
 * @param {{ x: number, y: number }} at
 */
export async function timeDrag(page, at) {
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  await page.mouse.move(at.x + 8, at.y);
  const start = performance.now();
  for (let round = 0; round < ROUNDS; round++) {
    await page.mouse.move(at.x + 10 + round, at.y + round);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const elapsed = performance.now() - start;
  await page.mouse.up();
  return elapsed / ROUNDS;
}
