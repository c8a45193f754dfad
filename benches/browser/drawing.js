// Steps and drags beside Cytoscape.js. Both draw the same nodes at the same places and scale, and
// Cytoscape.js has labels only where the page has.
import { NEXT_STEP, ROUNDS, timeAction, timeDrag } from "./frames.js";
import { coordgame } from "./command.js";
import { compare, heading } from "./table.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ id: string, x: number, y: number, strategy: string }} Node */

/**
 * What the page shows, for Cytoscape.js to show too.
 * @typedef {object} View
 * @property {{ nodes: Node[], edges: object[] }} game
 * @property {{ moves: Record<string, string> }[]} steps
 * @property {{ x: number, y: number, width: number, height: number }} box the canvas, in the window
 * @property {{ x: number, y: number }} pan
 * @property {number} zoom
 * @property {boolean} isClose
 */

const FILLS = {
  a: "#e69f00",
  b: "#0b6bae",
  c: "#2fb58c",
  d: "#d98ab8",
  e: "#f0e442",
};

/**
 * The game's file, with the positions that the page has given its nodes.
 * @param {Page} page
 */
function savedGame(page) {
  return page.evaluate(() => String(Reflect.get(window, "coordgameRescue")));
}

/**
 * Presses these buttons in turn.
 * @param {Page} page
 * @param {string[]} names
 */
async function press(page, ...names) {
  for (const name of names) {
    await page.getByRole("button", { name, exact: true }).click();
  }
}

/**
 * @param {Page} page
 * @param {boolean} isClose
 * @returns {Promise<View>}
 */
async function setUpPage(page, isClose) {
  await press(page, "More", "As drawn");
  const file = await savedGame(page);
  const { steps } = JSON.parse(coordgame("run - --json", file));
  if (steps.length < ROUNDS) throw new Error("the run is too short");
  if (isClose) {
    // Once part of the graph is out of view, the view closes in on the first move.
    await press(page, "More", "Zoom in", "Next step", "Previous step");
  }
  await press(page, "More");
  await page.getByLabel("Follow the moves").uncheck();
  await press(page, "More");

  const { x, y, zoom } = await page
    .locator(".canvas svg > g")
    .evaluate((world) => {
      const { e, f, a } = new DOMMatrix(getComputedStyle(world).transform);
      return { x: e, y: f, zoom: a };
    });
  const box = await page
    .locator(".canvas")
    .evaluate((canvas) => canvas.getBoundingClientRect().toJSON());
  return { game: JSON.parse(file), steps, box, pan: { x, y }, zoom, isClose };
}

/**
 * @param {Page} page
 * @param {View} view
 * @param {string} script
 */
async function setUpCytoscape(page, view, script) {
  const { x, y, width, height } = view.box;
  const place = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
  await page.goto("about:blank");
  await page.setContent(`<div style="position:absolute;${place}"></div>`);
  await page.addScriptTag({ path: script });

  const nodes = view.game.nodes.map(({ id, x, y, strategy }) => ({
    data: { id, fill: Reflect.get(FILLS, strategy) },
    position: { x, y },
  }));
  const edges = view.game.edges.map((data) => ({ data }));
  const nodeStyle = {
    width: 46,
    height: 46,
    "background-color": "data(fill)",
    label: view.isClose ? "data(id)" : "",
  };
  const edgeStyle = view.isClose
    ? { "curve-style": "straight", "target-arrow-shape": "triangle" }
    : { "curve-style": "haystack" };
  const options = {
    elements: [...nodes, ...edges],
    layout: { name: "preset", fit: false },
    zoom: view.zoom,
    pan: view.pan,
    style: [
      { selector: "node", style: nodeStyle },
      { selector: "edge", style: edgeStyle },
    ],
  };
  await page.evaluate(`{
    window.steps = ${JSON.stringify(view.steps)};
    window.fills = ${JSON.stringify(FILLS)};
    const container = document.querySelector("div");
    window.cy = cytoscape({ container, ...${JSON.stringify(options)} });
  }`);
  // It goes on refining its first picture for a while.
  await page.waitForTimeout(1500);
}

const CYTOSCAPE_STEP = `
  for (const [id, colour] of Object.entries(steps[round].moves)) {
    cy.$id(id).data("fill", fills[colour]);
  }`;

/**
 * @param {Page} page
 * @param {View} view
 * @param {string} script
 */
async function timeBoth(page, view, script) {
  const held = view.game.nodes.find((node) => node.id in view.steps[0].moves);
  if (!held) throw new Error("no node moves");
  const at = {
    x: view.box.x + view.pan.x + view.zoom * held.x,
    y: view.box.y + view.pan.y + view.zoom * held.y,
  };

  const before = await savedGame(page);
  const ours = {
    step: await timeAction(page, NEXT_STEP),
    drag: await timeDrag(page, at),
  };
  if ((await savedGame(page)) === before) {
    throw new Error("the page was not really dragged");
  }

  await setUpCytoscape(page, view, script);
  const theirs = {
    step: await timeAction(page, CYTOSCAPE_STEP),
    drag: await timeDrag(page, at),
  };
  const x = await page.evaluate(`cy.$id("${held.id}").position("x")`);
  if (x === held.x) throw new Error("Cytoscape was not really dragged");
  return { ours, theirs };
}

/**
 * @param {import("./frames.js").OpenPage} open
 * @param {string} script the file of Cytoscape.js
 */
export async function besideCytoscape(open, script) {
  heading(
    "Drawing, per frame",
    "work",
    "coordgame",
    "Cytoscape.js",
    "Cytoscape.js ÷ coordgame",
  );
  for (const nodes of [200, 2000]) {
    const game = coordgame(
      `generate chain --sizes 5 --colours 5 --cycles ${nodes / 4}`,
    );
    for (const isClose of [false, true]) {
      const page = await open(game);
      const view = await setUpPage(page, isClose);
      const { ours, theirs } = await timeBoth(page, view, script);
      const name = `${nodes} nodes, ${isClose ? "close up" : "whole graph"}`;
      compare(`step, ${name}`, ours.step, theirs.step);
      compare(`drag, ${name}`, ours.drag, theirs.drag);
      await page.close();
    }
  }
}
