// A seeded user who presses and drags whatever is there. The page must never panic.
import { expect, test } from "./page.js";

const ROUNDS = Number(process.env.MONKEY_ROUNDS ?? 600);

/** The start that is no URL fragment: the test generates a long chain. */
const LARGE_CHAIN = "large";

/** Where each test starts. Its index is the test's seed. */
const STARTS = [
  "example=slow-chain",
  "example=example-27",
  "lesson=idea",
  "exercise=recolour",
  LARGE_CHAIN,
  "example=repair-never-ends",
  "screen=22&lesson=grades",
];

/** Runs in the page. Returns how many different texts the page has shown. */
async function useAtRandom({ seed, rounds }) {
  const keys = [
    // Stepping through the run. ArrowRight is listed twice, so that the run tends to advance.
    ...["ArrowRight", "ArrowRight", "ArrowLeft", "End", "PageDown"],
    // Selecting, choosing a tool, zooming, backing out and deleting.
    ...[".", "e", "v", "+", "-", "Escape", "Delete"],
    // Adding a cycle or an edge, opening a menu or an editor, typing a digit, selecting an edge.
    ...["c", "d", "m", "Enter", "2", ">"],
  ];

  // Nothing may leave the page, or wait for a person.
  const ignore = () => {};
  HTMLAnchorElement.prototype.click = ignore;
  Element.prototype.requestFullscreen = async () => {};
  window.print = ignore;
  window.confirm = ignore;

  let state = seed + 1;
  /** A random whole number under `bound`, from the generator of Park and Miller. */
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

  /** Picks a random option in about a third of the drop-down lists. */
  function changeLists() {
    const lists = reachable("select:not([name])").filter(() => below(3) === 0);
    for (const list of lists) {
      list.selectedIndex = below(list.length);
      list.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  /** On a node, or now and then anywhere. */
  function somePlace() {
    // The two nulls are the chances of a place that is not chosen by a node.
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
    () => clickOneOf("main button, #dialog button, .check input"),
    () => clickOneOf(".column button, .timeline button, .views button"),
    seldomClickTheHeader,
    pressKey,
    changeLists,
    clickOrDrag,
  ];
  const texts = new Set();
  for (let round = 0; round < rounds; round++) {
    // This dialog opens after a panic, whose console error fails the test.
    if (document.querySelector("#rescue[open]")) break;
    await pick(actions)();
    await new Promise((done) => setTimeout(done));
    texts.add(document.querySelector("#app").textContent);
  }
  return texts.size;
}

for (const [seed, start] of STARTS.entries()) {
  test(`random use from ${start}`, async ({ app, page }) => {
    if (start === LARGE_CHAIN) {
      await app.go();
      await app.generator();
      await app.enter("Cycles", "90");
      await app.more();
      await page.getByLabel("Follow the moves").check();
    } else {
      await app.go(start);
    }
    const textCount = await page.evaluate(useAtRandom, {
      seed,
      rounds: ROUNDS,
    });
    // A page that had stopped responding would show few different texts.
    expect(textCount).toBeGreaterThan(ROUNDS / 10);
  });
}
