// The page beside Cytoscape.js, and the wasm core beside the native one, in one Chromium.
import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchOptions } from "../scripts/lib/chromium.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ x: number, y: number }} Point */

const [site, cytoscapeFile] = process.argv.slice(2);
const ROUNDS = 60;
// Without these flags, everything quicker than a screen's refresh would measure the same.
const args = [
  ...launchOptions.args,
  "--disable-frame-rate-limit",
  "--disable-gpu-vsync",
];
const browser = await chromium.launch({ ...launchOptions, args });

/** @type {(command: string, input?: string) => string} */
const coordgame = (command, input) =>
  execFileSync("target/release/coordgame", command.split(" "), {
    input,
    encoding: "utf8",
    maxBuffer: 1e9,
    stdio: "pipe",
  });
/** @type {(...cells: string[]) => void} */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
/** @type {(title: string, ...columns: string[]) => void} */
const heading = (title, ...columns) => {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
};
/** @type {(name: string, a: number, b: number) => void} */
const compare = (name, a, b) =>
  row(
    name,
    `${a.toFixed(1)} ms`,
    `${b.toFixed(1)} ms`,
    `${(b / a).toFixed(1)}×`,
  );

/** @param {string} [game] */
async function open(game) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
  });
  await page.goto(site);
  if (game) {
    await page
      .getByLabel("Open game")
      .setInputFiles({
        name: "game",
        mimeType: "text/plain",
        buffer: Buffer.from(game),
      });
    await page.waitForFunction(() => !document.title.includes("Figure 3"));
  }
  return page;
}

/**
 * Milliseconds per round of: do this, then wait until the frame is drawn.
 * @param {Page} page
 * @param {string} action JavaScript, in which `round` counts up
 */
async function paced(page, action) {
  return Number(
    await page.evaluate(`(async () => {
    const start = performance.now();
    for (let round = 0; round < ${ROUNDS}; round++) {
      ${action};
      await new Promise((done) => requestAnimationFrame(() => Object.assign(new MessageChannel(), { go() { this.port1.onmessage = done; this.port2.postMessage(0); } }).go()));
    }
    return (performance.now() - start) / ${ROUNDS};
  })()`),
  );
}

/**
 * The same for moves of the real mouse, with a node held.
 * @param {Page} page
 * @param {Point} at
 */
async function dragged(page, at) {
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  await page.mouse.move(at.x + 8, at.y);
  const start = performance.now();
  for (let round = 0; round < ROUNDS; round++) {
    await page.mouse.move(at.x + 10 + round, at.y + round);
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(done)),
    );
  }
  const each = (performance.now() - start) / ROUNDS;
  await page.mouse.up();
  return each;
}

const NEXT = `document.querySelector('[aria-label="Next step"]').click()`;
/** @type {(length: number) => string} */
const seek = (length) =>
  `const bar = document.querySelector("[type=range]"); bar.value = (round * 61803) % ${length}; bar.dispatchEvent(new Event("input", { bubbles: true }))`;

/**
 * Both draw the same nodes at the same places and scale. Cytoscape has labels only where the page has.
 * @param {number} nodes
 * @param {boolean} close
 */
async function besideCytoscape(nodes, close) {
  const page = await open(
    coordgame(`generate chain --sizes 5 --colours 5 --cycles ${nodes / 4}`),
  );
  await page.getByRole("button", { name: "As drawn" }).click();
  const saved = () =>
    page.evaluate(() => String(Reflect.get(window, "coordgameRescue")));
  const text = await saved();
  const [game, { steps }] = [
    JSON.parse(text),
    JSON.parse(coordgame("run - --json", text)),
  ];
  if (close)
    for (const name of ["Next step", "First step"])
      await page.getByRole("button", { name }).click();
  await page.getByRole("button", { name: "Follow the moves" }).click();
  const [x, y, zoom] =
    String(await page.locator(".canvas svg > g").getAttribute("transform"))
      .match(/[-\d.]+/g)
      ?.map(Number) ?? [];
  const box = (await page.locator(".canvas").boundingBox()) ?? {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  };
  const held = game.nodes.find(
    (/** @type {{ id: string }} */ node) => node.id in steps[0].moves,
  );
  const at = { x: box.x + x + zoom * held.x, y: box.y + y + zoom * held.y };
  const ours = [await paced(page, NEXT), await dragged(page, at)];
  if (steps.length < ROUNDS || (await saved()) === text)
    throw new Error("the page was not really stepped and dragged");

  await page.goto("about:blank");
  await page.setContent(
    `<div style="position:absolute;left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px"></div>`,
  );
  await page.addScriptTag({ path: cytoscapeFile });
  await page.evaluate(`{
    const game = ${text};
    window.steps = ${JSON.stringify(steps)};
    window.fills = { a: "#e69f00", b: "#0b6bae", c: "#2fb58c", d: "#d98ab8", e: "#f0e442" };
    window.cy = cytoscape({
      container: document.querySelector("div"),
      elements: [...game.nodes.map(({ id, x, y, strategy }) => ({ data: { id, fill: fills[strategy] }, position: { x, y } })), ...game.edges.map((data) => ({ data }))],
      layout: { name: "preset", fit: false }, zoom: ${zoom}, pan: { x: ${x}, y: ${y} },
      style: [
        { selector: "node", style: { width: 46, height: 46, "background-color": "data(fill)", label: ${close} ? "data(id)" : "" } },
        { selector: "edge", style: ${close} ? { "curve-style": "straight", "target-arrow-shape": "triangle" } : { "curve-style": "haystack" } },
      ],
    });
  }`);
  await page.waitForTimeout(1500);
  const theirs = [
    await paced(
      page,
      `for (const [id, colour] of Object.entries(steps[round].moves)) cy.$id(id).data("fill", fills[colour])`,
    ),
    await dragged(page, at),
  ];
  if (await page.evaluate(`cy.$id("${held.id}").position("x") === ${held.x}`))
    throw new Error("Cytoscape was not really dragged");
  ["step", "drag"].forEach((what, index) =>
    compare(
      `${what}, ${nodes} nodes, ${close ? "close up" : "whole graph"}`,
      ours[index],
      theirs[index],
    ),
  );
  await page.close();
}

