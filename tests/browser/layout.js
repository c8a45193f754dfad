// Waiting for the page's layout, and measuring it.
//
// An action can resize the canvas, and a frame later the page fits the picture to it, replacing
// the SVG's elements. Playwright's boundingBox() finds an element in one call and measures it in
// the next, so it may get a place that is about to change, or an element that is gone.

/** Waits until the fonts have loaded, and two frames have passed in which nothing changed. */
export function settle(page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    let quietFrames = 0;
    const observer = new MutationObserver(() => {
      quietFrames = 0;
    });
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    // The first callback only marks the start of a frame.
    while (quietFrames <= 2) {
      await new Promise(requestAnimationFrame);
      quietFrames += 1;
    }
    observer.disconnect();
  });
}

/** The boxes of all that matches a CSS selector, found and measured in one step. */
export async function measure(page, selector) {
  await page.locator(selector).first().waitFor({ state: "attached" });
  await settle(page);
  return page.evaluate(async (selector) => {
    const transitions = document
      .getAnimations()
      .filter((animation) => animation instanceof CSSTransition);
    await Promise.allSettled(transitions.map(({ finished }) => finished));
    return [...document.querySelectorAll(selector)].map((element) => {
      const box = element.getBoundingClientRect();
      const centre = [box.x + box.width / 2, box.y + box.height / 2];
      return { ...box.toJSON(), centre, text: element.textContent };
    });
  }, selector);
}
