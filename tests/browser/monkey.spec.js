// A seeded user who presses and drags whatever is there. The page must never panic.
import { expect, test } from "./page.js";

const ROUNDS = Number(process.env.MONKEY_ROUNDS ?? 600);

const STARTS = [
  "example=slow-chain",
  "example=example-27",
  "lesson=grades",
  "exercise=recolour",
  "large",
  "example=repair-never-ends",
  "screen=22&lesson=grades",
];

/** Runs in the page. Returns how many different texts the page has shown. */
async function useAtRandom({ seed, rounds }) {
  const keys = [
    ...["ArrowRight", "ArrowRight", "ArrowLeft", "End", "PageDown"],
    ...[".", "e", "v", "+", "-", "Escape", "Delete"],
    ...["c", "d", "m", "Enter", "2", ">"],
  ];

  // Nothing may leave the page, or wait for a person.
  const ignore = () => {};
  HTMLAnchorElement.prototype.click = ignore;
  Element.prototype.requestFullscreen = ignore;
  window.print = ignore;
  window.confirm = ignore;

  let state = seed + 1;
  function below(bound) {
    state = (state * 48271) % 2147483647;
    return state % bound;
  }

  function pick(list) {
    return list[below(list.length)];
  }

  /** What the user can reach: an open dialog covers the rest. */
  function reachable(selector) {
    const root =
      document.querySelector("#dialog[open]") ?? document.querySelector("#app");
    return [...root.querySelectorAll(selector)];
  }

  function clickOneOf(selector) {
    pick(reachable(selector))?.click();
  }

  function seldomClickTheHeader() {
    if (below(12) === 0) clickOneOf("header button");
  }

  function pressKey() {
    dispatchEvent(new KeyboardEvent("keydown", { key: pick(keys) }));
  }

  function changeLists() {
    const lists = reachable("select:not([name])").filter(() => below(3) === 0);
    for (const list of lists) {
      list.selectedIndex = below(list.length);
      list.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  /** On a node, or now and then anywhere. */
  function somePlace() {
    const disc = pick([...reachable(".canvas .disc"), null, null]);
    if (!disc) return { clientX: 100 + below(850), clientY: 140 + below(580) };
    const box = disc.getBoundingClientRect();
    return { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 };
  }

  // Awaiting it lets the page handle each event before the next.
  async function point(type, place) {
    const event = new PointerEvent(type, { ...place, pointerId: 1 });
    document.querySelector(".canvas")?.dispatchEvent(event);
  }

  async function clickOrDrag() {
    const from = somePlace();
    const to = below(2) === 0 ? somePlace() : from;
    await point("pointerdown", from);
    await point("pointermove", to);
    await point("pointerup", to);
  }

  const actions = [
    () =>
      clickOneOf("main button, #dialog button, .check input, .offers input"),
    () => clickOneOf(".panel button, .timeline button, .camera button"),
    seldomClickTheHeader,
    pressKey,
    changeLists,
    clickOrDrag,
  ];
  const texts = new Set();
  for (let round = 0; round < rounds; round++) {
    if (document.querySelector("#rescue[open]")) break;
    await pick(actions)();
    await new Promise((done) => setTimeout(done));
    texts.add(document.querySelector("#app").textContent);
  }
  return texts.size;
}

for (const [seed, start] of STARTS.entries()) {
  test(`random use from ${start}`, async ({ app, page }) => {
    if (start === "large") {
      await app.go();
      await app.press("Generate");
      await app.enter("Cycles", "90");
      await app.press("Follow the moves");
    } else {
      await app.go(start);
    }
    const texts = await page.evaluate(useAtRandom, { seed, rounds: ROUNDS });
    expect(texts).toBeGreaterThan(ROUNDS / 10);
  });
}
