// Gives the built page one style sheet, a smaller script, and a worker of its own.
//
// Their addresses change with their content, so that no cache can pair the page with old ones.
// worker.js and worker_bg.wasm keep their names, as docs/javascript.md promises.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readFile, rm, writeFile } from "node:fs/promises";

const STYLE_LINK = /<link rel="stylesheet" href="([^"]+)"[^>]*>/g;

/** @param {Buffer | string} content */
function hash(content) {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** Returns the name of the worker's script. */
async function bundleWorker() {
  const version = hash(await readFile("dist/worker_bg.wasm"));
  const wasm = `new URL("worker_bg.wasm?v=${version}", import.meta.url)`;
  const { outputFiles } = await build({
    entryPoints: ["dist/search.js"],
    banner: { js: `globalThis.coordgameWasm = ${wasm};` },
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
  });
  const script = outputFiles[0].text;
  const name = `search-${hash(script)}.js`;
  await writeFile(`dist/${name}`, script);
  return name;
}

/** @param {string} page */
async function minifyScript(page) {
  const [name] = page.match(/app-[0-9a-f]+\.js/) ?? [];
  const script = await readFile(`dist/${name}`);
  const { code } = await transform(script, { minify: true });
  await writeFile(`dist/${name}`, code);
}

/**
 * Replaces the page's style sheets by one, and returns its name.
 * @param {string} page
 */
async function mergeStyles(page) {
  const sheets = [];
  for (const [, href] of page.matchAll(STYLE_LINK)) {
    sheets.push(await readFile(`dist/${href}`));
    await rm(`dist/${href}`);
  }
  const { code } = await transform(sheets.join("\n"), {
    loader: "css",
    minifyWhitespace: true,
  });
  const name = `styles-${hash(code)}.css`;
  await writeFile(`dist/${name}`, code);
  return name;
}

const page = await readFile("dist/index.html", "utf8");
await minifyScript(page);
const worker = await bundleWorker();
const styles = await mergeStyles(page);

const link = `<link rel="stylesheet" href="./${styles}" />`;
const meta = `<meta name="solver" content="./${worker}" />`;
const bundled = page
  .replace(STYLE_LINK, "")
  .replace("</head>", `${link}${meta}</head>`);
await writeFile("dist/index.html", bundled);