/** Example 4 on 33,335 nodes takes 3n − 5 = 100,000 moves. */
async function seeking() {
  const n = 33_335;
  const special = new Map([
    [n - 2, "a* c+1"],
    [n - 1, "c d*"],
    [n, "a* b c d"],
  ]);
  const ids = Array.from({ length: n }, (_, index) => index + 1);
  const page = await open(
    [
      ...ids.map((i) => `${i}: ${special.get(i) ?? "a b* c d"}`),
      ...ids.map((i) => `${i} -> ${(i % n) + 1}`),
    ].join("\n"),
  );
  await page
    .getByLabel("Algorithm")
    .selectOption("Clockwise from the first node");
  await page.getByText("step 0 of 100,000").waitFor();
  await paced(page, NEXT);
  compare(
    "Example 4: 33,335 nodes, 100,000 moves",
    await paced(page, NEXT),
    await paced(page, seek(100_000)),
  );
  await page.close();
}

async function scrubbingWaves() {
  const page = await open(coordgame("generate waves --cycles 200"));
  await page
    .getByRole("img", { name: "The grades after each of 20,100 iterations" })
    .waitFor();
  await paced(page, NEXT);
  compare(
    "Waves, lying straight: 200 cycles, 40,000 moves",
    await paced(page, NEXT),
    await paced(page, seek(40_000)),
  );
  await page.close();
}

/** @type {(name: string, game: string, task: string, call: string) => Promise<void>} */
async function besideNative(name, game, task, call) {
  const file = "target/bench-games/browser.json";
  writeFileSync(file, game);
  const { read, solve, write } = JSON.parse(
    execFileSync(String(process.env.STOPWATCH), [task, file, "7"], {
      encoding: "utf8",
    }),
  );
  const page = await open();
  await page.evaluate((text) => Reflect.set(window, "game", text), game);
  const wasm = await page.evaluate(`(async () => {
    const core = await (await import("./coordgame.js")).load();
    let least = Infinity;
    for (let round = 0; round < 7; round++) {
      await new Promise((done) => setTimeout(done, 200));
      const start = performance.now();
      core.${call};
      least = Math.min(least, performance.now() - start);
    }
    return least;
  })()`);
  compare(name, 1000 * (read + solve + write), Number(wasm));
  await page.close();
}

async function download() {
  const page = await open();
  await page.waitForLoadState("networkidle");
  const fetched = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map((entry) =>
        entry.name.slice(new URL(".", location.href).href.length),
      ),
  );
  const all = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter(
    (file) => file.includes(".") && file !== "coordgame.html",
  );
  /** @param {string[]} files */
  const size = (files) =>
    `${Math.round(files.reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length, 0) / 1000)} KB`;
  row(size([...new Set(["index.html", ...fetched])]), size(all));
}

mkdirSync("target/bench-games", { recursive: true });
heading(
  "Drawing, per frame",
  "work",
  "coordgame",
  "Cytoscape.js",
  "Cytoscape.js ÷ coordgame",
);
for (const nodes of [200, 2000])
  for (const close of [false, true]) await besideCytoscape(nodes, close);
heading("Seeking", "run", "one step", "a seek", "seek ÷ step");
await seeking();
await scrubbingWaves();
heading("The core in the browser", "work", "native", "wasm", "wasm ÷ native");
await besideNative(
  "Algorithm 1, 10,000 cycles",
  coordgame("generate chain --cycles 10000"),
  "auto",
  "run(game, { summary: true })",
);
let state = 1;
const literal = () =>
  ((state = (state * 48271) % 2147483647) % 2 ? -1 : 1) *
  (1 + (Math.floor(state / 2) % 125));
const formula = `p cnf 125 533\n${Array.from({ length: 533 }, () => `${literal()} ${literal()} ${literal()} 0`).join("\n")}`;
await besideNative(
  "Existence, 3-SAT of 125 variables",
  coordgame("reduce -", formula),
  "one",
  "equilibria(game, { limit: 1 })",
);
heading("Download, gzipped", "first view", "whole site");
await download();
await browser.close();
