// Finding text that lies on other text or on the wall, or that is cut off.
import { settle } from "./layout.js";

/** Waits until nothing moves, and returns a sentence for each fault. */
export async function overprints(page) {
  await settle(page);
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map((one) => one.finished)),
  );
  await settle(page);
  return page.evaluate(findFaults);
}

/** This runs in the page, so it can use nothing from outside itself. */
function findFaults() {
  // A line's box is taller than its ink, by about this share at the top and at the bottom.
  const LEADING = 0.18;
  const TOLERANCE = 1;

  function intersection(a, b) {
    return {
      left: Math.max(a.left, b.left),
      right: Math.min(a.right, b.right),
      top: Math.max(a.top, b.top),
      bottom: Math.min(a.bottom, b.bottom),
    };
  }

  function hasArea(box) {
    const isWide = box.right - box.left > TOLERANCE;
    const isHigh = box.bottom - box.top > TOLERANCE;
    return isWide && isHigh;
  }

  function ink({ left, right, top, bottom, height }) {
    const margin = LEADING * height;
    return { left, right, top: top + margin, bottom: bottom - margin };
  }

  function isShown(element) {
    const options = { opacityProperty: true, visibilityProperty: true };
    const isTransparent = getComputedStyle(element).color.endsWith(", 0)");
    return (
      element.checkVisibility(options) &&
      !isTransparent &&
      !element.closest(".unseen, option, textarea")
    );
  }

  /** The part of a line that is in view, and whether the rest is lost even to scrolling. */
  function clip(line, element) {
    let box = line;
    let isCut = false;
    for (let frame = element; frame; frame = frame.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(frame);
      if (overflowX === "visible" && overflowY === "visible") continue;
      const inside = intersection(box, frame.getBoundingClientRect());
      if (!hasArea(inside)) return { box: inside, isCut };
      const lostWidth = box.right - box.left - (inside.right - inside.left);
      const lostHeight = box.bottom - box.top - (inside.bottom - inside.top);
      if (lostWidth > TOLERANCE && overflowX !== "auto") isCut = true;
      if (lostHeight > TOLERANCE && overflowY !== "auto") isCut = true;
      box = inside;
    }
    return { box, isCut };
  }

  function linesOfText() {
    const lines = [];
    const walker = document.createTreeWalker(
      document.querySelector(".page"),
      NodeFilter.SHOW_TEXT,
    );
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const text = node.data.trim();
      if (text === "" || !isShown(node.parentElement)) continue;
      const range = document.createRange();
      range.selectNodeContents(node);
      for (const rect of range.getClientRects()) {
        const { box, isCut } = clip(ink(rect), node.parentElement);
        if (hasArea(box)) lines.push({ text, box, isCut });
      }
    }
    return lines;
  }

  function touchesWall(box) {
    const wall = document.querySelector(".canvas path.wall");
    if (!wall) return false;
    const common = intersection(box, {
      ...wall.getBoundingClientRect().toJSON(),
      right: wall.getBoundingClientRect().right + 2 * TOLERANCE,
    });
    if (!hasArea(common)) return false;
    // The wall has a gap, so its box is not enough.
    const toPicture = wall.getScreenCTM().inverse();
    return [common.top, common.bottom].some((y) => {
      const point = new DOMPoint(common.left, y).matrixTransform(toPicture);
      return wall.isPointInStroke(point);
    });
  }

  const faults = [];
  const lines = linesOfText();
  for (const [index, { text, box, isCut }] of lines.entries()) {
    if (isCut) faults.push(`"${text}" is cut off`);
    if (touchesWall(box)) faults.push(`the wall runs through "${text}"`);
    for (const other of lines.slice(0, index)) {
      if (hasArea(intersection(box, other.box))) {
        faults.push(`"${text}" lies on "${other.text}"`);
      }
    }
  }
  const title = document.querySelector(".heading h1");
  if (title.scrollHeight > title.clientHeight + 2 * TOLERANCE) {
    faults.push("the title is cut short");
  }
  return faults;
}
